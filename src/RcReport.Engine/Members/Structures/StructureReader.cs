using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Structures;

/// <summary>The keys and words that floors and frames share.</summary>
internal static class StructureKeys
{
    public static readonly Form<Axis?> Direction = Form.Word<Axis?>(("x", Axis.X), ("y", Axis.Y));

    public static readonly Form<SupportKind> Restraint = Form.Word(
        ("fixed", SupportKind.Fixed),
        ("pin", SupportKind.Pin)
    );

    /// <summary>The way that a one-way floor or slab spans unless it is told.</summary>
    public static readonly Help ShorterWay = new("the shorter way", "arah yang lebih pendek");

    /// <summary>The shared keys, with the two that each kind declares for itself in their places.</summary>
    public static IReadOnlyList<Key> With(Key stiffness, Key loads) =>
        [
            IdentityKeys.Id,
            .. IdentityKeys.Optional,
            .. BasisKeys.Materials,
            BasisKeys.Exposed,
            BasisKeys.Combinations,
            BasisKeys.Design,
            BasisKeys.SelfWeight,
            stiffness,
            DeflectionKeys.Deflection,
            loads,
            TypeSteelKeys.Bars,
            TypeSteelKeys.Stirrups,
        ];
}

/// <summary>A structure's materials, the steel asked for in all its ribs or beams, and that asked for by type.</summary>
internal sealed record StructureBasis(
    MemberBasis Basis,
    IReadOnlyDictionary<Place, ZoneRequest> Zones,
    Dictionary<string, TypeRequest> Types,
    IReadOnlyList<Entry> ColumnBars,
    IReadOnlyList<Entry> SlabBars
);

/// <summary>Reads what floors and frames share.</summary>
internal static class StructureReader
{
    /// <param name="fields">The floor or the frame.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    /// <param name="hasRibs">A type's stirrups may give the width of its ends.</param>
    public static StructureBasis ReadBasis(Fields fields, Edition? code, bool hasRibs)
    {
        var steel = TypeSteelReader.Open(fields, hasRibs);
        var types = steel.ReadByType();
        var basis = BasisReader.Read(fields, code);
        return new StructureBasis(basis, steel.ReadForEveryType().Zones, types, steel.ColumnBars, steel.SlabBars);
    }

    /// <summary>A structure takes only the code's method, but passes by another that comes from `defaults`.</summary>
    public static DeflectionOptions ReadDeflection(Fields fields)
    {
        var options = fields.Read(DeflectionKeys.Deflection) ?? DeflectionOptions.Usual;
        if (options.Method is DeflectionMethod.Duan or DeflectionMethod.Both && fields.Owns(DeflectionKeys.Deflection))
        {
            fields.Refuse(DeflectionKeys.Deflection, "errors.inapplicable_key", DeflectionKeys.Method.Name);
        }

        return options;
    }

    /// <summary>Refuses loads that no combination takes, and a structure with none. Null if anything was refused.</summary>
    public static T? Close<T>(Fields fields, T structure)
        where T : Structure
    {
        if (fields.IsSound)
        {
            BeamReader.CheckCases(fields, structure.Basis, structure.Cases);
            WarnOfIdleKeys(fields, structure);
        }

        if (!fields.Close())
        {
            return null;
        }

        var basis = structure.Basis with { Warnings = [.. fields.Reading.MemberWarnings] };
        return structure with { Basis = basis };
    }

    private static void WarnOfIdleKeys(Fields fields, Structure structure)
    {
        var idle = new IdleKeys(fields);
        var hasLiveLoad = structure.Cases.Any(loadCase => loadCase is LoadCase.L or LoadCase.Lr or LoadCase.R);
        idle.WarnInsideIf(!structure.HasSelfWeight, ConcreteKeys.Concrete, ConcreteKeys.UnitWeight);
        idle.WarnInsideIf(!hasLiveLoad, DeflectionKeys.Deflection, DeflectionKeys.SustainedLive);
        idle.WarnOfSeismicValues(structure.Basis, structure.Cases);

        var zones = structure.PossibleRequests().ToList();
        IdleBeamKeys.WarnOfStock(idle, zones, choosesBars: zones.Exists(zone => zone.LeavesBarsOpen));
        var hasNoStirrups = zones.TrueForAll(zone => zone.Stirrups.IsNone);
        idle.WarnInsideIf(hasNoStirrups, SteelKeys.Steel, SteelKeys.StirrupYield);
    }
}
