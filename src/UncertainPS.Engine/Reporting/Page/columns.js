// The columns of the two tables. A column that no row has a value for is left out.

// In pixels, for the widest of the usual fonts: a number must never be cut short.
const DIGIT_WIDTH = 8.3;

const CELL_PADDING = 17;

/** The characters that a column of text keeps, however narrow its table. */
const LEAST_CHARACTERS = 12;

const SWATCH_WIDTH = 18;

const longest = texts => texts.reduce((length, text) => Math.max(length, text.length), 0);

/** The title keeps room for the arrow that shows the order. */
const columnWidth = (title, content) => Math.ceil(CELL_PADDING + Math.max(content, titleWidth(`${title} ↓`)));

const widthFor = (title, characters) => columnWidth(title, characters * DIGIT_WIDTH);

/** A column of text is as wide as its content where there is room. */
const flexibleWidth = (title, content, least = LEAST_CHARACTERS) => ({ width: columnWidth(title, content), least: widthFor(title, least) });

const nameOf = pattern => pattern.name || pattern.text;

function patternColumns(summary, curves, listed, currentStop) {
    const { patterns } = summary;
    const totalsOf = item => item === ALL ? summary : patterns[item];
    const swatch = item => html('span', { class: 'swatch', style: { '--series': item === ALL || curves.leaders.includes(item) ? curves.colour(item) : 'transparent' } });
    const number = (title, hint, read, format = whole, digits = whole(summary.count).length) => ({
        title, hint, kind: 'number', isDescending: true,
        width: widthFor(title, digits),
        cell: item => format(read(item)),
        keys: () => patterns.map((_, item) => read(item)),
    });
    const hasNames = patterns.some(pattern => pattern.name);
    return [
        {
            title: hasNames ? 'Name' : 'Pattern', grow: true,
            ...flexibleWidth('Pattern', SWATCH_WIDTH + Math.max(boldWidth('All patterns'), widest(patterns.map(nameOf)))),
            cell: item => html('span', {}, swatch(item), item === ALL ? html('strong', {}, 'All patterns') : isolated(nameOf(patterns[item]))),
            tip: item => item === ALL ? undefined : nameOf(patterns[item]),
            keys: () => ranks(patterns.map(nameOf)),
        },
        number('Matches', 'All that the search found', item => totalsOf(item).count),
        number('Pass', 'The matches that meet the chosen threshold', item => curves.countAt(item, currentStop())),
        number('Missed', 'Those of them that plain search would miss', item => curves.missedAt(item, currentStop())),
        listed.all < summary.count && number('Listed', 'The matches that the table holds', item => item === ALL ? listed.all : listed.each[item], whole, whole(listed.all).length),
        number('Documents', 'The documents with a match, at the threshold of the search', item => totalsOf(item).documents, whole, whole(summary.documents).length),
        number('Sum', 'The sum of the probabilities of all matches', item => totalsOf(item).expected, amount, Math.max(7, whole(summary.count).length)),
        number('Best', 'The highest probability', item => totalsOf(item).best, best => best > 0 ? chance(best) : '–', 7),
        hasNames && {
            title: 'Pattern', ...flexibleWidth('Pattern', widest(patterns.map(pattern => pattern.text), codeWidth)), grow: true, kind: 'code',
            cell: item => item !== ALL && isolated(patterns[item].text),
            tip: item => patterns[item]?.text,
            keys: () => ranks(patterns.map(pattern => pattern.text)),
        },
    ].filter(Boolean);
}

