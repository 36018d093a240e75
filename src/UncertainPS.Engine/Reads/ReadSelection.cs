using UncertainPS.Sources;

namespace UncertainPS.Reads;

/// <summary>
/// The reads of a file that an earlier search named. The others are still read, so that mates stay in step.
/// </summary>
internal sealed class ReadSelection(SelectedSource source, Notices notices)
{
    private bool hasWarned;

    /// <summary>Opens a file as the earlier search read its own, but with the records kept.</summary>
    public Source Open(string path)
    {
        var searched = (FileSource)source.Whole;
        return new FileSource(path, searched.Options with { KeepRecords = true }, notices);
    }

    public bool Admit(in Read read)
    {
        DocumentName name = read.Name;
        WarnIfRepeated(name);
        return source.Admit(name);
    }

    /// <summary>A pair stays together if either mate was named.</summary>
    public bool Admit(in Read first, in Read second)
    {
        bool isFirstNamed = Admit(first);
        bool isSecondNamed = source.Admit(second.Name);
        return isFirstNamed || isSecondNamed;
    }

    private void WarnIfRepeated(DocumentName name)
    {
        if (!hasWarned && source.HasAdmitted(name))
        {
            hasWarned = true;
            notices.Warn(
                $"{source.Name} has several reads named {Wording.Quote(name.Id)}. "
                    + "A piped result stands for every read of its name."
            );
        }
    }
}
