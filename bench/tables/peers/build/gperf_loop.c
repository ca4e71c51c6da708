/* The loop of harness/src/timing_loop.rs, in C so that gperf's lookup inlines into it.
   TABLE names gperf's output, and RUN the function to define. */

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

struct entry {
    const char *name;
    uint32_t value;
};

struct span {
    const char *start;
    size_t length;
};

static inline __attribute__((always_inline)) const struct entry *in_word_set(const char *, size_t);

#include TABLE

static inline __attribute__((always_inline)) uint32_t value_of(struct span query) {
    const struct entry *entry = in_word_set(query.start, query.length);
    return entry ? entry->value : 0;
}

uint64_t RUN(const struct span *queries, size_t count, bool is_chained) {
    uint64_t sum = 0;
    if (is_chained) {
        volatile size_t hidden = 0;
        const size_t opaque_zero = hidden;
        uint32_t value = 0;
        for (size_t index = 0; index < count; index++) {
            value = value_of(queries[index + (value & opaque_zero)]);
            sum += value;
        }
    } else {
        for (size_t index = 0; index < count; index++) {
            sum += value_of(queries[index]);
        }
    }
    return sum;
}
