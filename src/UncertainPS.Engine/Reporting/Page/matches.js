// The listed matches, by row number, over the arrays that RowsJson.cs writes.

const [REVERSE, BASES, TOKENS, CORRELATED, READ_AS] = [1, 2, 4, 8, 16];

/** How a position's best guess stands to the pattern, as StepKind numbers it. */
const [PAIRED, SUBSTITUTED, INSERTED, DELETED] = [0, 1, 2, 3];

class Matches {
    #summary; #columnStarts; #offsetStarts; #haystacks;

    constructor(summary, data) {
        const { count, logoSteps } = data;
        [this.#summary, this.data, this.count] = [summary, data, count];
        [this.#columnStarts, this.#offsetStarts] = [new Int32Array(count + 1), new Int32Array(count + 1)];
        for (let row = 0; row < count; row++) {
            const drawn = Math.min(logoSteps[row], summary.caps.columns);
            this.#columnStarts[row + 1] = this.#columnStarts[row] + drawn;
            this.#offsetStarts[row + 1] = this.#offsetStarts[row] + (drawn < logoSteps[row] ? drawn : 0);
        }

        // Files are named from the folder that they all share.
        const paths = data.path?.values ?? [];
        const folderOf = path => path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        let shared = folderOf(paths.find(Boolean) ?? '');
        for (const path of paths.filter(Boolean)) {
            while (!path.startsWith(shared)) {
                shared = folderOf(shared.slice(0, -1));
            }
        }

        data.file = data.path && { at: data.path.at, values: paths.map(path => path.slice(shared.length)) };
    }

    text(field, row) {
        const texts = this.data[field];
        return texts ? texts.values[texts.at[row]] : '';
    }

    pattern(row) {
        return this.#summary.patterns[this.data.pattern[row]];
    }

    has(trait, row) {
        return (this.data.traits[row] & trait) !== 0;
    }

    strand(row) {
        return this.has(REVERSE, row) ? '-' : '+';
    }

    /** The likeliest reading that fits the pattern. */
    value(row) {
        return this.text('value', row) || this.text('reading', row);
    }

    /** Its label, and that of its end if that is another. */
    labels(row) {
        return [this.text('label', row), this.text('lastLabel', row)].filter(Boolean).join(' – ');
    }

    /** The first and last position of what its logo shows. In a run, that is the best occurrence. */
    occurrence(row) {
        const { start, logoShift, logoLength } = this.data;
        const first = start[row] + logoShift[row];
        return [first, first + logoLength[row] - 1];
    }

    /** The rows that pass every filter. `pattern` is a number, or ALL. The phrase is sought in `textsOf(row)`. */
    select({ threshold, pattern, strand, isMissedOnly, phrase = '' }, textsOf) {
        const { probability, distance, pattern: patterns } = this.data;

        // A phrase that was copied from a shortened cell has a gap.
        const needles = phrase.split('…').map(searchable).filter(Boolean);
        if (needles.length > 0) {
            this.#haystacks ??= Array.from({ length: this.count }, (_, row) => textsOf(row).map(searchable).join('\n'));
        }

        const rows = [];
        for (let row = 0; row < this.count; row++) {
            if (meets(probability[row], threshold) && (pattern === ALL || patterns[row] === pattern)
                && (!strand || this.strand(row) === strand) && (!isMissedOnly || distance[row] > 0)
                && needles.every(needle => this.#haystacks[row].includes(needle))) {
                rows.push(row);
            }
        }

        return rows;
    }

    /** That each drawn position holds what the pattern accepts, in the pattern's order. */
    agreements(row) {
        const agreements = this.#columns(row).map(column => column[1]);
        return this.has(REVERSE, row) ? agreements.reverse() : agreements;
    }

    /** The drawn positions, in the order of the text. A deletion has the place of the position after it. */
    positions(row) {
        const { symbols, logoOffsets } = this.data;
        const offsets = logoOffsets.slice(this.#offsetStarts[row], this.#offsetStarts[row + 1]);
        const [first] = this.occurrence(row);
        let next = first;
        return this.#columns(row).map(([term, agreement, hidden, hiddenProbability, kind, ...pairs], i) => {
            const place = offsets.length > 0 ? first + offsets[i] : next;
            const followsGap = i > 0 && place > next;
            next = kind === DELETED ? place : place + 1;
            const choices = Array.from({ length: pairs.length / 2 }, (_, rank) => ({
                symbol: symbols[pairs[2 * rank] >> 1],
                isAccepted: pairs[2 * rank] % 2 === 1,
                probability: pairs[2 * rank + 1],
            }));
            return { place, followsGap, term: symbols[term], kind, agreement, hidden, hiddenProbability, choices };
        });
    }

    #columns(row) {
        return this.data.logoColumns.slice(this.#columnStarts[row], this.#columnStarts[row + 1]).map(column => this.data.columns[column]);
    }
}
