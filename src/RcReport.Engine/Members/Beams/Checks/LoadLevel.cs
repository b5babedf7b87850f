namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// The levels of unfactored load at which deflection is found, in the order in which they are printed.
/// </summary>
internal enum LoadLevel
{
    /// <summary>Dead load alone.</summary>
    Dead,

    /// <summary>Dead load and all the live load.</summary>
    Total,

    /// <summary>Dead load and the share of the live load that stays.</summary>
    Sustained,
}

/// <summary>One value for each level of load.</summary>
internal sealed record ByLoadLevel<T>(T Dead, T Total, T Sustained)
{
    public T this[LoadLevel level] =>
        level switch
        {
            LoadLevel.Dead => Dead,
            LoadLevel.Total => Total,
            _ => Sustained,
        };
}

/// <summary>Goes through the levels of load, and names the values of a list that has one for each.</summary>
internal static class LoadLevels
{
    public static IReadOnlyList<LoadLevel> All { get; } = Enum.GetValues<LoadLevel>();

    /// <summary>Names the three values of a list that is in the order of <see cref="LoadLevel"/>.</summary>
    public static ByLoadLevel<T> Of<T>(IReadOnlyList<T> inOrder) => new(inOrder[0], inOrder[1], inOrder[2]);
}
