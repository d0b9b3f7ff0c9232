# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# "lcdsegctl sensor" with the real libsensors on simulated hwmon devices, and a tree of IIO's files

export CLOCK=instructions

tree() {
	local name

	bus lcd pcf8576 4 0
	overlay "$BUILD/dts/lcdseg-instrument-4-6.dtbo" lcd
	for name in cpu air left right; do
		echo "/ { $name: $name { compatible = \"lcdseg,sensor-sim\"; }; };"
	done
	echo '&cpu { sim,name = "cpu_thermal"; }; &air { sim,name = "sht3x"; sim,humidity; };
		&left { sim,name = "w1_slave_temp"; }; &right { sim,name = "w1_slave_temp"; };'
}

SENSORS=/sys/bus/platform/drivers/sensor-sim

# put DEVICE FILE VALUE
put() { echo "$3" >"$(echo /sys/devices/platform/"$1"/hwmon/*)/$2"; }

# expect ARGUMENT...: puts in $wanted what "number" with those shows on the blank glass
expect() {
	ctl 0 clear
	lcdsegctl number "$@" 2>/dev/null
	read -r wanted <"$SIM/glass"
	ctl 0 clear
}

# once READING ARGUMENT...
once() {
	expect --line 1 "$1"
	shift
	run 0 lcdsegctl sensor --once --line 1 "$@"
	assert_glass "$wanted"
}

start() {
	expect nan && dashes=$wanted
	expect 21.5 && warm=$wanted
	set_attr number_timeout_ms 60000
	put cpu temp1_input 21500
	background /tmp/log lcdsegctl sensor --every 0.2 --unit '' "$@"
	pid=$!
}

listing() {
	put cpu temp1_input 47125 && put air humidity1_input 45500 && put left temp1_fault 1
	run 0 lcdsegctl sensor
	has "$out" 'cpu_thermal	47.125 °C' && has "$out" 'sht3x/humidity1	45.5 %'
	has "$out" 'w1_slave_temp-left	no value' && has "$out" 'w1_slave_temp-right	0 °C'
	put left temp1_fault 0
}

names() {
	put cpu temp1_input 21300 && put right temp1_input -5000
	once 21.3°C cpu_thermal
	once 21.3°C cpu_thermal-isa-0000/temp1
	once -5°C w1_slave_temp-right
	once 45.5% sht3x/humidity
	once 45.5% sht3x-humidity1
	assert_attr line1/number_timeout_ms 0

	run 1 lcdsegctl sensor sht3x && has "$err" 'fits 2 sensors' && has "$err" sht3x/temp1
	ok not grep -q cpu_thermal /tmp/err
	assert_glass "$wanted"
	expect --line 1 nan
	run 1 lcdsegctl sensor --once --line 1 cpu && has "$err" 'cpu_thermal	21.3 °C'
	assert_glass "$wanted"
}

units() {
	once 70.34°F --unit °F cpu_thermal
	once 294.45K --unit K cpu_thermal
	once 21°C --decimals 0 cpu_thermal
	once 213 --scale 10 --unit '' cpu_thermal
	run 2 lcdsegctl sensor --once --unit V cpu_thermal && has "$err" 'needs a --scale'
	run 2 lcdsegctl sensor --once --unit % cpu_thermal
	run 2 lcdsegctl sensor --once --unit °F sht3x/humidity
	once 45.5%RH --unit %RH sht3x/humidity
	run 2 lcdsegctl sensor --every 0 cpu_thermal
	run 2 lcdsegctl sensor --scale 1,5 cpu_thermal
}

configured() {
	mkdir -p /etc/sensors.d
	printf 'chip "sht3x-*"\nlabel temp1 "Cellar"\ncompute temp1 @+2, @-2\n' >/etc/sensors.d/own
	once 2°C sht3x/cellar
	run 0 lcdsegctl sensor && has "$out" 'sht3x/temp1	2 °C	Cellar'
	rm /etc/sensors.d/own
}

