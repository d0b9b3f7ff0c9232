/* SPDX-License-Identifier: LGPL-2.1-or-later */
#ifndef ATTRIBUTE_H
#define ATTRIBUTE_H

/* Reads several files of one directory, so that the caller checks @error once. */
struct attribute_reader {
	int at;		/* the descriptor that @dir starts from */
	char dir[sizeof("line4294967295")];
	int error;	/* the errno of the first file that has failed */
};

char *attribute_text(struct attribute_reader *reader, const char *name);
unsigned int attribute_number(struct attribute_reader *reader, const char *name);
unsigned int attribute_word(struct attribute_reader *reader, const char *name,
			    const char * const *words);

int attribute_open(int at, const char *dir, const char *name);
int attribute_put(const char *dir, const char *name, const char *text);

#endif
