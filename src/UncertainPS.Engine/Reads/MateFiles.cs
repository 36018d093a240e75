using UncertainPS.Sources;
using UncertainPS.Storage;

namespace UncertainPS.Reads;

/// <summary>The files of second mates. The first goes with the first source, and so on.</summary>
internal sealed class MateFiles(IEnumerable<string> paths, Func<string, Source> open)
{
    private const string Advice = "Give -MatePath one file for each file of reads, in the same order.";

    private readonly Queue<string> waiting = new(paths);

    public Source OpenFor(Source reads) => open(PathFor(reads));

    /// <summary>Takes the next file.</summary>
    public string PathFor(Source reads)
    {
        if (!waiting.TryDequeue(out string? path))
        {
            throw new UncertainException(ErrorId.ConflictingParameters, $"{reads.Name} has no file of mates. {Advice}");
        }

        if (FileIdentity.AreSame(path, reads.Name))
        {
            throw new UncertainException(ErrorId.ConflictingParameters, $"{path} is given as its own mate. {Advice}");
        }

        return path;
    }

    public void CheckAllUsed()
    {
        if (waiting.Count > 0)
        {
            throw new UncertainException(
                ErrorId.ConflictingParameters,
                $"{waiting.Peek()} has no file of first mates. {Advice}"
            );
        }
    }
}
