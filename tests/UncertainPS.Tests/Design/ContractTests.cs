using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncertainPS.Tests.Design;

/// <summary>Scripts must keep working: Contract.txt lists what they rely on, and it may only grow.</summary>
public sealed class ContractTests
{
    [Fact]
    public void Cmdlets_properties_and_error_ids_are_as_promised()
    {
        string listing = Path.Combine(Samples.Repository, "tests", "UncertainPS.Tests", "Design", "Contract.txt");
        string[] promised = File.ReadAllLines(listing);
        List<string> actual = Contract.Lines();

        string[] broken = [.. promised.Except(actual)];
        Assert.True(
            broken.Length == 0,
            $"Scripts rely on these, which are gone or have changed. Put them back.\n{string.Join('\n', broken)}"
        );
        Assert.True(
            promised.Distinct().SequenceEqual(actual.Intersect(promised)),
            "Properties have changed their order, and so have the columns of Export-Csv. Put them back."
        );

        string[] added = [.. actual.Except(promised)];
        if (added.Length > 0)
        {
            string proposal = Path.Combine(Samples.Repository, "artifacts", "Contract.txt");
            File.WriteAllText(proposal, string.Join('\n', actual) + '\n');
            Assert.Fail(
                $"These are new. To promise them for good, copy {proposal} over {listing}.\n{string.Join('\n', added)}"
            );
        }
    }

    [Fact]
    public void Every_error_id_is_raised_somewhere()
    {
        // Code that only tests for an id has it in a pattern or a comparison, never as an argument of its own.
        IEnumerable<string> raised =
            from file in SourceCode.Engine.Concat(SourceCode.Cmdlets)
            from access in file.GetRoot(Engine.Token).DescendantNodes().OfType<MemberAccessExpressionSyntax>()
            where
                access
                    is { Expression: IdentifierNameSyntax { Identifier.Text: nameof(ErrorId) }, Parent: ArgumentSyntax }
            select access.Name.Identifier.Text;
        Assert.Empty(Enum.GetNames<ErrorId>().Except(raised));
    }

    [Fact]
    public void Every_error_id_is_in_the_manual()
    {
        string page = File.ReadAllText(Path.Combine(Samples.Repository, "docs", "errors.md"));
        Assert.All(Enum.GetNames<ErrorId>(), id => Assert.Contains($"`{id}`", page, StringComparison.Ordinal));
    }
}
