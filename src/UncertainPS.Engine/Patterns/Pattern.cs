using UncertainPS.Patterns.Automata;
using UncertainPS.Patterns.Parsing;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>
/// What the user looks for, before it meets any data. Each kind of document cuts it into symbols in its own way, and
/// some kinds may be unable to: <c>Al?ce</c> is sound for a page, and means nothing in a transcript beside it.
/// </summary>
internal sealed class Pattern
{
    public const int Longest = 1_000_000;

    private readonly string normalized;

    // Each character is then a symbol, so a literal pattern needs no parsing.
    private readonly bool isPrintableAscii;

    public Pattern(string text, string? name = null)
    {
        Text = text;
        Name = name;
        isPrintableAscii = !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        try
        {
            CheckLength(text);
            normalized = isPrintableAscii ? text : Symbols.Normalize(text);
        }
        catch (UncertainException fault)
        {
            string subject = name is null ? "A pattern" : $"The pattern {Wording.Quote(name)}";
            throw new UncertainException(ErrorId.InvalidPattern, $"{subject} cannot be used: {fault.Message}");
        }
    }

    public string Text { get; }

    public string? Name { get; }

    /// <summary>
    /// From a table's second column of patterns, such as <c>index2</c>: what to seek in a read's mate.
    /// </summary>
    public string? MateText { get; init; }

    /// <summary>For some kind of document, so far. It spares the other patterns a second parse.</summary>
    public bool HasFailedToParse { get; private set; }

    /// <summary>A plain pattern has no more terms than this, for any kind of document.</summary>
    public int MostSymbols => normalized.Length;

    /// <summary>A plain pattern is a row of terms, each scored on one position. Any other needs an automaton.</summary>
    public bool IsPlain(PatternOptions options) =>
        options.ArePlain && !(options.Syntax == PatternSyntax.Iupac && PatternParser.HasIupacExtensions(normalized));

    /// <summary>
    /// Refuses what no kind of document could parse. A fault that depends on the kind waits for the search's end.
    /// </summary>
    public void Check(PatternOptions options)
    {
        if (options is { Syntax: PatternSyntax.Literal, BothStrands: false, ArePlain: true })
        {
            return;
        }

        UncertainException? fault = FaultAs(SymbolKind.Characters, options);
        if (fault is not null && FaultAs(SymbolKind.Tokens, options) is not null)
        {
            throw fault;
        }
    }

    /// <summary>Null if documents of this kind can parse the pattern.</summary>
    public UncertainException? FaultAs(SymbolKind kind, PatternOptions options)
    {
        UncertainException? fault;
        if (IsPlain(options))
        {
            TryParse(() => ParseTerms(kind, options), out fault);
        }
        else
        {
            TryParse(() => Compile(kind, options, number: 0), out fault);
        }

        return fault;
    }

    /// <summary>A plain pattern's terms on each strand. No strands if this kind cannot parse it.</summary>
    public List<Term>[] Terms(SymbolKind kind, PatternOptions options) =>
        TryParse(() => ParseTerms(kind, options), out _);

    /// <summary>
    /// Any pattern's tree on each strand, with its options written in. None if this kind cannot parse it.
    /// </summary>
    public PatternNode[] Trees(SymbolKind kind, PatternOptions options) =>
        TryParse(() => ParseTrees(kind, options), out _);

    /// <summary>Any pattern's matcher on each strand. None if this kind cannot parse it.</summary>
    /// <param name="number">The pattern's number in the query.</param>
    public AutomatonMatcher[] Automata(SymbolKind kind, PatternOptions options, int number) =>
        TryParse(() => Compile(kind, options, number), out _);

    /// <summary>
    /// A plain pattern as it can occur in a block: once for each strand, and more if the block mixes kinds of document
    /// that cut the pattern differently.
    /// </summary>
    /// <param name="number">The pattern's number in the query.</param>
    public BoundPattern[] Bind(Alphabet alphabet, SymbolKind kinds, PatternOptions options, int number = 0)
    {
        bool isLiteral = options is { Syntax: PatternSyntax.Literal, BothStrands: false, Mismatches: 0 };
        if (isPrintableAscii && isLiteral && kinds is SymbolKind.Characters or SymbolKind.Nucleotides)
        {
            return BindAscii(alphabet, kinds, options.CaseSensitive, number);
        }

        var all = new List<BoundPattern>();
        foreach (SymbolKind kind in kinds.Each())
        {
            List<Term>[] strands = Terms(kind, options);
            for (int strand = 0; strand < strands.Length; strand++)
            {
                AddOrShare(
                    all,
                    BoundPattern.Of(strands[strand], isReverse: strand > 0, kind, alphabet, options, number)
                );
            }
        }

        return [.. all];
    }

