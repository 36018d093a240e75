// What the panel says of the chosen match, around its logo.

const spanText = (first, last) => `${whole(first)}–${whole(last)}`;

function placeOf({ query }, matches, row) {
    const { start, end, probability } = matches.data;
    const span = spanText(start[row], end[row]);
    const where = query.merge ? `run ${span} at threshold ${short(query.threshold)}; best at ${spanText(...matches.occurrence(row))}` : span;
    return [
        isolated(abridged(nameOf(matches.pattern(row)), 60)), ' in ', isolated(abridged(matches.text('document', row), 80)),
        `, ${where}, probability ${chance(probability[row])}`,
    ];
}

/** All that is known of it, uncut. */
function factsOf({ query }, matches, row) {
    const { distance, page, startTime, endTime } = matches.data;
    const times = [startTime?.[row], endTime?.[row]].filter(Number.isFinite);
    const { name, text } = matches.pattern(row);

    // With edits, a literal pattern's value is part pattern and part best guess, and says less than the logo.
    const isValueUseful = !(query.edit > 0 && query.syntax === 'Literal');
    const facts = [
        ['Plain search', distance[row] > 0 ? `misses it, by ${counted(distance[row], 'edit')}` : 'finds it too'],
        ['Matched as', isValueUseful && matches.text('value', row)],
        ['Pattern', name ? `${name}: ${text}` : text],
        ['Document', matches.text('document', row)],
        ['File', matches.text('path', row)],
        ['Page', page?.[row]?.toString()],
        ['Box', matches.text('box', row)],
        ['Time', times.map(seconds).join(' – ')],
        [matches.text('labelName', row) || 'Label', matches.labels(row)],
    ];
    return facts.filter(([, value]) => value).map(([title, value]) => html('div', {}, html('dt', {}, isolated(title)), ' ', html('dd', {}, isolated(value))));
}

function captionOf({ caps, query }, matches, row, isAsWritten) {
    const { start, end, logoLength, logoSteps, distance } = matches.data;
    const length = end[row] - start[row] + 1;
    const kinds = new Set(matches.positions(row).map(position => position.kind));
    const isReadAs = matches.has(READ_AS, row);
    const sentences = [
        matches.has(REVERSE, row) && (isAsWritten ? 'This is the forward strand, under the reverse complement of the pattern.'
            : 'This is the reverse strand: the bases are complemented, and the positions count down.'),
        length > logoLength[row] && `This is the best occurrence in a run of ${whole(length)} positions.`,
        logoSteps[row] > caps.columns && `These are the ${caps.columns} most doubtful of ${whole(logoSteps[row])} positions.`,
        matches.has(CORRELATED, row) && 'Some symbols here depend on others. Each position is drawn alone, so their product can differ from the probability.',
        query.mismatch > 0 && `Up to ${counted(query.mismatch, 'position')} may differ from the pattern.`,
        `Height is probability. ${isReadAs ? 'The symbol that matched' : "The pattern's symbol"} is boxed, and a position under ${DOUBTFUL} is shaded.`,
        isReadAs && 'Other readings that fit the pattern add to the probability too.',
        kinds.has(SUBSTITUTED) && 'The best guess differs where the label under a stack is red.',
        kinds.has(INSERTED) && 'An extra position is one that the pattern lacks.',
        kinds.has(DELETED) && 'A missing one is a symbol that the text lacks.',
        distance[row] > 0 && kinds.size === 1 && kinds.has(PAIRED) && 'The best guess differs beside the match, where the pattern needs a boundary.',
    ];
    return sentences.filter(Boolean).join(' ');
}
