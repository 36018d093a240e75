using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>The <see cref="Rehearsal"/> of a build: a dense index in memory.</summary>
internal static class BuildRehearsal
{
    private static readonly Rehearsal Once = new(() => Run().Dispose());

    public static void Start() => _ = Once.Start();

    public static UncertainIndex Run()
    {
        using var builder = new IndexBuilder(new IndexSettings(Threshold.Default), workers: 1, CancellationToken.None);
        builder.Add(RehearsalText.Make().Slice);
        return builder.Finish();
    }
}
