using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UncertainPS.Tests.Support;

/// <summary>The product's source, parsed. Each file is named by its path inside its project.</summary>
internal static class SourceCode
{
    public static SyntaxTree[] Engine => field ??= Parse("UncertainPS.Engine");

    public static SyntaxTree[] Cmdlets => field ??= Parse("UncertainPS.Cmdlets");

    public static SyntaxTree Parse(string path, string text) =>
        CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(LanguageVersion.Preview), path);

    private static SyntaxTree[] Parse(string project)
    {
        string folder = Path.Combine(Samples.Repository, "src", project);
        return
        [
            .. Directory
                .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                .Select(file => Parse(Path.GetRelativePath(folder, file).Replace('\\', '/'), File.ReadAllText(file))),
        ];
    }
}
