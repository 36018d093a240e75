namespace UncertainPS.Text;

/// <summary>
/// How a block joins its neighbours when a long document was cut. The pieces overlap, and each block <em>owns</em> the
/// starts from <see cref="OwnedStart"/> to before <see cref="OwnedEnd"/>, so a match is reported once and has a margin
/// on either side.
/// </summary>
/// <param name="FirstOffset">How far into the first document the block begins.</param>
/// <param name="Resumes">The first document began in the block before.</param>
/// <param name="Continues">The last document goes on in the next block.</param>
internal readonly record struct Seams(long FirstOffset, int OwnedStart, int OwnedEnd, bool Resumes, bool Continues);
