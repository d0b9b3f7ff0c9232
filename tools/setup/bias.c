// SPDX-License-Identifier: GPL-2.0
/* Lets the user compare the chip's two biases on the glass */

#include "display/choice.h"
#include "setup.h"

/* Shows the bias of setup's wiring, which is @shown. Returns whether the user keeps it. */
static bool is_kept(const struct setup *setup, const char *shown, const char *other)
{
	struct lcdseg_display *display = light_open(setup, &setup->wiring, setup->backplanes);
	u8 frame[LCDSEG_MAX_FRAME] = { };
	bool kept;

	for (unsigned int i = 0; i < display->glass.columns * display->glass.backplanes; i++)
		if ((i / display->glass.backplanes + i % display->glass.backplanes) % 2)
			lcdseg_element_set(frame, i);
	light_frame(display, frame);
	kept = question_yes("bias", "This is %s bias. Keep it (y), or look at %s (n)?", shown,
			    other);
	display_close(display);
	return kept;
}

void bias_choose(struct setup *setup)
{
	bool has_half = setup->chip->options & BIT(LCDSEG_HALF_BIAS);
	unsigned int option = BIT(has_half ? LCDSEG_HALF_BIAS : LCDSEG_QUARTER_BIAS);
	const char * const bias[] = { "1/3", has_half ? "1/2" : "1/4" };
	unsigned int turns = 0;

	/* With one backplane there is no bias. */
	if (setup->backplanes == 1 || !chip_has_two_biases(setup->chip) ||
	    answer_known(QUESTION_BIAS) || (setup->table && setup->table->setting[SET_BIAS].text))
		return;

	if (setup->options->yes || !questions_are_possible()) {
		printf("It uses 1/3 bias, unless the pin table has another. If the glass is faint\n"
		       "or has shadows, try --bias %s.\n", bias[1]);
		return;
	}

	printf("\nA glass is made for one bias, which is a pattern of voltages: most for 1/3, and\n"
	       "some for %s. Setup lights half of the glass, so that you can compare the two.\n"
	       "With the right one, what is lit is strong, and the rest has no shadows.\n",
	       bias[1]);
	for (; !is_kept(setup, bias[turns % 2], bias[!(turns % 2)]); turns++)
		setup->wiring.cascade.options ^= option;

	/* If the user has not compared the biases, the pin table decides. */
	if (turns)
		answer_keep(QUESTION_BIAS, bias[turns % 2]);
}
