using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Columns.Input;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Foundations.Input;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Frames;

/// <summary>The keys of a frame. Those with keys inside them are declared beside their own readers.</summary>
internal static class FrameKeys
{
    public static readonly Key<SupportKind> Base = new(
        "base",
        StructureKeys.Restraint,
        "The columns' feet.",
        "Tumpuan kaki kolom: jepit atau sendi."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<StiffnessModel> Stiffness = new(
        "stiffness",
        Form.Word(
            ("cracked", StiffnessModel.Cracked),
            ("tee", StiffnessModel.Tee),
            ("rectangle", StiffnessModel.Rectangle)
        ),
        "The sections that the analysis takes. Cracked is the code's 0.35 on flanged beams, and 0.7 on columns.",
        "Penampang yang dipakai dalam analisis. Cracked memakai faktor standar: 0,35 untuk balok bersayap dan 0,7 untuk kolom."
    )
    {
        Default = "cracked",
    };

    public static readonly Key Loads = new(
        "loads",
        Form.ListOf(Form.Mapping(FrameLoadKeys.All)),
        "The loads on the frame. A floor load that names no storey is on all of them, or on the roof for Lr and R.",
        "Beban pada portal. Beban lantai tanpa storey bekerja di semua tingkat, atau di atap untuk Lr dan R."
    );

    public static readonly Key<MemberSorts> Members = new(
        "members",
        MemberSortForms.OneOrMore,
        "What is designed: all, or a list. The beams always are. Columns include their joints. Without foundation, the foundations are listed as not checked.",
        "Yang didesain: all, atau sebuah daftar. Balok selalu didesain. Kolom mencakup jointnya. Tanpa foundation, fondasi dicatat belum diperiksa."
    )
    {
        Default = "beams",
    };

    public static readonly KeySet All = new(
        "frame",
        [
            .. StructureKeys.With(Stiffness, Loads),
            FrameGridKeys.Grid,
            FrameGridKeys.Storeys,
            Base,
            Members,
            FramePartKeys.Columns,
            ColumnTypeKeys.Ties,
            FramePartKeys.Beams,
            FramePartKeys.Slab,
            .. PlanKeys.All,
            SeismicKeys.Seismic,
            FoundationKeys.ForFrame,
            FrameEarthquakeKeys.Earthquake,
        ]
    );
}

/// <summary>Reads a frame in space.</summary>
internal static class FrameReader
{
    /// <param name="fields">The frame, with its defaults merged in.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    public static Frame? Read(Fields fields, Edition? code)
    {
        var reading = fields.Reading;
        fields.Require(
            FrameGridKeys.Grid,
            FrameGridKeys.Storeys,
            FrameKeys.Base,
            FramePartKeys.Columns,
            FramePartKeys.Beams
        );
        var grid = FrameGridReader.Read(fields);
        var shared = StructureReader.ReadBasis(fields, code, hasRibs: false);
        if (grid.IsEmpty)
        {
            return null;
        }

        var (seismic, earthquake) = FrameEarthquakeReader.Read(fields);
        var basis = shared.Basis with { Seismic = seismic };
        var entries = fields.Read(FramePartKeys.Columns, list => FramePartReader.ReadColumns(reading, list, grid))
            ?? [];
        var columns = entries.FirstOrDefault()?.Columns;
        var plan = new PlanReader(fields, grid, shared.Zones).Read();
        var beams = fields.Read(FramePartKeys.Beams, list =>
            FramePartReader.ReadBeams(reading, list, grid, shared.Zones)
        );
        var frame = new Frame(basis, grid.BaysX, grid.BaysY, grid.Heights, columns!)
        {
            Zones = shared.Zones,
            Types = shared.Types,
            ColumnTypes = ColumnTypesReader.Read(fields, shared.ColumnBars, columns?.Shape),
            SlabTypes = SlabTypeRequest.ReadAll(reading, shared.SlabBars),
            Base = fields.Read(FrameKeys.Base),
            Beams = [.. beams ?? [], .. plan.Assignments.Distinct()],
            OtherColumns = [.. entries.Skip(1)],
            Members = fields.Read(FrameKeys.Members),
            Slab = fields.Read(FramePartKeys.Slab),
            Earthquake = earthquake,
            Stiffness = fields.Read(FrameKeys.Stiffness),
            HasSelfWeight = fields.Read(BasisKeys.SelfWeight),
            Deflection = StructureReader.ReadDeflection(fields),
            Loads = fields.Read(FrameKeys.Loads, new FrameLoadReader(reading, grid).ReadAll) ?? [],
        };
        frame = frame with { Foundation = ReadFoundation(fields, frame) };
        if (fields.IsSound)
        {
            CheckTogether(fields, frame);
            CheckColumns(fields, frame, entries);
            SlabTypeRequest.Check(fields, frame);
        }

        if (fields.IsSound)
        {
            frame = reading.Try(() => LayOut(fields, frame, plan)) ?? frame;
        }

        return StructureReader.Close(fields, frame);
    }

    private static Foundation? ReadFoundation(Fields fields, Frame frame)
    {
        var outerLines = FrameFoundation.OuterLines(frame.Grid);
        var foundation = fields.Read(FoundationKeys.ForFrame, node =>
            FoundationReader.ReadWithTies(fields.Reading, node, outerLines)
        );
        var isDesigned = frame.Members.HasFlag(MemberSorts.Foundations);
        new IdleKeys(fields).WarnIf(!isDesigned, FoundationKeys.ForFrame);
        return isDesigned ? foundation : null;
    }

