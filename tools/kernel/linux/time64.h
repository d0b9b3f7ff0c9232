/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef KERNEL_LINUX_TIME64_H
#define KERNEL_LINUX_TIME64_H

#define MSEC_PER_SEC	1000L

#endif
