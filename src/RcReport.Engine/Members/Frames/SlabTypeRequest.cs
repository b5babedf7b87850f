using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Members.Slabs.Input;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The keys of a frame's `slab` that only the design of its panels needs.</summary>
internal static class FrameSlabKeys
{
    public static readonly Key<Measure?> Cover = Slabs.Input.SlabKeys.Cover;

    public static readonly Key<ByAxis<DirectionRequest>?> Bars = new(
        "bars",
        SlabBarKeys.MainAndCross,
        "Of every panel, such as D10, D10-150 or the mesh M8-150.",
        "Tulangan semua panel, misalnya D10, D10-150, atau jaring kawat M8-150."
    )
    {
        Assumed = new("designed", "didesain"),
    };
}

/// <summary>The bars that a frame gives one type of slab: the main ones as X, and the cross ones as Y.</summary>
internal sealed record SlabTypeRequest(string Name, ByAxis<DirectionRequest>? Bars, Location Location)
{
    /// <summary>From the entries of a frame's `bars` that name types of slab.</summary>
    public static List<SlabTypeRequest> ReadAll(Reading reading, IReadOnlyList<Entry> entries) =>
        [
            .. entries.Select(entry => new SlabTypeRequest(
                entry.Key.Value.ToUpperInvariant(),
                reading.Try(() => SlabBarKeys.MainAndCross.Read(reading, entry.Value)),
                entry.Key.Location
            )),
        ];

    /// <summary>Refuses, or warns of, what a frame says about slabs that it does not design.</summary>
    public static void Check(Fields fields, Frame frame)
    {
        if (frame.Slab is { } slab && frame.Members.HasFlag(MemberSorts.Slabs))
        {
            if (!SlabReader.HasRoomForBars(frame.Basis.Code, slab.Thickness, slab.Cover))
            {
                fields.Refuse(FramePartKeys.Slab, "errors.slab_cover");
            }

            return;
        }

        var idle = new IdleKeys(fields);
        idle.WarnInsideIf(true, FramePartKeys.Slab, FrameSlabKeys.Cover);
        idle.WarnInsideIf(true, FramePartKeys.Slab, FrameSlabKeys.Bars);
        foreach (var type in frame.SlabTypes)
        {
            fields.Reading.Refuse(type.Location, new("errors.slabs_not_designed", type.Name));
        }
    }
}
