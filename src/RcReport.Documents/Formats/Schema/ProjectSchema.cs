using System.Text.Json.Nodes;
using RcReport.Documents.Reports;
using RcReport.Engine.Projects;
using static RcReport.Documents.Formats.Schema.Form;

namespace RcReport.Documents.Formats.Schema;

/// <summary>The JSON Schema of the project file, with which editors complete and check it.</summary>
internal static class ProjectSchema
{
    public const string FileName = "rcreport.schema.json";

    private static readonly Form Signer = Mapping(
        "signer",
        [
            new("role", "What the person signs for.", OneOf<SignerRole>()),
            new("name", "Left out, it is written by hand."),
            new("certificate", "The number of the SKK or STRI."),
        ]
    );

    private static readonly Form Note = Mapping(
            "note",
            [
                new("title", "Its heading."),
                new("text", "Each line is a paragraph."),
                new("picture", "A PNG or JPEG file."),
                new("caption", "Under the picture."),
            ]
        )
        .Or(Value)
        .OrList();

    private static readonly Form Info = Mapping(
        "project",
        [
            new("title", "The project's name."),
            new("number", "The document's number."),
            new("location", "Where it is built."),
            new("client", "Whom it is for."),
            new("firm", "Who made the report."),
            new("logo", "A PNG or JPEG file."),
            new("date", "Such as 2026-08-17. By default the last revision's, or else today."),
            new("signers", "For the approval page.", ListOf(Signer)),
            new(
                "revisions",
                "Oldest first.",
                ListOf(
                    Mapping(
                        "revision",
                        new("id", "Such as A."),
                        new("date", "Such as 2026-08-17."),
                        new("note", "What changed.")
                    )
                )
            ),
            new("draft", "Marks every page as a draft.", Flag),
            new("notes", "Your own text and pictures.", Note),
            new("conclusion", "Your own closing words."),
        ]
    );

    private static readonly Form Study = Mapping(
        "study",
        [
            new("id", "A short name that no member has."),
            new("name", "A description for the heading."),
            new("member", "The id of the member to vary."),
            new("vary", "Its keys, each with a list of values. Dots lead inside: concrete.fc, loads.2.uniform.", Open),
            new("results", "Ids of steps or checks, or ratio.", Values),
        ]
    );

    private static readonly Form Defaults = Mapping(
        "defaults",
        [
            .. new[]
            {
                BeamKeys.Beam,
                StructureKeys.Floor,
                StructureKeys.Frame,
                LaboratoryKeys.Specimen,
                BeamKeys.Group,
            }
                .SelectMany(member => member.Keys!)
                .Where(key => key.Name is not ("id" or "frames" or "stories" or "cases" or "gravity"))
                .GroupBy(key => key.Name)
                .Select(alike =>
                    alike.First() with
                    {
                        // Where kinds of member differ, the reader judges.
                        Form = alike.All(key => key.Form == alike.First().Form)
                            ? alike.First().Form
                            : Open.Or(Flag with { Words = null, Examples = ["true", "false"] }) with
                            {
                                Item = Open.Or(Value),
                            },
                    }
                ),
        ]
    );

    public static readonly Form Root = Mapping(
        "root",
        [
            new("format", "The version of this format: 1."),
            new("code", "The edition, for every member that names none.", MemberKeys.Edition),
            new("language", "Of the report. By default id.", OneOf(Printout.Languages)),
            new("units", "That results are shown in. By default SI.", OneOf(Printout.Units)),
            new("project", "What the cover and the title block say.", Info),
            new(
                "defaults",
                "Any key of a member. concrete, steel and deflection merge key by key; others are replaced.",
                Defaults
            ),
            new("beams", "Each has spans to analyse, or forces to check.", ListOf(BeamKeys.Beam)),
            new("floors", "Ribbed and waffle floors.", ListOf(StructureKeys.Floor)),
            new("frames", "Frames in space.", ListOf(StructureKeys.Frame)),
            new("imports", "Force tables of ETABS and SAP2000, or tables of beams.", ListOf(BeamKeys.Import)),
            new("studies", "Variants of a member, side by side.", ListOf(Study)),
            new("tests", "Tests of concrete, aggregate and steel.", ListOf(LaboratoryKeys.Test)),
            new("specimens", "Test beams.", ListOf(LaboratoryKeys.Specimen)),
        ]
    );

    public static string Json()
    {
        var definitions = new JsonObject
        {
            ["variable"] = JsonNode.Parse(
                """
                { "type": "object", "additionalProperties": false, "minProperties": 1, "properties": {
                  "choose": { "description": "In an exercise, the values to deal from." },
                  "range": { "description": "In an exercise, the least and the greatest value.", "type": "array" },
                  "step": { "description": "Between the values of a range." } } }
                """
            ),
        };
        var schema = Properties(Root.Keys!, definitions);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "RcReport project");
        schema.Add("required", new JsonArray("format"));
        schema.Add("definitions", definitions);
        return schema.ToJsonString(
                new()
                {
                    WriteIndented = true,
                    NewLine = "\n",
                    Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            ) + "\n";
    }
}
