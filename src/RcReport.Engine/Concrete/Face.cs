namespace RcReport.Engine.Concrete;

/// <summary>The top or the bottom of a section.</summary>
internal enum Face
{
    Top,
    Bottom,
}

/// <summary>What follows from a face: its opposite, its name, and the moment that puts it in tension.</summary>
internal static class Faces
{
    public static IReadOnlyList<Face> Both { get; } = [Face.Top, Face.Bottom];

    public static Face Opposite(this Face face) => face == Face.Top ? Face.Bottom : Face.Top;

    /// <summary>The face's word in ids and in the language files.</summary>
    public static string Key(this Face face) => face == Face.Top ? "top" : "bottom";

    /// <summary>Names the sign of moment that puts this face in tension, at a place.</summary>
    public static Message Bending(this Face tension, IPlace zone) =>
        new(tension == Face.Bottom ? "captions.sagging" : "captions.hogging", zone);

    /// <summary>The sign of the moment that puts this face in tension: +1 for sagging, −1 for hogging.</summary>
    public static int Sign(this Face tension) => tension == Face.Bottom ? 1 : -1;
}
