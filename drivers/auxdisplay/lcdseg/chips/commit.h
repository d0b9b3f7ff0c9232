/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef LCDSEG_COMMIT_H
#define LCDSEG_COMMIT_H

#include "family.h"
#include "link.h"

/* The delay before a retry, and the default period of the refresh */
#define LCDSEG_RETRY_MS		1000
#define LCDSEG_REFRESH_MS	10000

int lcdseg_commit(struct lcdseg_link *link, const struct lcdseg_image *image);
int lcdseg_commit_present(struct lcdseg_link *link, const struct lcdseg_image *image);
int lcdseg_blank(struct lcdseg_link *link);

#endif
