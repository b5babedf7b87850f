namespace RcReport.Engine.Members.Frames;

/// <summary>Says where each load of a frame stands, for the table of loads.</summary>
internal sealed class LoadPlaceNames(Frame frame)
{
    /// <summary>Storeys counted from 0, of which the first may be the tie beams.</summary>
    public Message Storeys(IReadOnlyList<int> storeys)
    {
        if (storeys[0] == LoadPlace.Ground)
        {
            return storeys.Count == 1
                ? new("loads.tie_beams")
                : new("loads.tie_beams_and", Storeys([.. storeys.Skip(1)]));
        }

        return storeys.Count == frame.Storeys.Count && storeys.Count > 1
            ? new("loads.every_storey")
            : new("loads.storeys", storeys.Select(storey => storey + 1).ToList());
    }

    public Message Of(PanelLoad load)
    {
        var storeys = Storeys(load.Storeys);
        var isOnWholeFloors = load.Panels.Count == load.Storeys.Sum(storey => frame.Floors[storey].Panels.Count);
        return load.Given.Reach switch
        {
            LoadReach.Bays => new("loads.on_bays", load.Given.Place.ToString(), storeys),
            LoadReach.Cantilevers => new("loads.on_cantilevers", load.Given.Place.ToString(), storeys),
            _ => isOnWholeFloors ? storeys : new("loads.under_sky", storeys),
        };
    }

    public Message Of(BeamLoad load)
    {
        var storeys = Storeys(load.Storeys);
        var ranges = load.Given.Place.ToString();
        return load.Given.Reach switch
        {
            LoadReach.Beams => new("loads.on_beams", ranges, storeys),
            LoadReach.Bays => new("loads.on_secondary", ranges, storeys),
            LoadReach.Cantilevers => new("loads.on_tips", ranges, storeys),
            _ => new("loads.on_lines", LinesOf(load), storeys),
        };
    }

    private static List<string> LinesOf(BeamLoad load)
    {
        var lines = load.Stretches.Select(one => one.Span.Line.Grid!.Value).Concat(load.Ties.Select(tie => tie.Line));
        return [.. lines.Distinct().OrderBy(line => (line.Along, line.Index)).Select(line => line.ToString())];
    }
}
