namespace RcReport.Engine.Members.Common;

/// <summary>The compression tests read so far, by id, for concrete that names one. Null stands for one that was refused.</summary>
internal sealed class CompressionTests : Dictionary<string, CompressionTest?>;
