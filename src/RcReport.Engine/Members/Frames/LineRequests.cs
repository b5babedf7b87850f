using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>The size of the bars that design chooses along a line, at the top and at the bottom.</summary>
internal readonly record struct LineSizes(BarSize Top, BarSize Bottom)
{
    public BarSize this[Face face] => face == Face.Top ? Top : Bottom;
}

/// <summary>Says what to ask of design in each zone of a line, so that its types come to agree at the columns.</summary>
internal static class LineRequests
{
    /// <summary>What the user asked for, with the bars or the size given on one side of a column taken on the other too.</summary>
    public static Dictionary<TypeZone, ZoneRequest> ThroughColumns(TypeLine line)
    {
        var requests = line.Zones.ToDictionary(zone => zone, line.Asked);
        foreach (var joint in line.Joints)
        {
            var top = Shared(joint.ConvertAll(end => line.Asked(end).Top));
            var bottom = Shared(joint.ConvertAll(end => line.Asked(end).Bottom));
            foreach (var end in joint)
            {
                requests[end] = requests[end] with { Top = top, Bottom = bottom };
            }
        }

        return requests;
    }

    /// <summary>The requests with a size wherever the user left it open.</summary>
    public static Dictionary<TypeZone, ZoneRequest> InSizes(
        IReadOnlyDictionary<TypeZone, ZoneRequest> requests,
        LineSizes sizes
    )
    {
        static FaceRequest InSize(FaceRequest face, BarSize size) =>
            face is { Layers: null, Size: null } ? face with { Size = size } : face;

        return requests.ToDictionary(
            zone => zone.Key,
            zone =>
                zone.Value with
                {
                    Top = InSize(zone.Value.Top, sizes.Top),
                    Bottom = InSize(zone.Value.Bottom, sizes.Bottom),
                }
        );
    }

    /// <summary>A request that starts from whatever the line has added to a zone's own design.</summary>
    public static ZoneRequest Raised(ZoneRequest request, Cage designed, Cage built)
    {
        var stirrups = request.Stirrups;
        if (built.StirrupDiameter != designed.StirrupDiameter)
        {
            stirrups = stirrups with { Size = built.Stirrups!.Size, IsNone = false };
        }

        return new ZoneRequest(
            Raised(request.Top, designed.Top, built.Top),
            Raised(request.Bottom, designed.Bottom, built.Bottom),
            built.Side == designed.Side ? request.Side : new FaceRequest([new Layer([built.Side!])]),
            stirrups
        );
    }

    /// <summary>Design may add to a count, but cannot mix sizes, so mixed layers are fixed as they are.</summary>
    private static FaceRequest Raised(FaceRequest request, IReadOnlyList<Layer> designed, IReadOnlyList<Layer> built)
    {
        if (Cage.AreSame(designed, built))
        {
            return request;
        }

        var isOneSize = built.All(layer => layer is { Bars: [var only], Depth: null } && only.Size == request.Size);
        var count = built.Sum(layer => layer.Count);
        if (request.Layers is null && isOneSize && count > request.LeastCount)
        {
            return request with { LeastCount = count };
        }

        return new FaceRequest(built);
    }

    private static FaceRequest Shared(List<FaceRequest> faces)
    {
        var given = ThroughBars.Heaviest(faces.Select(face => face.Layers).OfType<IReadOnlyList<Layer>>());
        return given is null ? faces.MaxBy(face => face.Size?.Diameter ?? 0)! : new FaceRequest(given);
    }
}
