using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UncertainPS.Tests.Design;

/// <summary>
/// Each folder of the engine uses only those above it in the table of ARCHITECTURE.md. A type belongs to the folder of its file,
/// since public types all have the root namespace. The source is judged, because compiled code keeps no trace of a constant.
/// </summary>
public sealed partial class LayerTests
{
    // Files in the engine's root come before every folder.
    private static readonly List<string> Layers =
    [
        "",
        .. FolderRow()
            .Matches(File.ReadAllText(Path.Combine(Samples.Repository, "ARCHITECTURE.md")).Split("## The cmdlets")[0])
            .Select(row => row.Groups[1].Value),
    ];

    [Fact]
    public void The_architecture_lists_every_folder() =>
        Assert.Equal(SourceCode.Engine.Select(FolderOf).Distinct().Order(), Layers.Order());

    [Fact]
    public void Each_folder_uses_only_those_above_it()
    {
        string[] violations = Violations(SourceCode.Engine);
        Assert.True(violations.Length == 0, string.Join('\n', violations));
    }

    [Theory]
    [InlineData("class Early { Late field; }", "Late")]
    [InlineData("class Early { int Size() => Late.Size; }", "Late")]
    [InlineData("class Early { object Make() => new UncertainPS.Late(); }", "Late")]
    [InlineData("class Early { int Double() => 1.Twice(); }", "Twice")]
    [InlineData("class Early { int Late; int Get() => Late; }", null)]
    public void A_use_is_seen_whatever_its_namespace(string early, string? used)
    {
        SyntaxTree[] files =
        [
            SourceCode.Parse("Text/Early.cs", $"namespace UncertainPS.Text; {early}"),
            SourceCode.Parse(
                "Search/Late.cs",
                "namespace UncertainPS; class Late { public const int Size = 1; Text.Early allowed; } static class More { public static int Twice(this int n) => 2 * n; }"
            ),
        ];
        Assert.Equal(
            used is null ? [] : [$"Text/Early.cs, line 1, uses {used} from Search/Late.cs"],
            Violations(files)
        );
    }

    [Fact]
    public void The_engine_references_only_the_runtime() =>
        Assert.All(typeof(UncertainString).Assembly.GetReferencedAssemblies(), reference =>
            Assert.Matches(@"^(System(?!\.Management)|Microsoft\.Win32)\b", reference.Name)
        );

    [GeneratedRegex(@"^\| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex FolderRow();

    private static string FolderOf(SyntaxTree file) => file.FilePath.Split('/') is [string folder, _, ..] ? folder : "";

    private static int LayerOf(SyntaxTree file) => Layers.IndexOf(FolderOf(file));

    private static string[] Violations(SyntaxTree[] files)
    {
        var compilation = CSharpCompilation.Create(
            "Engine",
            files,
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]
        );

        // Code reaches another folder by naming a type or an extension method. Binding is slow, so only the names that a later folder declares are bound.
        ILookup<string, int> declaredIn = files
            .SelectMany(file => DeclaredNames(file).Select(name => (name, file)))
            .ToLookup(pair => pair.name, pair => LayerOf(pair.file));
        return
        [
            .. from file in files
            let model = compilation.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where declaredIn[name.Identifier.Text].Any(layer => layer > LayerOf(file))
            let meaning = model.GetSymbolInfo(name)
            let home = (meaning.Symbol ?? meaning.CandidateSymbols.FirstOrDefault())
                is { } symbol
                    and not INamespaceSymbol
                ? symbol.Locations.FirstOrDefault()?.SourceTree
                : null
            where home is not null && LayerOf(home) > LayerOf(file)
            select $"{file.FilePath}, line {name.GetLocation().GetLineSpan().StartLinePosition.Line + 1}, uses {name.Identifier.Text} from {home.FilePath}",
        ];
    }

    private static IEnumerable<string> DeclaredNames(SyntaxTree file) =>
        file.GetRoot()
            .DescendantNodes()
            .Select(node =>
                node switch
                {
                    BaseTypeDeclarationSyntax type => type.Identifier.Text,
                    DelegateDeclarationSyntax type => type.Identifier.Text,
                    MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] } method
                        when first.Modifiers.Any(SyntaxKind.ThisKeyword) => method.Identifier.Text,
                    _ => null,
                }
            )
            .OfType<string>();
}
