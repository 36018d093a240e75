using System.Runtime.Loader;
using UncertainPS.Formats;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Tests.Formats;

public class PrivateLibrariesTests
{
    [Fact]
    public void A_library_works_without_entering_the_shared_context()
    {
        using ICsvRecords records = PrivateLibraries.Get<ICsvLibrary>().Open(new StringReader("a;\"b;c\"\n"), ';');

        Assert.True(records.Read());
        Assert.Equal("b;c", records[1].ToString());
        Assert.DoesNotContain(AssemblyLoadContext.Default.Assemblies, assembly =>
            assembly.GetName().Name == "Sylvan.Data.Csv"
        );
        Assert.False(File.Exists(Path.Combine(AppContext.BaseDirectory, "Sylvan.Data.Csv.dll")));
    }
}
