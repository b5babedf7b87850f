using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Imports.Model.Tables;
using RcReport.Engine.Input;

namespace RcReport.Engine.Imports.Forces;

/// <summary>Reads the model of a file, and finds in it each frame that has forces.</summary>
internal sealed class ForceModel(ForceFile file)
{
    /// <summary>An insertion point may move a frame's end, and its last station, this far (mm) past its joint.</summary>
    private const double StationSlack = 300;

    private readonly ModelTables tables = file.Tables;
    private readonly NameIndex<ModelFrame> index = new();

    /// <summary>The rows of the frames in each table of connectivity, which must have every frame of its kind.</summary>
    private Dictionary<TableKind, HashSet<Location>> connectivity = [];

    public ForceTable AddTo(ForceTable table)
    {
        var points = ModelPoints.Read(tables);
        var reader = new ModelFrames(tables, new FrameChanges(points, ModelSections.Read(tables)));
        var frames = reader.Read();
        connectivity = reader.Connectivity;
        frames.ForEach(frame => index.Add(new(frame.Storey, frame.Label, frame.UniqueName, frame.At), frame));

        // A model that is not that of these forces would give them wrong sizes and spans.
        var isTheirs = Match(table.Frames, TableKind.BeamConnectivity, tables.Problems);
        var model = new ExportedModel
        {
            Frames = isTheirs ? frames : [],
            Storeys = ModelStoreys.Read(tables, points),
            SupportedPoints = points?.Supported(tables) ?? [],
            KindsOfCases = KindsOf(table.Cases),
            Results = ResultTables.Read(tables, points),
            Problems = tables.Problems,
        };
        if (file.HasEarthquake)
        {
            model = model with { Results = EarthquakeTables.AddTo(model.Results, tables, points) };
        }

        var columns = file.Columns is { } body ? ColumnsOf(body, isTheirs) : UprightFramesOf(table);
        return table with { Model = model, Columns = columns };
    }

    private static List<ColumnForces> AsColumns(IEnumerable<FrameForces> frames, IReadOnlyList<OutputCase> cases)
    {
        Dictionary<(int Case, string Step), ResultCase> steps = [];
        ColumnRow RowOf(ForceRow row)
        {
            if (!steps.TryGetValue((row.Case, row.Step), out var step))
            {
                step = new ResultCase(cases[row.Case].Name, row.Step, cases[row.Case].IsCombination);
                steps[(row.Case, row.Step)] = step;
            }

            return new ColumnRow(
                step,
                row.Line,
                row.Station,
                -row.N,
                row.V,
                row.WeakShear,
                row.T,
                row.WeakMoment,
                row.M
            );
        }

        ColumnForces ColumnOf(FrameForces frame) =>
            new(frame.Storey, frame.Label, frame.UniqueName, frame.At, frame.Rows.ConvertAll(RowOf))
            {
                InModel = frame.InModel,
            };
        return [.. frames.Select(ColumnOf)];
    }

    /// <summary>A response spectrum applies no load pattern, and is an earthquake.</summary>
    private Dictionary<string, LoadCase> KindsOf(IEnumerable<OutputCase> cases)
    {
        var kinds = CaseKinds.Read(tables);
        if (kinds.Count > 0)
        {
            foreach (var spectrum in cases.Where(one => one.IsSpectrum))
            {
                kinds[spectrum.Name] = LoadCase.E;
            }
        }

        return kinds;
    }

    private List<ColumnForces> ColumnsOf(ForceBody body, bool hasModel)
    {
        if (body.Finish() is not { } columns)
        {
            tables.ResultProblems.AddRange(body.Errors);
            return [];
        }

        if (hasModel)
        {
            Match(columns.Frames, TableKind.ColumnConnectivity, tables.ResultProblems);
        }

        return AsColumns(columns.Frames, columns.Cases);
    }

    private List<ColumnForces> UprightFramesOf(ForceTable table)
    {
        var upright = table.Frames.Where(frame => frame.InModel?.Role == FrameRole.Column).ToList();
        try
        {
            if (upright.Count > 0)
            {
                file.Beams!.Heading.RequireAllForces();
            }

            return AsColumns(upright, table.Cases);
        }
        catch (InputException error)
        {
            tables.ResultProblems.Add(error);
            return [];
        }
    }

    /// <summary>Gives every frame its place in the model, or none of them. Returns whether it did.</summary>
    private bool Match(IReadOnlyList<FrameForces> frames, TableKind ownTable, List<InputException> problems)
    {
        var listing = connectivity.ContainsKey(ownTable) ? ownTable : TableKind.FrameConnectivity;
        try
        {
            var found = frames.Select(frame => Find(frame, listing)).ToList();
            foreach (var (frame, inModel) in frames.Zip(found))
            {
                frame.InModel = inModel;
            }

            return true;
        }
        catch (InputException error)
        {
            problems.Add(error);
            return false;
        }
    }

    /// <summary>The frame in the model. The table of connectivity must have it, where the file has that table.</summary>
    private ModelFrame? Find(FrameForces frame, TableKind listing)
    {
        var found = index.Find(new ObjectName(frame.Storey, frame.Label, frame.UniqueName, frame.At));
        var isConnected = found is not null && connectivity.Values.Any(rows => rows.Contains(found.At));
        if (connectivity.ContainsKey(listing) && !isConnected)
        {
            throw new InputException(frame.At, new("errors.model_lacks", frame.Title, tables.TitleOf(listing)));
        }

        if (found?.Length is { } length && frame.LastStation > length + StationSlack)
        {
            throw FrameChanges.OtherLength(frame.At, frame.Title, frame.LastStation, length);
        }

        return found;
    }
}
