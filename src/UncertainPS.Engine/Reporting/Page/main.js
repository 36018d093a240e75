// Joins the parts: one view, which the controls change and everything else is drawn from.

const summary = JSON.parse(byId('summary-data').textContent);
const matches = new Matches(summary, JSON.parse(byId('row-data').textContent));
const curves = new Curves(summary);
const view = { stop: 0, pattern: ALL, isLog: false };

const listed = { all: matches.count, each: new Int32Array(summary.patterns.length) };
matches.data.pattern?.forEach(pattern => listed.each[pattern]++);

const plot = new Plot(byId('plot'), curves, setStop);
const logo = new LogoView(byId('logo'), byId('choices'));
const columns = matchColumns(summary, matches);
const matchGrid = new Grid(byId('matches'), columns, { sortBy: 'Probability', onChoose: drawPanel, onPick: revealPanel });
const patternGrid = new Grid(byId('patterns'), patternColumns(summary, curves, listed, () => view.stop), {
    pinned: summary.patterns.length === 1 ? [] : [ALL],
    onChoose: pattern => {
        view.pattern = pattern;
        drawThreshold();
    },
});

function setStop(stop) {
    byId('threshold').value = short(curves.stops[stop]);
    byId('threshold').ariaInvalid = false;
    byId('threshold-message').textContent = '';
    if (stop !== view.stop) {
        view.stop = stop;
        patternGrid.refresh();
        drawThreshold();
    }
}

function drawThreshold() {
    plot.draw(view);
    byId('totals').replaceChildren(...totalTiles(summary, curves, view.stop));
    byId('runs').textContent = summary.query.merge && view.stop > 0 ? runsText(summary, curves.stops[view.stop]) : '';
    byId('verdict').replaceChildren(...verdictOf(summary, curves, view.pattern, view.stop));
    drawTable();
}

function drawTable() {
    const filter = { threshold: curves.stops[view.stop], pattern: view.pattern, isMissedOnly: byId('missed').checked };
    const narrowing = { strand: byId('strand').value, phrase: byId('filter').value };
    const rows = matches.select({ ...filter, ...narrowing }, textsOf);
    const missed = curves.missedAt(view.pattern, view.stop);
    const passing = filter.isMissedOnly ? missed : curves.countAt(view.pattern, view.stop);
    const unlisted = passing - (narrowing.strand || narrowing.phrase ? matches.select(filter) : rows).length;
    byId('missed-count').textContent = `(${whole(missed)})`;
    const isCapped = matches.count < summary.count && unlisted > 0;
    byId('shown').textContent = `${whole(rows.length)} of ${whole(matches.count)}${isCapped ? ` listed; ${whole(unlisted)} more meet the threshold and are left out` : ''}`;
    byId('matches').hidden = byId('detail').hidden = byId('download').disabled = rows.length === 0;
    byId('empty').hidden = rows.length > 0;
    byId('empty').textContent = summary.count === 0 ? 'Nothing matched.' : 'No listed match passes the threshold, the pattern and the filters.';
    matchGrid.show(rows);
}

/** Where the filter seeks: every cell, and what the panel adds. */
function textsOf(row) {
    const { name, text } = matches.pattern(row);
    return [name, text, matches.text('file', row), matches.text('value', row), ...columns.flatMap(column => column.texts?.(row) ?? [])];
}

function drawPanel() {
    const row = matchGrid.chosen;
    if (row !== undefined) {
        const isAsWritten = byId('as-written').checked;
        byId('orientation').hidden = !matches.has(REVERSE, row);
        byId('place').replaceChildren(...placeOf(summary, matches, row));
        byId('passage').replaceChildren(...wholePassage(matches, row));
        byId('facts').replaceChildren(...factsOf(summary, matches, row));
        byId('term-title').textContent = matches.has(READ_AS, row) ? 'Matched as' : 'Pattern';
        byId('caption').textContent = captionOf(summary, matches, row, isAsWritten);
        logo.draw(matches, row, isAsWritten);

        // A long context scrolls, and starts with the match in view.
        const passage = byId('passage');
        passage.scrollTop = passage.querySelector('mark').offsetTop - passage.clientHeight / 3;
    }
}

/** The table and the panel together are no higher than the window, so the chosen row stays in view too. */
function revealPanel() {
    byId('detail').scrollIntoView({ block: 'nearest' });
}

byId('threshold').addEventListener('change', ({ target }) => {
    const { stop, message } = parseThreshold(target.value, summary, curves);
    if (stop === undefined) {
        target.ariaInvalid = true;
    } else {
        setStop(stop);
    }

    byId('threshold-message').textContent = message;
});
byId('log-counts').addEventListener('change', ({ target }) => plot.draw(Object.assign(view, { isLog: target.checked })));
byId('filter').addEventListener('input', drawTable);
byId('strand').addEventListener('change', drawTable);
byId('missed').addEventListener('change', drawTable);
byId('as-written').addEventListener('change', drawPanel);
byId('download').addEventListener('click', () => download('matches.csv', csvOf(summary, matches, matchGrid.items)));

byId('title').textContent = plain(summary.title);
byId('search').append(...searchText(summary));
byId('meaning').textContent = meaningOf(summary);
byId('notes').append(...notesOf(summary, matches));
byId('notes').hidden = !byId('notes').hasChildNodes();
byId('strand').hidden = !summary.query.bothStrands;
byId('summary-hint').hidden = summary.patterns.length < 2;
byId('summary').style.setProperty('--wanted', `${patternGrid.wantedWidth}px`);
setStop(0);
patternGrid.show([...summary.patterns.keys()]);
