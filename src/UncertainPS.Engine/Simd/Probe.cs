namespace UncertainPS.Simd;

/// <summary>A pattern position that wants one symbol: its distance from the start, and that symbol's byte.</summary>
internal readonly record struct Probe(int Offset, byte Wanted);

/// <summary>A pattern position that wants any symbol of a class.</summary>
/// <param name="Offset">Its distance from the start.</param>
/// <param name="Wanted">The bytes of the class's symbols.</param>
/// <param name="Discount">
/// Comes off a penalty, since several symbols together are likelier than one. The highest penalty means that no other
/// symbol is possible, and gets no discount.
/// </param>
internal readonly record struct ClassProbe(int Offset, ByteClass Wanted, byte Discount);