    /// <summary>The same fault, naming this pattern.</summary>
    public UncertainException Blame(UncertainException fault) => fault.At($"The pattern {this}");

    public override string ToString() =>
        Name is null ? Wording.Quote(Text) : $"{Wording.Quote(Name)} ({Wording.Quote(Text)})";

    private static void CheckLength(string text)
    {
        if (text.Length == 0)
        {
            throw new UncertainException(ErrorId.InvalidPattern, "it is empty. A pattern needs at least one symbol.");
        }

        if (text.Length > Longest)
        {
            throw new UncertainException(
                ErrorId.InvalidPattern,
                $"it has {Wording.Count(text.Length, "character")}, and the limit is {Wording.Number(Longest)}."
            );
        }
    }

    /// <summary>Kinds that cut the pattern alike share one bound pattern, and so one scan.</summary>
    private static void AddOrShare(List<BoundPattern> all, BoundPattern? bound)
    {
        if (bound is null)
        {
            return;
        }

        BoundPattern? same = all.Find(bound.HasSameTerms);
        if (same is null)
        {
            all.Add(bound);
        }
        else
        {
            same.Kinds |= bound.Kinds;
        }
    }

    private BoundPattern[] BindAscii(Alphabet alphabet, SymbolKind kind, bool caseSensitive, int number)
    {
        string text = kind == SymbolKind.Nucleotides ? normalized.Replace('U', 'T').Replace('u', 't') : normalized;
        int[]? keys = alphabet.KeysOfAscii(text, caseSensitive);
        return keys is null
            ? []
            : [new BoundPattern(keys, alphabet, caseSensitive) { PatternNumber = number, Kinds = kind }];
    }

    private TStrand[] TryParse<TStrand>(Func<TStrand[]> parse, out UncertainException? fault)
    {
        try
        {
            fault = null;
            return parse();
        }
        catch (UncertainException thrown)
        {
            fault = Blame(thrown);
            HasFailedToParse = true;
            return [];
        }
    }

    private List<Term>[] ParseTerms(SymbolKind kind, PatternOptions options)
    {
        List<Term> forward = PatternParser.ParseTerms(normalized, options.Syntax, kind);
        List<Term>[] strands = options.BothStrands ? [forward, Nucleotides.ReverseComplement(forward)] : [forward];
        return kind == SymbolKind.Nucleotides
            ? Array.ConvertAll(strands, strand => strand.ConvertAll(Nucleotides.WithoutUracil))
            : strands;
    }

    private PatternNode[] ParseTrees(SymbolKind kind, PatternOptions options)
    {
        var folding = SymbolFolding.For(options, kind);
        PatternNode forward = PatternParser.ParseTree(normalized, options.Syntax, kind, folding);
        PatternNode[] strands = options.BothStrands
            ? [forward, TreeRewriting.ReverseComplement(forward, folding)]
            : [forward];
        if (kind == SymbolKind.Nucleotides)
        {
            strands = Array.ConvertAll(strands, strand => TreeRewriting.WithoutUracil(strand, folding));
        }

        strands = Array.ConvertAll(strands, new OptionRewriter(options, kind).Apply);
        if (strands[0].Longest == 0 && !IsPlain(options))
        {
            string cause = forward.Longest == 0 ? "it has no symbol" : "-Ignore passes over all of its symbols";
            throw new UncertainException(ErrorId.InvalidPattern, $"{cause}, and a match is never empty.");
        }

        return strands;
    }

    private AutomatonMatcher[] Compile(SymbolKind kind, PatternOptions options, int number) =>
        [
            .. ParseTrees(kind, options)
                .Select(
                    (tree, strand) =>
                        new AutomatonMatcher(this, tree, options, kind)
                        {
                            PatternNumber = number,
                            IsReverse = strand > 0,
                        }
                ),
        ];
}
