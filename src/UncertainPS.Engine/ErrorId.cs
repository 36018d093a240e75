namespace UncertainPS;

/// <summary>Scripts test these names in <c>FullyQualifiedErrorId</c>: add to them, never rename one.</summary>
internal enum ErrorId
{
    // Files.
    PathNotFound,
    FileUnreadable,
    FileUnwritable,
    FileExists,
    OutputIsInput,
    UnknownFormat,
    InvalidGzip,
    InvalidCompression,
    InvalidEncoding,
    InvalidFastq,
    InvalidFasta,
    InvalidSam,
    InvalidBam,
    InvalidGenBank,
    MatesOutOfStep,
    InvalidJsonLines,
    InvalidVcf,
    InvalidAlignment,
    InvalidMatrix,
    InvalidTable,
    InvalidHocr,
    InvalidAlto,
    InvalidOcrResult,
    InvalidPdf,
    NoTextLayer,
    FileEncrypted,
    InvalidTranscript,

    // Uncertain strings.
    InvalidNotation,
    InvalidSymbol,
    InvalidProbability,
    InvalidCorrelation,
    CorrelationCycle,
    LimitExceeded,

    // Queries.
    InvalidPattern,
    InvalidThreshold,
    InvalidRange,
    InvalidDelimiter,
    InvalidSource,
    MissingPattern,
    MissingSource,
    ConflictingParameters,
    ToleranceRequired,
    ExactRelevanceWithCorrelations,

    // Indexes.
    NotAnIndex,
    IndexDamaged,
    IndexTooNew,
    IndexDisposed,
    IndexTooLarge,
    IndexBusy,
    DocumentNotFound,

    // Other machines.
    HostUnavailable,
    HostBusy,
    HostModuleMissing,
    HostIncompatible,
    HostFailed,
}