/** These columns also have `texts(row)`, in which the filter seeks. */
function matchColumns({ patterns, query }, matches) {
    const { data } = matches;
    const everyRow = read => Array.from({ length: matches.count }, (_, row) => read(row));
    const text = (title, read, { shorten = fitted, tip = read } = {}) => ({
        title, tip, ...flexibleWidth(title, widest(everyRow(read))),
        cell: (row, width) => isolated(shorten(read(row), width - CELL_PADDING)),
        texts: row => withPlain(read(row)),
        keys: () => ranks(everyRow(read)),
    });
    const field = name => row => matches.text(name, row);
    const cutAtEnd = { shorten: all => all };
    const number = (title, values, format = whole, hint) => values && {
        title, hint, kind: 'number', width: widthFor(title, format(values.reduce((most, value) => Math.max(most, value), 0)).length),
        cell: row => values[row] !== null && format(values[row]),
        texts: row => values[row] === null ? [] : withoutCommas(format(values[row])),
        keys: () => values,
    };
    const namesFiles = data.file?.values.length > 1 && data.file.at.some((_, row) => matches.text('file', row) !== matches.text('document', row));
    const hasContext = Boolean(data.before || data.after);
    const strand = row => matches.has(REVERSE, row) ? '−' : '+';
    const ofRun = query.merge ? `Of the run as the search found it, at ${short(query.threshold)}` : undefined;
    return [
        patterns.length > 1 && text('Pattern', row => nameOf(matches.pattern(row)), cutAtEnd),
        data.document && text('Document', field('document')),
        namesFiles && text('File', field('file'), { tip: field('path') }),
        number('Page', data.page),
        number(query.merge ? 'Run start' : 'Start', data.start, whole, ofRun),
        number(query.merge ? 'Run end' : 'End', data.end, whole, ofRun),
        data.label && text(labelTitle(matches), row => matches.labels(row)),
        query.merge && number('Best at', everyRow(row => matches.occurrence(row)[0]), whole, "Where the run's best occurrence starts. The probability is that one's"),
        query.bothStrands && { title: 'Strand', kind: 'centred', width: 72, cell: strand, texts: row => [strand(row)], keys: () => everyRow(row => data.traits[row] & REVERSE) },
        { ...number('Probability', data.probability ?? [], chance), isDescending: true, leads: true },
        data.distance?.some(Boolean) && { ...number('Edits', data.distance, whole, 'Between the best guess and the pattern. Plain search finds only those with 0'), isDescending: true },
        {
            title: 'Doubt', hint: 'A bar for each position of the pattern, as high as the chance that it differs', width: 96, least: 72, isDescending: true,
            cell: row => doubtStrip(matches.agreements(row)),
            keys: () => everyRow(row => -Math.min(...matches.agreements(row))),
        },
        data.reading && {
            title: 'Best guess', hint: 'The likeliest reading, on the forward strand. What differs from the pattern is marked',
            kind: hasContext ? 'code centred' : 'code', grow: true, leads: true,
            ...flexibleWidth('Best guess', passageLength(data) * DIGIT_WIDTH, LEAST_PASSAGE),
            cell: row => hasContext ? passageInRow(matches, row) : html('bdi', {}, markedGuess(matches, row, MOST_IN_ROW)),
            texts: row => withPlain(passageText(matches, row)),
            keys: () => ranks(everyRow(field('reading'))),
        },
        number('From', data.startTime, seconds, ofRun),
        number('To', data.endTime, seconds, ofRun),
        data.box && text('Box', field('box'), cutAtEnd),
    ].filter(Boolean);
}

const LEAST_PASSAGE = 32;

/** The match stands in the middle, so each side needs the room of the longer one, and of a space. */
function passageLength({ before, reading, after }) {
    const side = Math.max(longest(before?.values ?? []), longest(after?.values ?? []));
    return longest(reading.values) + 2 * (side + 1);
}

/** What the sources call their labels, if they agree. */
function labelTitle({ data: { label, labelName } }) {
    const names = new Set(labelName?.at.filter((_, row) => label.values[label.at[row]]).map(name => labelName.values[name]));
    const [name] = names;
    return names.size === 1 && name ? plain(abridged(name, 2 * LEAST_CHARACTERS)) : 'Label';
}

/** A text as it is, and as it is shown if that differs. */
function withPlain(text) {
    const shown = plain(text);
    return shown === text ? [text] : [text, shown];
}

const withoutCommas = number => number.includes(',') ? [number, number.replaceAll(',', '')] : [number];
