using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>What the user looks for, before it meets any data.</summary>
internal sealed class Pattern
{
    public const int Longest = 1_000_000;

    private readonly string normal;

    // Each character is a symbol, so a literal reading needs no parsing.
    private readonly bool isPlain;

    public Pattern(string text, string? name = null)
    {
        Text = text;
        Name = name;
        isPlain = !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        try
        {
            normal =
                text.Length == 0
                    ? throw new UncertainException(
                        ErrorId.InvalidPattern,
                        "it is empty. A pattern needs at least one symbol."
                    )
                : text.Length > Longest
                    ? throw new UncertainException(
                        ErrorId.InvalidPattern,
                        $"it has {Wording.Count(text.Length, "character")}, and the limit is {Wording.Number(Longest)}."
                    )
                : isPlain ? text
                : Symbols.Normalize(text);
        }
        catch (UncertainException fault)
        {
            throw new UncertainException(
                ErrorId.InvalidPattern,
                $"{(name is null ? "A pattern" : $"The pattern {Wording.Quote(name)}")} cannot be used: {fault.Message}"
            );
        }
    }

    public string Text { get; }

    public string? Name { get; }

    /// <summary>From a table's second column of patterns, such as <c>index2</c>: what to seek in a read's mate.</summary>
    public string? MateText { get; init; }

    /// <summary>For some kind of document, so far. It spares the other patterns a second parse.</summary>
    public bool HasFailedToRead { get; private set; }

    /// <summary>No reading has more symbols than this.</summary>
    public int MostSymbols => normal.Length;

    /// <summary>Refuses at once what no kind of document could read. A fault that depends on the kind waits for the end of the search.</summary>
    public void Check(PatternOptions options)
    {
        if (options is { Syntax: PatternSyntax.Literal, BothStrands: false })
        {
            return;
        }

        if (
            FaultAs(SymbolKind.Characters, options) is UncertainException fault
            && FaultAs(SymbolKind.Tokens, options) is not null
        )
        {
            throw fault;
        }
    }

    /// <summary>The terms as documents of one kind see them: those of the forward strand, then of the reverse one if it is sought.</summary>
    public List<Term>[] Read(SymbolKind kind, PatternOptions options)
    {
        try
        {
            List<Term> terms = PatternParser.Parse(normal, options.Syntax, kind);
            List<Term>[] strands = options.BothStrands ? [terms, Nucleotides.ReverseComplement(terms)] : [terms];
            return kind == SymbolKind.Nucleotides
                ? Array.ConvertAll(strands, strand => strand.ConvertAll(Nucleotides.WithoutUracil))
                : strands;
        }
        catch (UncertainException fault)
        {
            throw fault.At($"The pattern {this}");
        }
    }

    /// <summary>The readings that can occur in a block: one for each strand, and more if it mixes kinds of document that cut the pattern differently.</summary>
    public BoundPattern[] Bind(Alphabet alphabet, SymbolKind kinds, PatternOptions options, int number = 0)
    {
        if (
            isPlain
            && options is { Syntax: PatternSyntax.Literal, BothStrands: false, Mismatches: 0 }
            && kinds is SymbolKind.Characters or SymbolKind.Nucleotides
        )
        {
            string text = kinds == SymbolKind.Nucleotides ? normal.Replace('U', 'T').Replace('u', 't') : normal;
            return alphabet.KeysOfAscii(text, options.CaseSensitive) is int[] keys
                ? [new BoundPattern(keys, alphabet, options.CaseSensitive) { PatternNumber = number, Kinds = kinds }]
                : [];
        }

        var readings = new List<BoundPattern>();
        foreach (SymbolKind kind in kinds.Each())
        {
            List<Term>[] strands = TryRead(kind, options, out _);
            for (int strand = 0; strand < strands.Length; strand++)
            {
                if (
                    BoundPattern.Of(strands[strand], isReverse: strand > 0, kind, alphabet, options, number)
                    is not BoundPattern reading
                )
                {
                    continue;
                }

                if (readings.Find(reading.HasSameTerms) is BoundPattern same)
                {
                    same.Kinds |= kind;
                }
                else
                {
                    readings.Add(reading);
                }
            }
        }

        return [.. readings];
    }

    public override string ToString() =>
        Name is null ? Wording.Quote(Text) : $"{Wording.Quote(Name)} ({Wording.Quote(Text)})";

    /// <summary>No strands if this kind cannot read it: Al?ce is sound for a page, and means nothing in a transcript beside it.</summary>
    public List<Term>[] TryRead(SymbolKind kind, PatternOptions options, out UncertainException? fault)
    {
        try
        {
            fault = null;
            return Read(kind, options);
        }
        catch (UncertainException thrown)
        {
            (fault, HasFailedToRead) = (thrown, true);
            return [];
        }
    }

    public UncertainException? FaultAs(SymbolKind kind, PatternOptions options)
    {
        TryRead(kind, options, out UncertainException? fault);
        return fault;
    }
}
