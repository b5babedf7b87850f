namespace RcReport.Engine.Codes.Seismic;

/// <summary>The class of moment frame (sistem rangka pemikul momen) that a beam belongs to.</summary>
internal enum SeismicSystem
{
    /// <summary>Ordinary (biasa): 18.3.</summary>
    SRPMB,

    /// <summary>Intermediate (menengah): 18.4.</summary>
    SRPMM,

    /// <summary>Special (khusus): 18.6 and 18.8.</summary>
    SRPMK,
}
