// The rows in view as CSV, with the property names of Find-UncertainSubstring and a few more.

/**
 * Quotes do not stop a spreadsheet from running a formula; an apostrophe before it does.
 * Where the list separator is a semicolon, a cell can also start in the middle of a text.
 */
function csvCell(value) {
    if (typeof value !== 'string') {
        return value ?? '';
    }

    const inert = value === '+' || value === '-' ? value : value.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
    return `"${inert.replaceAll('"', '""')}"`;
}

function csvOf({ query }, matches, rows) {
    const { data } = matches;
    const text = field => data[field] && (row => matches.text(field, row));
    const number = field => data[field] && (row => data[field][row]);
    const fields = Object.entries({
        Pattern: row => matches.pattern(row).text,
        PatternName: row => matches.pattern(row).name,
        DocumentId: text('document'),
        Path: text('path'),
        Start: number('start'),
        End: number('end'),
        Probability: number('probability'),
        Strand: row => matches.strand(row),
        BestGuess: text('reading'),
        Before: text('before'),
        After: text('after'),
        Page: number('page'),
        Box: text('box'),
        StartTime: number('startTime'),
        EndTime: number('endTime'),
        Label: text('label'),
        EndLabel: data.lastLabel && (row => matches.text('lastLabel', row) || matches.text('label', row)),
        Value: row => matches.value(row),
        Distance: number('distance'),

        // A run's start and end are those at the search's threshold, whatever the page's is.
        RunThreshold: query.merge && (() => query.threshold),
        BestStart: query.merge && (row => matches.occurrence(row)[0]),
        BestEnd: query.merge && (row => matches.occurrence(row)[1]),
    }).filter(([, read]) => read);
    const lines = [fields.map(([name]) => name), ...rows.map(row => fields.map(([, read]) => csvCell(read(row))))];

    // Excel needs the byte order mark to read UTF-8.
    return `\ufeff${lines.map(cells => `${cells.join(',')}\r\n`).join('')}`;
}

function download(name, text) {
    const url = URL.createObjectURL(new Blob([text], { type: 'text/csv' }));
    html('a', { href: url, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