file() {
	local bad

	printf '3300\r\n' >/tmp/volts
	once 3.3V --scale 0.001 --unit V /tmp/volts
	expect --line 1 nan
	for bad in '' '33 00' 0x10 'crc=a3 NO'; do
		echo "$bad" >/tmp/volts
		ctl 0 clear
		run 1 lcdsegctl sensor --once --line 1 /tmp/volts && has "$err" 'gives no value'
		assert_glass "$wanted"
	done
}

# channel DEVICE NAME FILE=VALUE...
channel() {
	local dir="/sys/bus/iio/devices/iio:device$1" pair

	mkdir -p "$dir" && echo "$2" >"$dir/name"
	shift 2
	for pair; do echo "${pair#*=}" >"$dir/in_${pair%=*}"; done
}

iio() {
	mount -t tmpfs none /sys/bus
	channel 0 dht11@4 temp_input=23000 humidityrelative_input=41000
	channel 1 bmp280 pressure_input=101.325 pressure_raw=7 pressure_oversampling_ratio=16
	channel 2 mlx90614 temp_object_raw=14920 temp_ambient_raw=14800 temp_offset=-13657.5 \
		temp_scale=20
	channel 3 bh1750 illuminance_raw=600 illuminance_scale=0.5
	channel 4 unscaled illuminance0_raw=600
	once 23°C dht11/temperature
	once 41% dht11/humidity
	once 1013.25hPa bmp280
	once 25.25°C mlx90614/temperature_object
	once 300lx bh1750
	run 1 lcdsegctl sensor --once unscaled
	umount /sys/bus
}

failing() {
	start cpu_thermal
	within 2 glass_is "$warm"
	assert_attr number_timeout_ms 600
	sim reset 1
	put cpu temp1_enable 0 && sleep_ms 240 && put cpu temp1_enable 1
	sleep_ms 800
	assert_count flips 0

	put cpu temp1_enable 0
	within 1 glass_is "$dashes"
	within 2 grep -q 'gives no value' /tmp/log
	put cpu temp1_enable 1
	within 2 glass_is "$warm"
	stop $pid
	assert_glass "$dashes"
	assert_attr number_timeout_ms 60000
}

period() {
	start --every 100 cpu_thermal
	within 2 glass_is "$warm"
	put cpu temp1_input 30000
	sleep 98
	assert_glass "$warm"
	within 3 not glass_is "$warm"
	stop $pid
}

# Another sensor gets the number of the one that is shown.
renumbered() {
	start cpu_thermal
	within 2 glass_is "$warm"
	echo air >$SENSORS/unbind
	echo cpu >$SENSORS/unbind
	echo air >$SENSORS/bind
	within 1 glass_is "$dashes"
	sleep_ms 600
	assert_glass "$dashes"
	is "$(grep -c 'there is no sensor' /tmp/log)" 1
	echo cpu >$SENSORS/bind && put cpu temp1_input 21500
	within 2 glass_is "$warm"
	stop $pid
}

late() {
	echo right >$SENSORS/unbind
	start w1_slave_temp-right
	within 2 glass_is "$dashes"
	echo right >$SENSORS/bind && put right temp1_input 21500
	within 2 glass_is "$warm"
	stop $pid KILL
	within 1 glass_is "$dashes"
}

main() {
	use_display lcd
	t 'the list has the shortest names, and the values' listing
	t 'names that fit one sensor, several and none' names
	t 'units, scales and decimals' units
	t 'the labels and scaling of sensors.conf' configured
	t 'a file with a number' file
	t "IIO's channels" iio
	t 'one failure does not show, three do, and the end leaves dashes' failing
	t 'the sensor is read once in a period' period
	t 'a sensor that goes, and comes back under another number' renumbered
	t 'a sensor that comes late, and a command that is killed' late
	finish
}
