// SPDX-License-Identifier: GPL-2.0
/*
 * The SPI controller in front of the simulated three-wire chips. Like a Raspberry
 * Pi's, it has two chip selects and takes only words of 8 bits. It adds no time of
 * its own around a frame, so only the delays that the host asks for count.
 */

#include <linux/cleanup.h>
#include <linux/minmax.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "sim.h"

#define SELECTS	2

struct frame {
	struct sim *sim;
	struct spi_device *spi;
	struct sim_frame wire;
	unsigned int idle_ns;		/* since the select, or since the last bit */
};

static unsigned int delay_ns(struct spi_delay *delay, struct spi_transfer *transfer)
{
	return max(spi_delay_to_ns(delay, transfer), 0);
}

static void frame_begin(struct frame *frame)
{
	struct spi_device *spi = frame->spi;
	struct sim *sim = frame->sim;

	frame->idle_ns = delay_ns(&spi->cs_setup, NULL);
	sim_frame_begin(sim, &frame->wire, spi_get_chipselect(spi, 0));
	if (!frame->wire.chip)
		return;

	if (spi->mode & SPI_CS_HIGH)
		sim_violation(sim, "the chip select is active high");
	if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		sim_violation(sim, "data changes on the clock's rising edge");
	if (sim->late_polarity && (spi->mode & SPI_CPOL) && !sim->clock_high)
		sim_violation(sim, "the clock rises to its idle level after the chip select");
	sim->clock_high = spi->mode & SPI_CPOL;
}

static void check_timing(const struct frame *frame, u32 hz)
{
	const struct sim_part *part = frame->wire.chip->part;

	if (hz > part->three_wire.max_hz)
		sim_violation(frame->sim, "the clock is too fast");
	if (hz < part->three_wire.min_hz)
		sim_violation(frame->sim, "the clock is too slow");
	if (!frame->wire.entry.len && frame->idle_ns < part->three_wire.setup_ns)
		sim_violation(frame->sim, "the clock starts too soon after the chip select");
}

static int frame_add(struct frame *frame, struct spi_transfer *transfer)
{
	const u8 *bytes = transfer->tx_buf;

	if (frame->wire.chip && transfer->len)
		check_timing(frame, transfer->speed_hz);
	/* Nothing drives MISO. */
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);

	for (unsigned int i = 0; i < transfer->len; i++) {
		int err = sim_frame_add(frame->sim, &frame->wire, bytes ? bytes[i] : 0);

		if (err)
			return err;
		frame->idle_ns = 0;
	}
	frame->idle_ns += delay_ns(&transfer->delay, transfer);
	return 0;
}

static void frame_end(struct frame *frame)
{
	unsigned int hold_ns = frame->idle_ns + delay_ns(&frame->spi->cs_hold, NULL);
	struct sim_frame *wire = &frame->wire;

	if (wire->chip && !wire->entry.failed && hold_ns < wire->chip->part->three_wire.hold_ns)
		sim_violation(frame->sim, "the chip select ends too soon after the clock");
	sim_frame_end(frame->sim, wire);
	frame->sim->busy_ns += ktime_get() - wire->entry.time;
}

static int send_message(struct sim *sim, struct spi_message *message)
{
	struct frame frame = { .sim = sim, .spi = message->spi };
	struct spi_transfer *transfer;
	int err = 0;

	if (sim->hidden_limit && message->frame_length > sim->hidden_limit)
		return -(int)sim->limit_errno;
	sim_await_release(sim);

	guard(mutex)(&sim->lock);

	frame_begin(&frame);
	list_for_each_entry(transfer, &message->transfers, transfer_list) {
		err = frame_add(&frame, transfer);
		if (err)
			break;

		message->actual_length += transfer->len;
		if (!transfer->cs_change)
			continue;
		if (list_is_last(&transfer->transfer_list, &message->transfers)) {
			sim_violation(sim, "the chip select stays active");
		} else {
			frame_end(&frame);
			frame_begin(&frame);
		}
	}
	frame_end(&frame);
	return err;
}

static int transfer_one_message(struct spi_controller *controller, struct spi_message *message)
{
	message->status = send_message(spi_controller_get_devdata(controller), message);
	spi_finalize_current_message(controller);
	return 0;
}

static size_t max_transfer_size(struct spi_device *spi)
{
	struct sim *sim = spi_controller_get_devdata(spi->controller);

	return sim->quirks.max_write_len ?: SIZE_MAX;
}

static int only_mode_3(struct spi_device *spi)
{
	return (spi->mode & SPI_MODE_X_MASK) == SPI_MODE_3 ? 0 : -EINVAL;
}

int sim_add_controller(struct sim *sim)
{
	struct spi_controller *controller = devm_spi_alloc_host(sim->dev, 0);

	if (!controller)
		return -ENOMEM;

	controller->dev.of_node = sim->dev->of_node;
	controller->num_chipselect = SELECTS;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->max_speed_hz = 125000000;
	controller->max_transfer_size = max_transfer_size;
	controller->transfer_one_message = transfer_one_message;
	if (of_property_read_bool(sim->dev->of_node, "sim,only-mode-3"))
		controller->setup = only_mode_3;
	sim->late_polarity = of_property_read_bool(sim->dev->of_node, "sim,late-polarity");
	spi_controller_set_devdata(controller, sim);
	sim->bus = &controller->dev;
	return devm_spi_register_controller(sim->dev, controller);
}
