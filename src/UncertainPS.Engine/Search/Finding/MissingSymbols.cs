using System.Text;
using UncertainPS.Patterns;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Notices the patterns that have a symbol which no block of the whole search has. Safe to call from several threads.
/// </summary>
internal sealed class MissingSymbols(Query query)
{
    private const int MostNamed = 5;

    // A pattern is complete once each of its symbols has been seen somewhere. The others' unseen terms are lacking.
    private readonly bool[] isComplete = new bool[query.Patterns.Count];
    private readonly Dictionary<int, List<Term>> lacking = [];

    // For each unseen symbol, folded unless case matters, the patterns that lack it.
    private readonly Dictionary<string, List<int>> awaited = [];
    private SymbolKind kindsSeen;
    private Alphabet? lastAlphabet;
    private TextBlock? lastRevisited;
    private KeyUsage? usage;

    private bool IsRegex => query.Syntax == PatternSyntax.Regex;

    /// <summary>When a pattern meets a new alphabet.</summary>
    /// <param name="pattern">Its number.</param>
    /// <param name="strands">What it was bound as there.</param>
    /// <param name="text">The block.</param>
    /// <param name="isIndexed">
    /// An index lists only the symbols that it holds; a reader may list all that its format has.
    /// </param>
    public void Observe(int pattern, BoundPattern[] strands, TextBlock text, bool isIndexed)
    {
        if (isComplete[pattern])
        {
            return;
        }

        KeyUsage? used = isIndexed ? null : UsedKeys(text);
        bool isBoundWhole = strands is [{ IsReverse: false, IsLiteral: true }, ..];
        bool isSeenWhole = isBoundWhole && (used is null || Array.TrueForAll(strands[0].Keys, used.Has));
        if (isSeenWhole || IsEachTermSeen(strands, text, used))
        {
            isComplete[pattern] = true;
            return;
        }

        List<Term>? absent = AbsentTerms(pattern, text, used);
        if (absent is null)
        {
            return;
        }

        HashSet<int> absentPlaces = [.. absent.Select(term => term.Place)];
        lock (lacking)
        {
            kindsSeen |= text.Documents.Kinds;
            List<Term>? before = lacking.GetValueOrDefault(pattern);
            if (before is null)
            {
                Await(pattern, absent);
                Keep(pattern, absent);
            }
            else
            {
                Keep(pattern, before.FindAll(term => absentPlaces.Contains(term.Place)));
            }
        }
    }

    /// <summary>For patterns that are never bound whole. It tells only of symbols that every match needs.</summary>
    public void ObserveUnbound(TextBlock text)
    {
        PatternOptions asPlain = query.Options with { WholeWord = false, Circular = false };
        if (IsRegex && query.Mismatches == 0)
        {
            asPlain = asPlain with { Syntax = PatternSyntax.Literal };
        }

        if (!asPlain.ArePlain)
        {
            return;
        }

        if (text.Alphabet != lastAlphabet)
        {
            lastAlphabet = text.Alphabet;
            for (int pattern = 0; pattern < isComplete.Length; pattern++)
            {
                // Parsing a pattern again for each of many small files would cost more than the search.
                if (!isComplete[pattern] && !IsAwaited(pattern, text) && query.Patterns[pattern].IsPlain(asPlain))
                {
                    Observe(pattern, strands: [], text, isIndexed: false);
                }
            }
        }

        Revisit(text);
    }

    /// <summary>For each block that is scanned, since it may use more of an alphabet than the one before.</summary>
    public void Revisit(TextBlock text)
    {
        lock (lacking)
        {
            if (lacking.Count == 0 || text == lastRevisited)
            {
                return;
            }

            lastRevisited = text;
            KeyUsage used = UsedKeys(text);
            foreach (string symbol in AwaitedIn(text, used))
            {
                awaited.Remove(symbol, out List<int>? patterns);
                foreach (int pattern in patterns!.Where(lacking.ContainsKey))
                {
                    Keep(pattern, lacking[pattern].FindAll(term => IsAbsent(term, text, used)));
                }
            }
        }
    }

    public void Warn(Notices notices)
    {
        if (lacking.Count == 0)
        {
            return;
        }

        List<int> hopeless = [.. lacking.Keys.Where(pattern => !isComplete[pattern]).Order()];
        foreach (int pattern in hopeless.Take(MostNamed))
        {
            Term term = lacking[pattern][0];
            string symbol = term.Members![0];
            string what = term.IsOneSymbol
                ? $"{Wording.Quote(symbol)}, which"
                : $"a class at character {term.Place} with only symbols that";
            notices.Warn($"The pattern {query.Patterns[pattern]} has {what} the data never has.{Advice(symbol)}");
        }

        if (hopeless.Count > MostNamed)
        {
            notices.Warn($"The same goes for {Wording.Count(hopeless.Count - MostNamed, "more pattern")}.");
        }
    }

    /// <summary>Whether it is known what the pattern lacks. Another kind of text cuts it into other symbols.</summary>
    private bool IsAwaited(int pattern, TextBlock text)
    {
        lock (lacking)
        {
            return lacking.ContainsKey(pattern) && kindsSeen == text.Documents.Kinds;
        }
    }

