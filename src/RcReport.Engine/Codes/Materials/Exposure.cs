namespace RcReport.Engine.Codes.Materials;

/// <summary>What a member's faces are open to, which sets its cover and its limit on cracking.</summary>
internal enum Exposure
{
    /// <summary>Neither weather nor ground.</summary>
    Interior,

    /// <summary>Weather, or ground that is filled against it later.</summary>
    Weather,

    /// <summary>Cast against the ground, and in contact with it for good.</summary>
    Soil,
}
