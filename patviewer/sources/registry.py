"""Every kind of remote source. A new one is its client's module and an entry here."""

from patviewer.eql.targets import Target
from patviewer.model.language import tr_noop
from patviewer.sources.depatis import options as depatis_options
from patviewer.sources.kinds import LoginFields, SourceKind

DEPATISCONNECT = SourceKind(
    "depatisconnect",
    "DEPATISconnect",
    tr_noop(
        "DPMA’s interface for customers with a contract, or a library that “patviewer serve” offers. "
        "The address and the login come with the contract."
    ),
    "patviewer.sources.depatis.client:DepatisClient",
    login=LoginFields(tr_noop("User name"), tr_noop("Password")),
    options=depatis_options.ALL,
    target=Target.IKOFAX,
    resolutions=depatis_options.RESOLUTIONS,
    page_format=depatis_options.IMAGE_FORMAT,
    costly=False,
    serves_libraries=True,
    takes_orders=True,
)

# By id, in the order in which they are asked for pages until the user chooses another.
KINDS = {
    kind.id: kind
    for kind in (
        DEPATISCONNECT,
        SourceKind(
            "eps",
            "European Publication Server",
            tr_noop("Opens any EP document by its number. It needs no key, and cannot be searched."),
            "patviewer.sources.publication_server:PublicationServer",
            address="https://data.epo.org/publication-server/rest/v1.2",
            address_variable="PATVIEWER_EPS_URL",
            countries=("EP",),
            sends_whole_files=True,
        ),
        SourceKind(
            "ops",
            "EPO OPS",
            tr_noop("Search, pages and families worldwide. Register at developers.epo.org for a free key."),
            "patviewer.sources.ops.client:OpsClient",
            address="https://ops.epo.org/3.2",
            address_variable="PATVIEWER_OPS_URL",
            login=LoginFields(
                tr_noop("Consumer key"), tr_noop("Consumer secret"), "PATVIEWER_OPS_KEY", "PATVIEWER_OPS_SECRET"
            ),
            target=Target.CQL,
            restricted=True,
            has_families=True,
        ),
        SourceKind(
            "uspto",
            "USPTO",
            tr_noop("Opens any US patent or published application by its number, as a scan. It needs no key."),
            "patviewer.sources.uspto:UsptoClient",
            address="https://image-ppubs.uspto.gov/dirsearch-public/print/downloadPdf",
            address_variable="PATVIEWER_USPTO_URL",
            countries=("US",),
            on_demand=True,
            sends_whole_files=True,
        ),
        SourceKind(
            "dpma",
            "DPMAconnectPlus",
            tr_noop("German documents, and the search and data of DPMAregister. The login comes with a contract."),
            "patviewer.sources.dpma.client:DpmaClient",
            address="https://dpmaconnect.dpma.de/dpmaws/rest-services/DPMAregisterPatService",
            address_variable="PATVIEWER_DPMA_URL",
            login=LoginFields(
                tr_noop("User name"), tr_noop("Password"), "PATVIEWER_DPMA_USER", "PATVIEWER_DPMA_PASSWORD"
            ),
            target=Target.DPMA,
            countries=("DE", "DD", "EP", "WO"),
            sends_whole_files=True,
            restricted=True,
            has_families=True,
        ),
    )
}
