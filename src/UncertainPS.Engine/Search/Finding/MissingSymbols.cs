using System.Text;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>Notices the patterns that have a symbol which no block of the whole search has. Safe to call from several threads.</summary>
internal sealed class MissingSymbols(Query query)
{
    private const int MostNamed = 5;

    private readonly bool[] isComplete = new bool[query.Patterns.Count];
    private readonly Dictionary<int, List<Term>> lacking = [];
    private int kindsMet;
    private SymbolKind kindsSeen;
    private TextBlock? lastRevisited;
    private KeyUsage? usage;

    /// <summary>When a pattern meets a new alphabet.</summary>
    /// <param name="pattern">Its number.</param>
    /// <param name="readings">What it became there.</param>
    /// <param name="text">The block.</param>
    /// <param name="isIndexed">An index lists only the symbols that it holds; a reader may list all that its format has.</param>
    public void Observe(int pattern, BoundPattern[] readings, TextBlock text, bool isIndexed)
    {
        if ((kindsMet & (int)text.Documents.Kinds) != (int)text.Documents.Kinds)
        {
            Interlocked.Or(ref kindsMet, (int)text.Documents.Kinds);
        }

        if (isComplete[pattern])
        {
            return;
        }

        KeyUsage? used = isIndexed ? null : UsedKeys(text);
        if (
            readings is [{ IsReverse: false, IsLiteral: true } first, ..]
            && (used is null || Array.TrueForAll(first.Keys, used.Has))
        )
        {
            isComplete[pattern] = true;
            return;
        }

        List<Term>[] forward =
        [
            .. text
                .Documents.Kinds.Each()
                .SelectMany(kind => query.Patterns[pattern].TryRead(kind, query.Options, out _).Take(1)),
        ];
        if (forward.Length == 0)
        {
            return;
        }

        List<Term> absent = [.. forward.SelectMany(terms => terms).Where(term => IsAbsent(term, text, used))];
        HashSet<int> places = [.. absent.Select(term => term.Place)];
        lock (lacking)
        {
            kindsSeen |= text.Documents.Kinds;
            Keep(
                pattern,
                lacking.TryGetValue(pattern, out List<Term>? before)
                    ? before.FindAll(term => places.Contains(term.Place))
                    : absent
            );
        }
    }

    /// <summary>For each block that is scanned, since it may use more of an alphabet than the one before.</summary>
    public void Revisit(TextBlock text)
    {
        lock (lacking)
        {
            if (lacking.Count > 0 && text != lastRevisited)
            {
                lastRevisited = text;
                KeyUsage used = UsedKeys(text);
                lacking
                    .ToList()
                    .ForEach(entry => Keep(entry.Key, entry.Value.FindAll(term => IsAbsent(term, text, used))));
            }
        }
    }

    /// <summary>A pattern that no document could read is malformed. One that only some could read was sought in those.</summary>
    public void ReportUnreadable(Notices notices)
    {
        SymbolKind[] kinds = [.. ((SymbolKind)kindsMet).Each()];
        int told = 0;
        foreach (Pattern pattern in query.Patterns.Where(pattern => pattern.HasFailedToRead))
        {
            UncertainException[] faults =
            [
                .. kinds.Select(kind => pattern.FaultAs(kind, query.Options)).OfType<UncertainException>(),
            ];
            if (faults.Length > 0 && faults.Length == kinds.Length)
            {
                throw faults[0];
            }

            if (faults.Length > 0 && told++ < MostNamed)
            {
                notices.Warn($"Some documents were passed over. {faults[0].Message}");
            }
        }
    }

    public void Warn(Notices notices)
    {
        List<KeyValuePair<int, List<Term>>> hopeless =
        [
            .. lacking.Where(entry => !isComplete[entry.Key]).OrderBy(entry => entry.Key),
        ];
        foreach ((int pattern, List<Term> terms) in hopeless.Take(MostNamed))
        {
            string[] members = terms[0].Members!;
            string symbol =
                members.Length == 1
                    ? Wording.Quote(members[0])
                    : $"a class at character {terms[0].Place} with only symbols";
            notices.Warn(
                $"The pattern {query.Patterns[pattern]} has {symbol}{(members.Length == 1 ? ", which" : " that")} the data never has.{Advice(members[0])}"
            );
        }

        if (hopeless.Count > MostNamed)
        {
            notices.Warn($"The same goes for {Wording.Count(hopeless.Count - MostNamed, "more pattern")}.");
        }
    }

    private bool IsAbsent(Term term, TextBlock text, KeyUsage? used) =>
        term.Members?.All(member =>
            text.Alphabet.KeyOf(member, query.CaseSensitive) is int key && (key == 0 || used?.Has(key) == false)
        ) == true;

    private void Keep(int pattern, List<Term> absent)
    {
        lacking[pattern] = absent;
        if (absent.Count == 0)
        {
            isComplete[pattern] = lacking.Remove(pattern);
        }
    }

    private KeyUsage UsedKeys(TextBlock text) =>
        usage is KeyUsage last && last.Text == text ? last : usage = new KeyUsage(text, query.CaseSensitive);

    private string Advice(string symbol) =>
        query.Syntax == PatternSyntax.Literal
        && kindsSeen.HasFlag(SymbolKind.Nucleotides)
        && Nucleotides.IsAmbiguityCode(symbol)
            ? " To read it as an ambiguity code, add -Syntax Iupac."
        : query.Syntax == PatternSyntax.Literal && symbol is ['?' or '[', ..]
            ? " To read it as a wildcard, add -Syntax Wildcard."
        : symbol is [>= 'ﬀ' and <= 'ﬆ']
            ? $" OCR text holds a ligature as its letters: write {symbol.Normalize(NormalizationForm.FormKC)}."
        : symbol.AsSpan().ContainsAny('\'', '’')
            ? " The straight apostrophe ' and the curly ’ are different symbols: try the other."
        : kindsSeen == SymbolKind.Tokens && !Symbols.IsOneCharacter(symbol)
            ? " The data is tokens: white space parts those of a pattern, and each must be whole."
        : query.CaseSensitive ? " Mind its case, or leave out -CaseSensitive."
        : "";
}
