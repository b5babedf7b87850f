using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Frames;

/// <summary>A calculated frame: its beams are designed line by line, and its columns are designed too or their forces listed.</summary>
internal sealed class FrameResult : StructureResult
{
    /// <summary>Works the frame, stage by stage, in the order of its sheet.</summary>
    public FrameResult(Frame frame)
        : base(frame.Basis)
    {
        Frame = frame;
        Materials = RecordMaterials();
        var stiffness = FrameStiffness.Record(Book, frame, Materials.Ec);
        var types = new BeamTypes(frame, stiffness);
        Model = FrameModel.Build(frame, types, stiffness);
        Types = [.. types.All];

        Loads = FrameLoads.Record(Book, frame, Model, Types, stiffness, Materials.UnitWeight);
        Earthquake = frame.Earthquake is { } request ? RecordEarthquake(request) : null;
        Combinations = new LoadCombinations(Book, frame.Basis, frame.Cases);
        SeismicSystemCheck.Record(Book, frame.Basis.Seismic, isWholeStructure: true);
        var actions = DesignsColumns ? ColumnActions.Of(frame, Model, Loads) : null;
        Stability = actions is null ? null : RecordStability(actions);
        Analysis = FrameAnalysis.Run(frame, Model, Loads, Combinations.All, Stability);
        RecordForces();

        Lines = DesignLines();
        Beams = [.. Types.Select(DesignOf)];
        CheckBarLists();
        Slabs = DesignSlabs();
        Skeleton = actions is null ? null : DesignColumns(actions);
        Foundation = DesignFoundation();
        Weights = Foundation is null ? null : RecordWeights(Foundation);
        RecordTheRest();
    }

    public Frame Frame { get; }

    public MaterialSteps Materials { get; }

    public FrameModel Model { get; }

    public FrameLoads Loads { get; }

    public override IReadOnlyList<LoadRow> LoadRows => Loads.Rows;

    public override LoadCombinations Combinations { get; }

    /// <summary>Null where the frame does not find its own earthquake forces.</summary>
    public FrameEarthquake? Earthquake { get; }

    public FrameAnalysis Analysis { get; }

    /// <summary>The types of beam, in the order of their designs in <see cref="StructureResult.Beams"/>.</summary>
    public IReadOnlyList<BeamType> Types { get; }

    /// <summary>Each different line of beams, with its list of bars: those along X, and then those along Y.</summary>
    public IReadOnlyList<FrameLine> Lines { get; }

    /// <summary>The stability of each storey; null where the columns are not designed.</summary>
    public StoreySway? Stability { get; }

    /// <summary>What each column of the lowest storey puts on its footing.</summary>
    public IReadOnlyList<BaseReactions> Reactions => field ??= BaseReactions.AllOf(Frame, Model, Loads, Stability);

    /// <summary>The columns and the joints; null likewise.</summary>
    public SkeletonResult? Skeleton { get; }

    /// <summary>The slabs; null where they are not designed.</summary>
    public FrameSlabs? Slabs { get; }

    /// <summary>The tie beams and the footings; null where they are not designed.</summary>
    public FoundationResult? Foundation { get; }

    /// <summary>Its weight against the load on the ground; null likewise.</summary>
    public WeightBalance? Weights { get; }

    public override IReadOnlyList<MemberResult> Parts =>
        [
            .. Earthquake?.Parts ?? [],
            .. Slabs?.Parts ?? [],
            .. Beams,
            .. Skeleton?.Parts ?? [],
            .. Foundation?.Parts ?? [],
        ];

    /// <summary>What to order, by sort of member.</summary>
    public List<TypeQuantity> Quantities =>
        [.. new FrameQuantities(Frame, Model, Lines).BySort(Slabs, Skeleton), .. FoundationSorts];

    private List<TypeQuantity> FoundationSorts => Foundation?.QuantitiesBySort ?? [];

    private FrameModel Cracked => field ??= StoreySway.CrackedModel(Frame, Model, Materials.Ec);

    /// <summary>It is more than a frame of beams and columns, so its report has a chapter for each sort of member.</summary>
    public bool IsBuilding =>
        (Frame.Members.HasFlag(MemberSorts.Slabs) && Frame.Slab is not null) || Frame.Foundation is not null;

    /// <summary>The frame's own earthquake checks drift even so.</summary>
    private string ColumnsLeftOut => Earthquake is null ? "skip.columns" : "skip.columns_under_earthquake";

    /// <summary>Walls stand on the upper floors and none on the tie beams. The model has no walls, so it cannot find the soft storey.</summary>
    private bool HasOpenGroundStorey =>
        Earthquake is not null
        && Frame.Foundation?.TieBeams is not null
        && Frame.Storeys.Count > 1
        && Loads.OnTieBeams.Count == 0
        && Frame.Loads.Any(load => load is BeamLoad { Wall: not null });

    private bool DesignsColumns => Frame.Members.HasFlag(MemberSorts.Columns) && Frame.Basis.Code.Columns is not null;

    /// <inheritdoc cref="FrameModel.BeamsOf"/>
    public IEnumerable<FrameBeam> BeamsOf(BeamType type) => Model.BeamsOf(type);

    protected override void RuleOnClauses(ClauseRegister register)
    {
        FrameClauses.Rule(register, Frame, Combinations, Lines, hasColumns: Skeleton is not null);
        Foundation?.RuleOnClauses(register);
    }

