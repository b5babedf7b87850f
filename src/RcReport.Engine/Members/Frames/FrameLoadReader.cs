using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The keys of a load on a frame.</summary>
internal static class FrameLoadKeys
{
    public static readonly Key<Measure?> Force = new(
        "force",
        Form.Quantity(NumberRange.Force),
        "A force of case W or E on each storey, with direction.",
        "Gaya lateral W atau E pada tiap tingkat, disertai direction."
    );

    public static readonly Key<Axis?> Direction = new(
        "direction",
        StructureKeys.Direction,
        "Of a storey force.",
        "Arah gaya lateral tingkat."
    );

    /// <summary>A load has one of these.</summary>
    public static readonly Key[] Amounts = [.. AnyLoadKeys.Pressures, AnyLoadKeys.Uniform, AnyLoadKeys.Wall, Force];

    public static readonly Dictionary<Key, LoadReach> Reaches = new()
    {
        [PlaceKeys.Beam] = LoadReach.Beams,
        [PlaceKeys.Bay] = LoadReach.Bays,
        [PlaceKeys.Cantilever] = LoadReach.Cantilevers,
    };

    public static readonly KeySet All = new(
        "frame_load",
        [
            AnyLoadKeys.Case,
            AnyLoadKeys.Name,
            .. Amounts,
            AnyLoadKeys.Height,
            Direction,
            .. FrameGridKeys.Choice,
            PlaceKeys.Beam,
            PlaceKeys.Bay,
            PlaceKeys.Part,
            PlaceKeys.Cantilever,
        ]
    );
}

/// <summary>Reads the loads on a frame with a known grid.</summary>
internal sealed class FrameLoadReader(Reading reading, GivenGrid grid)
{
    private readonly PlaceReader places = new(grid);

    private List<int> EveryStorey => [.. Enumerable.Range(0, grid.Heights.Count)];

    /// <summary>Every load that can be read.</summary>
    public List<Load> ReadAll(Node list) => reading.Each(list.Items, Read);

    private Load? Read(Node node)
    {
        var fields = Fields.Open(reading, node, FrameLoadKeys.All);
        var load = AnyLoadReader.Finish(fields, ReadAmount(fields));
        if (load is StoreyForce && !Combination.IsReversible(load.Case))
        {
            throw fields.At(AnyLoadKeys.Case).Error("errors.force_case");
        }

        return load;
    }

    private Load? ReadAmount(Fields fields)
    {
        var amount = fields.OneOf(FrameLoadKeys.Amounts);
        if (amount is null)
        {
            return null;
        }

        if (amount == AnyLoadKeys.Uniform)
        {
            return ReadLineLoad(fields, fields.Required(AnyLoadKeys.Uniform));
        }

        if (amount == AnyLoadKeys.Wall)
        {
            var wall = AnyLoadReader.ReadWall(fields);
            return ReadLineLoad(fields, wall.Weight.Value * wall.Height.Value) with { Wall = wall };
        }

        if (amount == FrameLoadKeys.Force)
        {
            fields.Require(FrameLoadKeys.Direction);
            var force = fields.Required(FrameLoadKeys.Force);
            var direction = fields.Read(FrameLoadKeys.Direction) ?? default;
            return new StoreyForce(force, direction, FrameGridReader.ReadStoreys(fields, grid) ?? EveryStorey);
        }

        var pressure = AnyLoadReader.ReadPressure(fields);
        var given = ReadPlace(fields, [PlaceKeys.Bay, PlaceKeys.Cantilever], isLine: false);
        var part = given.Reach == LoadReach.Bays ? fields.Read(PlaceKeys.Part) : null;
        return new PanelLoad(pressure, given with { Place = given.Place with { Part = part } });
    }

    /// <summary>On secondary beams, `along` still narrows the choice.</summary>
    private BeamLoad ReadLineLoad(Fields fields, Measure intensity)
    {
        var given = ReadPlace(fields, [PlaceKeys.Beam, PlaceKeys.Bay, PlaceKeys.Cantilever], isLine: true);
        var choice = new BeamChoice(null, null, given.Place.Storeys);
        if (given.Reach == LoadReach.Everything || (given.Reach == LoadReach.Bays && !fields.Has(FrameGridKeys.Line)))
        {
            choice = FrameGridReader.ReadChoice(fields, grid, mayBeGround: true);
        }

        return new BeamLoad(intensity, choice, given);
    }

    /// <summary>The first of these keys that is there names the place. Another is then refused as unread.</summary>
    private LoadPlace ReadPlace(Fields fields, Key[] keys, bool isLine)
    {
        var key = Array.Find(keys, fields.Has);
        var reach = key is null ? LoadReach.Everything : FrameLoadKeys.Reaches[key];
        return new LoadPlace(reach, places.Read(fields, key, mayBeGround: isLine));
    }
}
