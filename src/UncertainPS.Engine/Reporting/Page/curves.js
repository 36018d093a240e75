// How many matches each threshold lets through. These count all matches, listed or not.

/** Stands for a pattern's number where all patterns are meant. */
const ALL = -1;

const SERIES = 8;

class Curves {
    #patterns; #colours; #documentsByStop;
    #known = new Map();

    constructor({ stops, patterns, documentsByStop }) {
        [this.stops, this.#patterns, this.#documentsByStop] = [stops, patterns, documentsByStop];

        /** The patterns that always have a line: those with the most matches, in their own order. */
        this.leaders = [...patterns.keys()].filter(i => patterns[i].count > 0)
            .sort((one, other) => patterns[other].count - patterns[one].count).slice(0, SERIES).sort((one, other) => one - other);
        this.#colours = new Map([[ALL, 'var(--ink)'], ...this.leaders.map((pattern, i) => [pattern, `var(--s${i})`])]);
    }

    colour(pattern) {
        return this.#colours.get(pattern) ?? 'var(--quiet)';
    }

    /** The matches at or above each stop, and the sum of their probabilities. */
    of(pattern) {
        if (!this.#known.has(pattern)) {
            const [counts, expected] = [new Float64Array(this.stops.length + 1), new Float64Array(this.stops.length + 1)];
            for (const { steps } of pattern === ALL ? this.#patterns : [this.#patterns[pattern]]) {
                for (const [stop, count, sum] of steps) {
                    counts[stop] += count;
                    expected[stop] += sum;
                }
            }

            // Summed from below as well: a difference of two large sums would lose a small one.
            const expectedBelow = [0];
            expected.forEach((sum, stop) => expectedBelow.push(expectedBelow[stop] + sum));
            for (let stop = this.stops.length - 1; stop >= 0; stop--) {
                counts[stop] += counts[stop + 1];
                expected[stop] += expected[stop + 1];
            }

            this.#known.set(pattern, { counts, expected, expectedBelow });
        }

        return this.#known.get(pattern);
    }

    /** One count, without keeping a curve for each of many patterns. */
    countAt(pattern, stop) {
        return this.#sumFrom(pattern, stop, ([, count]) => count);
    }

    /** Those of them that plain search would miss. */
    missedAt(pattern, stop) {
        return this.#sumFrom(pattern, stop, ([, , , missed]) => missed);
    }

    /** The documents that keep a match of any pattern. */
    documentsAt(stop) {
        return sumOf(this.#documentsByStop.slice(stop));
    }

    #sumFrom(pattern, stop, read) {
        const patterns = pattern === ALL ? this.#patterns : [this.#patterns[pattern]];
        return sumOf(patterns.map(({ steps }) => sumOf(steps.filter(([own]) => own >= stop).map(read))));
    }

    /** The highest stop that loses no match of a threshold. */
    stopOf(threshold) {
        return Math.max(0, this.stops.findLastIndex(stop => meets(threshold, stop)));
    }
}
