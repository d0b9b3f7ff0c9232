# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # the libraries set variables
#
# The scripts of Documentation/recipes.md run as they are printed. Only what they
# read is played: a thermal zone, a battery and a network address. The broker is a real one.

export CLOCK=instructions

TABLE=/glasses/instrument-4-6.csv
DASHES='1:G 2:G 3:G 4:G' DASHES1='5:G 6:G 7:G 8:G 9:G 10:G'

tree() {
	echo '/ { cpu { compatible = "lcdseg,sensor-sim"; sim,name = "cpu_thermal"; }; };'
	shipped instrument pcf8576 4 instrument-4-6

	# Each script is named after the first two words of its heading.
	mkdir "$FILES/etc" "$FILES/recipes"
	awk -v folder="$FILES/recipes" '
		/^## / { file = folder "/" tolower($2 "-" $3); sub(/,$/, "", file) }
		/^```/ { inside = /sh|python/; next }
		inside { print >file }' "$TOP/Documentation/recipes.md"
	cp -r "$CACHE"/python-parts/* "$CACHE"/mosquitto-jq/* "$FILES"
	cp -r "$TOP/tools/python/lcdseg" "$FILES/usr/lib/python3.11"
}

# The kernel's own classes are links into /sys/devices, so a copy of them works.
add_classes() {
	mkdir -p /tmp/class/thermal/thermal_zone0 /tmp/class/power_supply/BAT0
	cp -a /sys/class/lcdseg /sys/class/leds /sys/class/i2c-dev /sys/class/hwmon /tmp/class
	mount --bind /tmp/class /sys/class
}

# start RECIPE: runs it in a process group of its own
start() {
	use_display instrument
	date -s 12:34:10 >/dev/null
	# shellcheck disable=SC2016 # the inner shell expands these
	setsid sh -ec 'hostname() { [ "$*" = -I ] && echo "192.0.2.14 2001:db8::14 "; }
		. "$0"' "/recipes/$1" 2>/tmp/errors &
	recipe=$!
	echo "$1" >>/tmp/started
}

# ends STATUS: waits for the recipe, which must not have complained
ends() {
	wait "$recipe" 2>/dev/null
	is $? "$1"
	is "$(cat /tmp/errors)" ''
}

stop_recipe() {
	ok kill -TERM "-$recipe"
	ends 143
	sleep 1
}

temperature() {
	echo 47125 >"$(echo /sys/class/hwmon/*)/temp1_input"
	start a-sensor
	sleep 1
	assert_lit $TABLE '1:B,C,F,G 2:A,B,C 3:A,B,F,G 4:A,D,E,F'
	stop_recipe
}

python_readings() {
	local voltage=/sys/class/power_supply/BAT0/voltage_now

	echo 11716500 >$voltage
	echo python-readings >>/tmp/started
	setsid python3 /recipes/python-readings 2>/tmp/errors &
	recipe=$!
	within 20 not glass_is ''
	assert_lit $TABLE '1:B,C 2:B,C,DP 3:A,B,C 4:A,B,D,E,G'
	rm $voltage
	sleep 3
	assert_lit $TABLE "$DASHES"
	echo 1000000 >$voltage
	sleep 2
	assert_lit $TABLE '3:B,C,DP 4:A,B,C,D,E,F'
	ok kill $recipe
	ends 0
}

python_with_module() { use_display instrument && python_readings; }

python_without_module() {
	rmmod lcdseg
	rm -r /tmp/class/lcdseg
	mkdir -p /etc/lcdseg
	printf 'bus=%s\nglass=%s\n' "$ADAPTER" $TABLE >/etc/lcdseg/display
	python_readings
	assert_lit $TABLE "$DASHES"
	allow_lit_at_exit
}

address() {
	start the-ip
	ends 0
	assert_lit $TABLE '1:B,C 2:A,B,C,D,F,G 3:A,B,D,E,G,DP 4:A,B,C,D,E,F'
	sleep_ms 600
	assert_lit $TABLE '1:A,B,C,D,F,G 2:A,B,D,E,G,DP 3:A,B,C,D,E,F,DP 4:A,B,D,E,G'
	# Four steps later, the address ends and the gap begins.
	sleep_ms 1600
	assert_lit $TABLE '1:B,C 2:B,C,F,G'
}

blinking_colon() {
	local digits='1B 1C 2A 2B 2D 2E 2G 3A 3B 3C 3D 3G 4B 4C 4F 4G'

	start a-clock
	for _ in 1 2 3 4 5 6; do
		sleep_ms 300
		lit_names $TABLE
	done | sort -u >/tmp/seen
	is "$(grep -v COL /tmp/seen)" "$digits"
	is "$(grep COL /tmp/seen | sed 's/ 2COL//')" "$digits"
	stop_recipe
}

# battery PERCENT LIT
battery() {
	echo "$1" >/sys/class/power_supply/BAT0/capacity
	start a-battery
	ends 0
	assert_lit $TABLE "$2"
}

no_battery() {
	rm /sys/class/power_supply/BAT0/capacity
	use_display instrument
	set_led :battery brightness 5
	run 0 sh /recipes/a-battery
	assert_glass ''
}

pages() {
	echo 7000 >/sys/class/thermal/thermal_zone0/temp
	echo 1 >/sys/class/power_supply/BAT0/capacity
	start rotating-pages
	sleep 1
	assert_attr line1/message 7.000
	sleep 3
	assert_lit $TABLE '1:C,D,E,F,G 2:A,B,C,E,F,G 3:D,E,F,G 10:B,C'
	rm /sys/class/thermal/thermal_zone0/temp
	sleep 3
	assert_attr message CPU
	assert_attr line1/message ------
	: >/tmp/errors
	stop_recipe
}

# start_broker SETTING
start_broker() {
	export BROKER=127.0.0.1
	ifconfig lo up
	printf 'user root\nlistener 1883 %s\n%s\n' $BROKER "$1" >/tmp/broker.conf
	echo root:x:0:0::/:/bin/sh >/etc/passwd
	background /tmp/broker mosquitto -c /tmp/broker.conf
	broker=$!
	within 20 grep -q running /tmp/broker || fail "$(cat /tmp/broker)"
}

# publish TOPIC MESSAGE [OPTION...]
publish() {
	local topic="$1" message="$2"
	shift 2

	ok mosquitto_pub -h "$BROKER" -t "$topic" -m "$message" "$@" && sleep 1
}

mqtt_screens() {
	start_broker 'allow_anonymous true'
	start mqtt-screens
	sleep 2
	publish lcd/screen '{"number": 1.1, "icon:battery": "20%"}'
	assert_lit $TABLE '3:B,C,DP 4:B,C battery#1'
	publish lcd/screen '{"number": 7, "icon:batery": 1}'
	assert_lit $TABLE "$DASHES battery#1"
	has "$(cat /tmp/errors)" "no icon 'batery'"
	publish lcd/screen '{"number": 7}'
	sleep 600
	assert_lit $TABLE "$DASHES battery#1"
	: >/tmp/errors
	stop_recipe
}

one_key() {
	local message

	start one-key
	sleep 2
	for message in '{"humidity": 1}' offline '[1]'; do
		publish sensors/garden '{"humidity": 40, "temperature": 7.06}'
		assert_lit $TABLE '9:A,B,C,DP 10:B,C celsius'
		publish sensors/garden "$message"
		assert_lit $TABLE "$DASHES1 celsius"
	done
	: >/tmp/errors
	stop_recipe
	stop "$broker"
}

home_assistant() {
	local topic=homeassistant/sensor/outside/state

	export MQTT_USER=lcd MQTT_PASSWORD='a secret'
	ok mosquitto_passwd -c -b /tmp/passwords $MQTT_USER "$MQTT_PASSWORD"
	start_broker 'password_file /tmp/passwords'
	publish $topic 99 --retain -u $MQTT_USER -P "$MQTT_PASSWORD"
	start home-assistant
	sleep 2
	assert_glass ''
	publish $topic 7.06 --retain -u $MQTT_USER -P "$MQTT_PASSWORD"
	assert_lit $TABLE '9:A,B,C,DP 10:B,C celsius'
	sleep 600
	assert_lit $TABLE "$DASHES1"
	stop_recipe
	stop "$broker"
}

two_programs() {
	local time='5:B,C 6:A,B,D,E,G,COL 7:A,B,C,D,G 8:B,C,F,G,COL 9:B,C'

	start two-programs
	sleep_ms 1600
	assert_lit $TABLE "1:B,C,F,G $time 10:B,C"
	sleep 1
	assert_lit $TABLE "1:A,B,C,D,G $time 10:A,B,D,E,G"
	ends 0
	sleep 1
	assert_lit $TABLE 1:B,C
}

all_were_run() { is "$(sort -u /tmp/started)" "$(cd /recipes && printf '%s\n' *)"; }

main() {
	add_classes
	t 'a sensor' temperature
	t 'readings from Python' python_with_module
	t 'the IP address, scrolling' address
	t 'a clock with a blinking colon' blinking_colon
	t 'a battery bar at 55%' battery 55 'battery#1 battery#2 battery#3'
	t 'a battery bar at 100%' battery 100 'battery#1 battery#2 battery#3 battery#4 battery#5'
	t 'a battery that has gone' no_battery
	t 'pages that rotate' pages
	t 'screens from a broker' mqtt_screens
	t "one key of a sensor's JSON" one_key
	t "Home Assistant's states" home_assistant
	t 'two programs on one glass' two_programs
	t 'readings from Python, without the module' python_without_module
	t 'the page has no other recipe' all_were_run
	finish
}
