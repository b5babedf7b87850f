using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Structures;

/// <summary>How the sheets of floors and frames name axes, load cases and loads.</summary>
internal static class StructureWords
{
    /// <summary>An axis as ids and symbols write it: x or y.</summary>
    public static string Letter(this Axis axis) => axis == Axis.X ? "x" : "y";

    /// <summary>The caption of a load case.</summary>
    public static Message Caption(this LoadCase loadCase) => new($"cases.{loadCase}");

    /// <summary>The user's name for a load, or else the words under a key of the language files.</summary>
    public static object NameOr(this Load load, string key) => load.Name ?? (object)new Message(key);

    /// <summary>Writes the lines of one of the user's loads, which are numbered from 1.</summary>
    public static Sheet ForLoad(this Sheet sheet, int index, Load load) =>
        sheet.For(index + 1, load.Name is null ? null : new("captions.text", load.Name));

    /// <summary>Writes the lines of one load case.</summary>
    public static Sheet ForCase(this Sheet sheet, LoadCase loadCase) => sheet.For($"_{loadCase}", loadCase.Caption());

    /// <summary>Writes the lines of the ribs along one axis.</summary>
    public static Sheet ForRibs(this Sheet sheet, Axis axis) =>
        sheet.For($"_{axis.Letter()}", new("captions.ribs_along", axis.ToString()));
}
