/* Plays seeded random sequences of calls. */
#include <stddef.h>
#include <stdint.h>

void play(const uint8_t *bytes, size_t size);

int main(void) {
    uint64_t state = 1;
    uint8_t bytes[600];
    for (int sequence = 0; sequence < 100; sequence++) {
        for (size_t i = 0; i < sizeof bytes; i++) {
            state = state * 6364136223846793005u + 1442695040888963407u;
            bytes[i] = (uint8_t)(state >> 56);
        }
        bytes[0] = (uint8_t)sequence; /* each field in turn */
        play(bytes, sizeof bytes);
    }
}