    private MaterialSteps RecordMaterials() =>
        new(Book, Frame.Basis, Frame.CommonBeam.MaterialUse with { IsWeighed = Frame.HasSelfWeight });

    private void RecordForces()
    {
        Equilibrium.Record(Book, Analysis.Balances);
        new FrameForceSteps(Book, Model, Analysis).Record(withColumns: !DesignsColumns);
    }

    /// <summary>What follows the members: the slab's deflection, the quantities, and what is not checked.</summary>
    private void RecordTheRest()
    {
        EstimateSlab();
        var columnSteel = Skeleton?.RecordQuantities(Book);
        new FrameQuantities(Frame, Model, Lines).Record(Book, columnSteel, Slabs?.Mass, FoundationSorts);
        NoteWhatIsLeftOut();
    }

    private FrameEarthquake RecordEarthquake(EarthquakeRequest request)
    {
        var building = FrameFloors.Describe(Frame, Cracked, Loads);
        var earthquake = FrameEarthquake.Record(Book, Frame.Basis, request, building);
        Loads.Add(earthquake);
        return earthquake;
    }

    private StoreySway RecordStability(ColumnActions actions) =>
        StoreySway.Record(Book, Frame, Cracked, Loads, actions.StoreyWeights(Combinations.All));

    private SkeletonResult DesignColumns(ColumnActions actions)
    {
        SkeletonResult.DropOmissionOfColumns(Beams);
        var designs = Beams.ToDictionary(beam => beam.Book.Part!);
        var skeleton = new FrameSkeleton(Frame, Model, actions, Stability!, designs) { Slabs = Slabs };
        skeleton.NoteUnheldColumns(Book);
        var isOfBuilding = IsBuilding || Frame.Foundation is not null;
        return SkeletonResult.Of(skeleton.Under(Combinations.All) with { IsOfBuilding = isOfBuilding });
    }

    private FoundationResult? DesignFoundation() =>
        Frame.Foundation is null
            ? null
            : new FrameFoundation(Frame, Loads.OnTieBeams).Design(Book, Reactions, Skeleton);

    private WeightBalance RecordWeights(FoundationResult foundation) =>
        WeightBalance.Record(Book, WeightsAbove.Of(Frame, Materials.UnitWeight?.Value), foundation);

    private List<FrameLine> DesignLines()
    {
        var typeBeams = new TypeBeams(Frame, Model, Analysis, Combinations, Materials.Fc);
        var beams = Types.ToDictionary(type => type.Name, type => typeBeams.Of(type, Book));

        return LineDesign.OfAll(FrameLine.In(Model), beams, Book, barsCross: IsBuilding);
    }

    private BeamResult DesignOf(BeamType type) =>
        Lines.SelectMany(line => line.Designs).First(design => design.Book.Part == type.Name);

    /// <summary>Each type checks its own span. What is left is about a line as a whole.</summary>
    private void CheckBarLists()
    {
        var listed = Lines.Where(line => line.Schedule is not null).ToList();
        Splices.Check(Book, listed.ConvertAll(line => (line.Spans, line.Schedule!)));
        if (listed.Count < Lines.Count)
        {
            Book.Skip("skip.cut_offs");
        }
    }

    private FrameSlabs? DesignSlabs() =>
        Frame.Members.HasFlag(MemberSorts.Slabs) && Model.Panels.Any()
            ? FrameSlabs.Design(Book, Frame, Loads, Materials.UnitWeight?.Value)
            : null;

    private void EstimateSlab()
    {
        if (Slabs is null && Model.Panels.Any())
        {
            Book.Skip("skip.slab");
            new SlabEstimate(Frame, Model, Loads, Beams).Record(Book, Materials.Ec);
        }
    }

    private void NoteWhatIsLeftOut()
    {
        if (Skeleton is null || Foundation is null)
        {
            Book.Skip(Skeleton is null ? ColumnsLeftOut : "skip.frame_foundations");
        }

        if (Skeleton is null && Frame.Members.HasFlag(MemberSorts.Columns))
        {
            Book.LeaveIncomplete("skip.column_edition", Frame.Basis.Code.Name);
        }

        if (Loads.OnTieBeams.Count > 0 && Frame.Foundation?.TieBeams is null)
        {
            Book.LeaveIncomplete("skip.no_tie_beams");
        }

        if (IsBuilding && !Frame.Cases.Contains(LoadCase.W))
        {
            Book.Skip("skip.no_wind");
        }

        if (HasOpenGroundStorey)
        {
            Book.Warn("warnings.open_ground_storey");
        }

        if (Frame.Basis.Seismic is not null && !Frame.Cases.Contains(LoadCase.E))
        {
            Book.Warn("warnings.no_earthquake");
        }

        if (IsBuilding)
        {
            WarnOfFloorsWithoutLiveLoad();
        }
    }

    private void WarnOfFloorsWithoutLiveLoad()
    {
        var live = Frame.Cases.Where(loadCase => loadCase is LoadCase.L or LoadCase.Lr or LoadCase.R).ToList();
        var bare = Model
            .Beams.GroupBy(beam => beam.Storey)
            .Where(floor => !floor.Any(beam => live.Exists(loadCase => Analysis.Moments.IsLoaded(beam, loadCase))))
            .Select(floor => floor.Key + 1)
            .Order()
            .ToList();
        if (bare.Count > 0)
        {
            Book.Warn("warnings.floor_no_live", string.Join(", ", bare));
        }
    }
}