    /// <summary>The frame with its floors, and with each load on what it stands on.</summary>
    private static Frame LayOut(Fields fields, Frame given, PlanRequest plan)
    {
        var frame = new PlanLayout(given, plan).Apply();
        var panels = frame.Floors.SelectMany(floor => floor.Panels);
        var hasSquarePanel = panels.Any(panel => !panel.IsCantilever && panel.SizeX == panel.SizeY);
        if (frame.Slab is { IsTwoWay: false, Direction: null } && hasSquarePanel)
        {
            fields.Refuse(FramePartKeys.Slab, "errors.square_direction");
        }

        var places = frame.Loads.OfType<PanelLoad>().Select(load => load.Given);
        places = places.Concat(frame.Loads.OfType<BeamLoad>().Select(load => load.Given));
        var hasWholeLoads = places.All(place => place.Reach == LoadReach.Everything);
        return frame with
        {
            Loads = fields.Reading.TryEach(frame.Loads, new LoadPlacer(frame, fields.Reading).Place),
            IsFullBox = hasWholeLoads && frame.OtherColumns.Count == 0 && !PlanKeys.All.Any(fields.Has),
        };
    }

    /// <summary>Refuses the first way in which the frame's keys contradict one another.</summary>
    private static void CheckTogether(Fields fields, Frame frame)
    {
        var slab = frame.Slab;
        var needsSlab = frame.Loads.Any(load => load is AreaLoad) || frame.Beams.Any(beams => beams.IsInverted);
        var ofSlab = Array.Find([PlanKeys.Openings, PlanKeys.Cantilevers], fields.Has);
        if (slab is null && needsSlab)
        {
            fields.Refuse(FramePartKeys.Beams, "errors.needs_slab");
        }
        else if (slab is null && ofSlab is not null)
        {
            fields.Refuse(ofSlab, "errors.plan_needs_slab", ofSlab.Name);
        }
        else if (slab is not null && (frame.BaysX.Count == 0 || frame.BaysY.Count == 0))
        {
            fields.Refuse(FramePartKeys.Slab, "errors.slab_without_bays");
        }
        else if (frame.Beams.Any(beams => beams.Section.Height.Value <= slab?.Thickness.Value))
        {
            fields.Refuse(FramePartKeys.Slab, "errors.flange_thick");
        }
        else if (HasShortBay(frame))
        {
            fields.Refuse(FrameGridKeys.Grid, "errors.bay_short");
        }
        else if (frame.Loads.OfType<StoreyForce>().Any(force => frame.Bays(force.Direction).Count == 0))
        {
            fields.Refuse(FrameKeys.Loads, "errors.out_of_plane");
        }
        else if (frame.Earthquake is not null && frame.Loads.FirstOrDefault(IsEarthquakeForce) is { } force)
        {
            fields.Refuse(
                fields.At(FrameKeys.Loads).Items[frame.Loads.ToList().IndexOf(force)],
                "errors.force_beside_earthquake"
            );
        }
    }

    private static bool IsEarthquakeForce(Load load) => load is StoreyForce { Case: LoadCase.E };

    /// <summary>Columns that are designed need a clear height, and room for their bars.</summary>
    private static void CheckColumns(Fields fields, Frame frame, List<ColumnAssignment> entries)
    {
        if (!frame.Members.HasFlag(MemberSorts.Columns))
        {
            var idle = new IdleKeys(fields);
            idle.WarnInsideIf(true, FramePartKeys.Columns, ColumnBarKeys.Bars);
            idle.WarnInsideIf(true, FramePartKeys.Columns, TieKeys.TiesKey);
            foreach (var (name, steel) in frame.ColumnTypes)
            {
                fields.Reading.Refuse(steel.Location, new("errors.columns_not_designed", name));
            }

            return;
        }

        if (frame.Storeys.Min(storey => storey.Value) <= 2 * frame.Beams.Max(beams => beams.Section.Height.Value))
        {
            fields.Refuse(FrameGridKeys.Storeys, "errors.joint_storey");
        }

        var basis = frame.Basis;
        var cover = basis.Cover?.Value ?? basis.Code.Placing.AssumedCover(isJoist: false);
        foreach (var (place, given) in entries)
        {
            var tie = given.EndTies.Size ?? given.MiddleTies?.Size ?? basis.Stock.Stirrups[0];
            var column = new Column(basis, given.Shape, frame.Storeys[0]) { Bars = given.Bars };
            if (ColumnBarsReader.MisfitOf(column, cover + tie.Diameter) is { } misfit)
            {
                fields.Reading.Refuse(place.Location, misfit);
            }
        }
    }

    /// <summary>Some bay leaves no beam between its columns, or no slab between its beams.</summary>
    private static bool HasShortBay(Frame frame)
    {
        var column = frame.Columns.Section;
        var isShortAlongX = frame.BaysX.Any(bay => bay.Value < column.Width.Value + SpanLayout.MinimumClearSpan);
        var isShortAlongY = frame.BaysY.Any(bay => bay.Value < column.Height.Value + SpanLayout.MinimumClearSpan);
        var shortestBay = frame.BaysX.Concat(frame.BaysY).Min(bay => bay.Value);
        var leavesNoSlab = frame.Slab is not null && frame.Beams.Any(beams => shortestBay <= beams.Section.Width.Value);
        return isShortAlongX || isShortAlongY || leavesNoSlab;
    }
}
