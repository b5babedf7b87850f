namespace RcReport.Engine.Codes.Service;

/// <summary>How a span is held at its ends: the rows of Table 9.3.1.1.</summary>
internal enum SpanEnds
{
    SimplySupported,
    OneEndContinuous,
    BothEndsContinuous,
    Cantilever,
}
