namespace RcReport.Engine.Codes.Materials;

/// <summary>How hard sulfate (S), water (W, or P in 2013) and chloride (C) attack the concrete. 0 is not at all.</summary>
internal enum ExposureClass
{
    S0,
    S1,
    S2,
    S3,
    W0,
    W1,
    W2,
    P0,
    P1,
    C0,
    C1,
    C2,
}
