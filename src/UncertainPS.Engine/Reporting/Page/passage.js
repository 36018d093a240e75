// A match's best guess in its context, with the letters that differ from the pattern marked.

/** A row has room for no more than this many characters of a text. */
const MOST_IN_ROW = 300;

function markedGuess(matches, row, most = Infinity) {
    const text = matches.text('reading', row).slice(0, most);
    const marks = matches.data.marks[row];
    const parts = [];
    let done = 0;
    for (let i = 0; i < marks.length && marks[i] + marks[i + 1] <= text.length; i += 2) {
        const [start, length] = [marks[i], marks[i + 1]];
        parts.push(plain(text.slice(done, start)), length > 0
            ? html('span', { class: 'differs', title: 'Differs from the pattern' }, plain(text.slice(start, start + length)))
            : html('span', { class: 'lacks', title: 'A symbol of the pattern is missing here' }));
        done = start + length;
    }

    return html('mark', {}, ...parts, plain(text.slice(done)));
}

/** The context on each side, with the space that parts tokens from the match. */
function contextOf(matches, row) {
    const gap = matches.has(TOKENS, row) ? ' ' : '';
    const [before, after] = [matches.text('before', row), matches.text('after', row)];
    return [before && before + gap, after && gap + after];
}

function passageText(matches, row) {
    const [before, after] = contextOf(matches, row);
    return before + matches.text('reading', row) + after;
}

/** On one line, where each side that does not fit ends in an ellipsis. The match has the first claim on the room. */
function passageInRow(matches, row) {
    const [before, after] = contextOf(matches, row);
    return html('div', { class: 'context', dir: 'auto' },
        html('span', { class: 'before' }, html('span', {}, plain(before.slice(-MOST_IN_ROW)))),
        markedGuess(matches, row, MOST_IN_ROW),
        html('span', {}, html('span', {}, plain(after.slice(0, MOST_IN_ROW)))));
}

function wholePassage(matches, row) {
    const [before, after] = contextOf(matches, row);
    return [plain(before), markedGuess(matches, row), plain(after)];
}
