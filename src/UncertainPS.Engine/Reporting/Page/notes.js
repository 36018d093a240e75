// What the page says in words: the search, what it left out, and what a threshold means.

const matchesText = count => counted(count, 'match', 'matches');

function searchText({ query, time }) {
    const switches = ['wholeWord', 'circular', 'bothStrands', 'caseSensitive', 'approximate', 'merge', 'bestPerDocument'].filter(name => query[name]);
    const settings = [
        `-Threshold ${short(query.threshold)}`,
        query.syntax !== 'Literal' && `-Syntax ${query.syntax}`,
        query.ignore && `-Ignore ${query.ignore}`,
        ...['mismatch', 'edit', 'minimumOverlap', 'nearEnd', 'maximumStart', 'top', 'context'].filter(name => query[name] > 0).map(name => `-${capitalised(name)} ${query[name]}`),
        ...switches.map(name => `-${capitalised(name)}`),
    ];
    return [html('code', {}, settings.filter(Boolean).join(' ')), ` · ${time.slice(0, 10)} ${time.slice(11, 16)} UTC${time.slice(-6).replace('+00:00', '')}`];
}

const capitalised = name => name[0].toUpperCase() + name.slice(1);

/** For all patterns, at the chosen threshold. */
function totalTiles({ count, patterns, searched }, curves, stop) {
    const tile = (name, value, all) => html('div', {}, html('dt', {}, name), html('dd', {}, value, all !== undefined && html('span', { class: 'quiet' }, ` of ${whole(all)}`)));
    const { counts, expected } = curves.of(ALL);
    return [
        tile(`Matches at ${short(curves.stops[stop])}`, whole(counts[stop]), stop > 0 ? count : undefined),
        tile('Plain search would miss', whole(curves.missedAt(ALL, stop))),
        tile('Sum of probabilities', amount(expected[stop])),
        tile('Patterns found', whole(patterns.filter((_, pattern) => curves.countAt(pattern, stop) > 0).length), patterns.length),
        tile('Documents with a match', whole(curves.documentsAt(stop)), searched),
    ];
}

function messageList({ count, first }, heading) {
    return count > 0 && html('details', { open: count <= 5 ? '' : undefined },
        html('summary', {}, heading),
        html('ul', {}, ...first.map(message => html('li', {}, plain(message))), count > first.length && html('li', {}, `${whole(count - first.length)} more, left out.`)));
}

function notesOf(summary, matches) {
    const { caps, errors, warnings, query, patterns } = summary;
    const { clipped, columns, logoSteps = [] } = matches.data;
    const note = (lead, rest) => html('p', {}, html('strong', {}, lead), ` ${rest}`);
    const bestLeftOut = patterns.reduce((best, pattern) => Math.max(best, pattern.bestLeftOut), 0);
    const longLogos = logoSteps.filter(steps => steps > caps.columns).length;
    return [
        messageList(errors, `${counted(errors.count, 'input')} failed. Only what was read before each fault is counted.`),
        messageList(warnings, counted(warnings.count, 'warning')),
        matches.count < summary.count && note(`The table leaves out ${whole(summary.count - matches.count)} of ${matchesText(summary.count)}.`,
            `It keeps each pattern's best; the best one left out has probability ${chance(bestLeftOut)}. The summary and the plot count them all.`),
        query.top > 0 && note(`The search kept the best ${whole(query.top)} of each pattern.`, 'The summary and the plot count only those.'),
        query.merge && note('Overlapping matches count as one run.', `The runs are those at ${short(query.threshold)}. A search at a higher threshold may shorten or split them.`),
        longLogos > 0 && note(`The logos of ${matchesText(longLogos)} leave out positions.`, `They show the ${caps.columns} most doubtful.`),
        columns.some(([, , hidden]) => hidden > 0) && note('Some logos leave out choices.', `A position shows ${caps.choices}: the likeliest, and the pattern's own. The rest are hatched.`),
        (clipped > 0 || patterns.some(pattern => pattern.isClipped)) && note('Long texts are shortened.', 'The cut is marked with …, in the CSV too.'),
    ].filter(Boolean);
}

function verdictOf({ query }, curves, pattern, stop) {
    const { counts, expected, expectedBelow } = curves.of(pattern);
    const dropped = counts[0] - counts[stop];
    if (counts[0] === 0) {
        return [query.threshold > 0 ? 'Nothing matched. A search with a lower -Threshold may find more.' : 'Nothing matched, however faintly.'];
    }

    return [
        html('strong', {}, `${short(curves.stops[stop])} keeps ${matchesText(counts[stop])}`),
        counts[stop] > 0 ? `; plain search would miss ${whole(curves.missedAt(pattern, stop))}. Their probabilities sum to ${amount(expected[stop])}. ` : '. ',
        dropped > 0 ? `It drops ${whole(dropped)}, with a sum of ${amount(expectedBelow[stop])}.`
            : html('span', { class: 'quiet' }, stop < curves.stops.length - 1 && 'Drag the line to change it.'),
    ];
}

function meaningOf({ query }) {
    return query.edit > 0
        ? 'With -Edit, a probability ranks the matches. It is no calibrated chance.'
        : 'A probability assumes that nothing is known beforehand. If the pattern is known to be likely, most faint matches may be right.';
}

/** Raising the threshold drops whole runs, and shortens none. */
function runsText({ query }, threshold) {
    return `These runs have the start and end that they had at ${short(query.threshold)}. Only the best occurrence of each is known to reach ${short(threshold)}. `
        + `For the runs at that threshold, search again with -Threshold ${short(threshold)}.`;
}

/** The stop for a typed threshold, unless it is none, and what to tell the user. */
function parseThreshold(typed, { query }, curves) {
    const parts = /^((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)$/i.exec(typed.trim().replace(',', '.'));
    const threshold = parts ? parts[1] / (parts[2] ? 100 : 1) : NaN;
    if (!(threshold <= 1)) {
        return { message: 'Type a number from 0 to 1, such as 0.05, 1e-4 or 5%. The threshold has not changed.' };
    }

    const stop = curves.stopOf(threshold);
    const used = curves.stops[stop];
    if (!meets(threshold, used)) {
        const message = meets(threshold, query.threshold)
            ? `The search found no match under ${short(used)}.`
            : `This report has no match under ${short(used)}. To see those, search again with a lower -Threshold.`;
        return { stop, message };
    }

    return { stop, message: meets(used, threshold) ? '' : `The threshold moves in steps, so it went down to ${short(used)}.` };
}
