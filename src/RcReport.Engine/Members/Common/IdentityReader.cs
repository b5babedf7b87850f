using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>Reads the keys that every kind of member has.</summary>
internal static class IdentityReader
{
    public static readonly string[] Keys = ["name", "code", "reference", "question", "ask", "expect"];

    public static Edition Code(Node node) =>
        Editions.Find(node.Text) ?? Keywords.Choose(node, [.. Editions.All.Select(edition => (edition.Name, edition))]);

    /// <param name="fields">The member.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    public static Identity Read(Fields fields, Edition? code)
    {
        Array.ForEach<string>(code is null ? ["id", "code"] : ["id"], fields.Require);
        return new(fields.Text("id")!, fields.Optional("code", Code) ?? code!)
        {
            Location = fields.Node.Location,
            Name = fields.Text("name"),
            Question = fields.Text("question"),
            Asked = fields.Optional("ask", list =>
                list.OneOrMore.Select(item => (item.Text, item.Location)).DistinctBy(asked => asked.Text).ToList()
            ) ?? [],
            Expected = fields.Value("expect", word =>
                Keywords.Choose(word, ("pass", Status.Pass), ("fail", Status.Fail))
            ),
            References = fields.Optional("reference", node =>
                (node as Mapping ?? throw node.Error("errors.expected_keys", "flexure.phiMn, shear.Vc, …"))
                    .Entries.Select(entry => fields.Reading.Try(() => ReferenceValues.Read(entry)))
                    .OfType<ReferenceValue>()
                    .ToList()
            ) ?? [],
        };
    }
}