    /// <summary>
    /// As each kind in the block cuts the pattern. Empty if one kind lacks nothing, and null if none can parse it.
    /// </summary>
    private List<Term>? AbsentTerms(int pattern, TextBlock text, KeyUsage? used)
    {
        List<Term>? absent = null;
        foreach (SymbolKind kind in text.Documents.Kinds.Each())
        {
            List<Term>[] strands = IsRegex
                ? Array.ConvertAll(query.Patterns[pattern].Trees(kind, query.Options), RequiredTerms)
                : query.Patterns[pattern].Terms(kind, query.Options);
            if (strands.Length == 0)
            {
                continue;
            }

            List<Term> absentOfKind = strands[0].FindAll(term => IsAbsent(term, text, used));
            if (absentOfKind.Count == 0)
            {
                return [];
            }

            absent ??= [];
            absent.AddRange(absentOfKind);
        }

        return absent;
    }

    /// <summary>The written-out symbols that no match of a tree can do without.</summary>
    private static List<Term> RequiredTerms(PatternNode node) =>
        node switch
        {
            SymbolNode { Set: ListedSet listed } symbol =>
            [
                new Term(listed.Members, symbol.Place) { IsOneSymbol = symbol.Literal is not null },
            ],
            SequenceNode sequence => [.. sequence.Parts.SelectMany(RequiredTerms)],
            RepeatNode { Least: > 0 } repeat => RequiredTerms(repeat.Body),
            _ => [],
        };

    /// <summary>A quick test for patterns with classes or mismatches, which spares parsing them again.</summary>
    private bool IsEachTermSeen(BoundPattern[] strands, TextBlock text, KeyUsage? used)
    {
        bool hasForward = strands.Length > 0 && !strands[0].IsReverse;
        if (query.CaseSensitive || !hasForward || strands[0].Kinds != text.Documents.Kinds)
        {
            return false;
        }

        BoundPattern forward = strands[0];
        for (int offset = 0; offset < forward.Length; offset++)
        {
            bool isSeen = forward.Keys[offset] == BoundPattern.Any;
            foreach (int key in forward.FoldedKeysAt(offset))
            {
                isSeen = isSeen || used is null || used.Has(key);
            }

            if (!isSeen)
            {
                return false;
            }
        }

        return true;
    }

    private string Identity(string symbol) => query.CaseSensitive ? symbol : Symbols.Fold(symbol);

    private void Await(int pattern, List<Term> absent)
    {
        foreach (string symbol in absent.SelectMany(term => term.Members!).Select(Identity))
        {
            awaited.TryAdd(symbol, []);
            awaited[symbol].Add(pattern);
        }
    }

    /// <summary>
    /// It goes through the shorter of the two lists, so that neither many patterns nor many symbols slow it.
    /// </summary>
    private List<string> AwaitedIn(TextBlock text, KeyUsage used)
    {
        int symbolCount = text.Alphabet.Keys(caseSensitive: true).Length - 1;
        IEnumerable<string> listed = Enumerable.Range(1, symbolCount).Select(symbol => Identity(text.Alphabet[symbol]));
        IEnumerable<string> candidates = awaited.Count < symbolCount ? awaited.Keys : listed.Where(awaited.ContainsKey);
        return [.. candidates.Where(symbol => IsPresent(symbol, text, used)).Distinct()];
    }

    private bool IsPresent(string symbol, TextBlock text, KeyUsage? used)
    {
        int key = text.Alphabet.KeyOf(symbol, query.CaseSensitive);
        return key != 0 && (used is null || used.Has(key));
    }

    private bool IsAbsent(Term term, TextBlock text, KeyUsage? used) =>
        term.Members is not null && !Array.Exists(term.Members, symbol => IsPresent(symbol, text, used));

    private void Keep(int pattern, List<Term> absent)
    {
        if (absent.Count > 0)
        {
            lacking[pattern] = absent;
            return;
        }

        lacking.Remove(pattern);
        isComplete[pattern] = true;
    }

    private KeyUsage UsedKeys(TextBlock text)
    {
        KeyUsage? last = usage;
        if (last?.Text != text)
        {
            last = new KeyUsage(text, query.CaseSensitive);
            usage = last;
        }

        return last;
    }

    private string Advice(string symbol)
    {
        bool isLiteral = query.Syntax == PatternSyntax.Literal;
        bool isAmbiguityCode = kindsSeen.HasFlag(SymbolKind.Nucleotides) && Nucleotides.IsAmbiguityCode(symbol);
        if (isLiteral && isAmbiguityCode)
        {
            return " To read it as an ambiguity code, add -Syntax Iupac.";
        }

        if (IsRegex && isAmbiguityCode)
        {
            return " A regular expression has no ambiguity codes: write a class, or use -Syntax Iupac.";
        }

        if (IsRegex && kindsSeen == SymbolKind.Tokens)
        {
            return " The data is tokens, so an atom is a whole token. To look inside one, use slashes: /colou?r/.";
        }

        if (isLiteral && symbol[0] is '?' or '[')
        {
            return " To read it as a wildcard, add -Syntax Wildcard.";
        }

        if (isLiteral && symbol[0] is '\\' or '{' or '|' or '*' or '+' or '^')
        {
            return " To read the pattern as a regular expression, add -Syntax Regex.";
        }

        if (symbol is [>= 'ﬀ' and <= 'ﬆ'])
        {
            return $" OCR text holds a ligature as its letters: write {symbol.Normalize(NormalizationForm.FormKC)}.";
        }

        if (symbol.AsSpan().ContainsAny('\'', '’'))
        {
            return " The straight apostrophe ' and the curly ’ are different symbols: try the other, or -Ignore "
                + "Punctuation.";
        }

        if (kindsSeen == SymbolKind.Tokens && !Symbols.IsOneCharacter(symbol))
        {
            return " The data is tokens: white space parts those of a pattern, and each must be whole.";
        }

        return query.CaseSensitive ? " Mind its case, or leave out -CaseSensitive." : "";
    }
}
