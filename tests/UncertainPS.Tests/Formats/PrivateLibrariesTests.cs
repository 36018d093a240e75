using System.Runtime.Loader;

namespace UncertainPS.Tests.Formats;

public sealed class PrivateLibrariesTests : ReaderTests
{
    [Fact]
    public void A_library_works_without_entering_the_shared_context()
    {
        // Only the HTML library knows this character reference.
        UncertainString page = Read("<div class='ocr_page'><span class='ocrx_word'>a&notinva;b</span></div>");

        Assert.Equal("a∉b", page.BestGuess);
        Assert.DoesNotContain(AssemblyLoadContext.Default.Assemblies, assembly =>
            assembly.GetName().Name == "AngleSharp"
        );
        Assert.False(File.Exists(Path.Combine(AppContext.BaseDirectory, "AngleSharp.dll")));
    }
}
