using UncertainPS.Formats;

namespace UncertainPS.Tests.Formats;

/// <summary>For tests of files that hold one document.</summary>
public abstract class ReaderTests : FormatTests
{
    protected static UncertainMatch First(string pattern, UncertainString document) =>
        Engine.Find(pattern, 0, document)[0];

    protected static UncertainString ReadFile(string path) => Assert.Single(Engine.Read(path));

    protected UncertainString Read(
        string content,
        string name = "input",
        UncertainFormat format = UncertainFormat.Auto
    ) => Assert.Single(Engine.Read(Scratch.Write(name, content), new ReadOptions { Format = format }, Notices));

    private protected void Refused(ErrorId id, string content, UncertainFormat format, params string[] phrases) =>
        Engine.Fails(
            id,
            () => Engine.Read(Scratch.Write("input", content), new ReadOptions { Format = format }),
            [Scratch.PathOf("input"), .. phrases]
        );
}
