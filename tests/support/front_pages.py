"""Invented front pages, drawn in characters, as words with boxes."""

import re

from patviewer.model.geometry import Box, PageText, PageWord

_WIDTH, _PITCH = 0.0076, 0.0128


def drawn(art, *, recognised=False, top=0.05, slope=0.0):
    """Column 50 is the middle of the page. Each line runs across both columns, as it does in many a text layer."""
    words = []
    for row, line in enumerate(art.removeprefix("\n").split("\n")):
        for match in re.finditer(r"\S+", line):
            left, right = (0.12 + _WIDTH * at for at in match.span())
            y = top + _PITCH * row + slope * (left - 0.5)
            words.append(PageWord(match[0], Box(left, y, right, y + 0.009), row))
    return PageText(tuple(words), recognised)


US = """
                                                               USOO9000001B2

(12) United States Patent                             (10) Patent No.:      US 9,000,001 B2
     Example et al.                                   (45) Date of Patent:     *Apr. 7, 2015



(54) OAK PEG WITH A                                   5,000,002 A   3/1991 Sample
     SPLIT HEAD                                          FOREIGN PATENT DOCUMENTS
(71) Applicant: Ann Example, Jena (DE)              EP        0 900 001 A1    3/1999
(72) Inventors: Ann Example, Jena (DE); Bo          Primary Examiner - A. Nobody
     Sample, Jr., Denver, CO (US)                   (57)         ABSTRACT
(73) Assignee: Example Co., Ltd., Kyoto (JP)        A peg of oak has a head which is split in two, so
(*) Notice: Subject to any disclaimer, 35           that a wedge (12) can be driven into it. The hal-
     U.S.C. 154(b) by 0 days.                       ves of the head then spread in the bore.
(21) Appl. No.: 13/000,001
(22) PCT Filed: Apr. 22, 2011                                3 Claims, 1 Drawing Sheet
(87) PCT Pub. No.: WO2011/000001
     PCT Pub. Date: Nov. 3, 2011
(65)      Prior Publication Data
     US 2013/0000001 Al   Jan. 3, 2013
(60) Provisional application No. 61/000,001, filed
     on May 3, 2010.
(30)    Foreign Application Priority Data
  Apr. 26, 2010 (DE) ........ 10 2010 000 001
(51) Int. Cl.
     F16B 13/06       (2006.01)
     AO1G 9/12        (2006.01)
(52) U.S. Cl.
     CPC ... F16B 13/061 (2013.01)
     USPC ... 411/80
(56)      References Cited
     5,000,001 A   3/1991 Sample
"""
US_SHEET = """
U.S. Patent         Apr. 7, 2015        Sheet 1 of 1        US 9,000,001 B2
"""
US_APPLICATION = """
(19) United States
(12) Patent Application Publication                   (10) Pub. No.: US 2013/0000001 A1
     Example                                          (43) Pub. Date:      Jan. 3, 2013





(54) OAK PEG                                        (57)         ABSTRACT
(76) Inventor: Ann Example, Jena (DE)               A peg of oak has a head which is split in two, so
(21) Appl. No.: 13/000,001                          that a wedge can be driven into it.
(22) Filed: Apr. 22, 2011
        Publication Classification
(51) Int. Cl.                                       wedge    12
     F16B 13/06       (2006.01)
"""
US_1970S = """
United States Patent [19]                                           [11]    3,900,001
Example et al.                                                      [45] Aug. 19, 1975





[54] OAK PEG                                        Primary Examiner-A. Nobody
[75] Inventors: Ann Example; Bo Sample, both
     of Tempe, Ariz.                                [57]         ABSTRACT
[73] Assignee: Board of Regents, Example            A peg of oak has a head which is split in two, so
     University of Arizona, Tempe, Ariz.            that a wedge can be driven into it.
[22] Filed: Apr. 22, 1974
[21] Appl. No.: 400,001                                    3 Claims, 2 Drawing Figures
[52] U.S. Cl. ........ 85/79
[51] Int. Cl. ........ F16b 13/06
"""
US_1960S = """
United States Patent Office                                              3,450,001
                                                                   Patented June 17, 1969

                  3,450,001                         and the wedge is then driven into the head of the
                   OAK PEG                          peg so that the two halves of it spread in the bore
Ann B. Example, Tempe, and Bo Sample, Mesa,         and are held there by the friction of the wood on
  Ariz., assignors to Example Company, Inc.,        the wall of it for as long as the peg stays dry in
  Tempe, Ariz., a corporation of Delaware           use and is not drawn out by force or by the blows
   Filed Apr. 22, 1967, Ser. No. 600,001            of a hammer on the other side of the plank which it
Claims priority, application Germany, May 3, 1966   holds to the frame of the boat or of the house or
          Int. Cl. F16b 13/06                       of any other thing that is made of wood in the way
U.S. Cl. 85-79                      3 Claims        that has been known for a long time to all of those

       ABSTRACT OF THE DISCLOSURE                   who work in wood and who have the tools for it and
A peg of oak has a head which is split in two, so   the skill to use them in the right way at the right
that a wedge can be driven into it.                 time of the year when the wood is dry enough for it

This invention relates to pegs and the like, and    and the weather is fair for the work out of doors
"""
US_1930S = """
Patented May 10, 1938                                                     2,117,001


                         UNITED STATES PATENT OFFICE

                                    2,117,001
                                     OAK PEG
                     Ann Example, Leeds, England, assignor to Exam-
                       ple Limited, Leeds, England
                     Application April 22, 1936, Serial No. 100,001
                             In Great Britain May 3, 1935
                               3 Claims. (Cl. 85-79)
"""
US_1900S = """
                         UNITED STATES PATENT OFFICE.

     ANN EXAMPLE, OF JENA, AND BO SAMPLE, OF GERA, GERMANY, ASSIGNORS TO THE FIRM OF
                         EXAMPLE & SONS, OF JENA, GERMANY.

                                     OAK PEG.

No. 895,001.              Specification of Letters Patent.          Patented Aug. 4, 1908.
                  Application filed April 22, 1907. Serial No. 300,001.
"""
EP = """
(19)
                                                                (11)    EP 3 000 001 B1

(12)                    EUROPEAN PATENT SPECIFICATION


(45) Date of publication and mention                 (51) Int Cl.:
     of the grant of the patent:                          F16B 13/06 (2006.01)
     11.03.2020 Bulletin 2020/11
(21) Application number: 14000001.5                  (87) International publication number:
(22) Date of filing: 22.04.2014                           WO 2014/000001 (30.10.2014 Gazette 2014/44)


(54) OAK PEG WITH A HEAD THAT IS SPLIT IN TWO SO THAT A WEDGE CAN BE DRIVEN INTO IT FROM ABOVE AND
     SPREAD IT
     DÜBEL AUS EICHE
     CHEVILLE EN CHÊNE


(84) Designated Contracting States:                     • SAMPLE, Bo
     AT BE CH DE                                          Tokyo 100 (JP)
(30) Priority: 23.04.2013 JP 2013000001
(43) Date of publication of application:             (74) Representative: Nobody, A.
     30.03.2016 Bulletin 2016/13                          80331 München (DE)
(73) Proprietor: Example Fastening                   (56) References cited:
     Corporation                                          EP-A1- 0 900 001     US-A- 5 000 001
     Tokyo 100 (JP)
(72) Inventors:
   • EXAMPLE, Ann
     Tokyo 100 (JP)

Note: Within nine months of the publication of the mention of the grant any person may give notice
"""
EP_1980S = """
         European Patent Office                      @ Publication number:   0 100 001
                                                                             A2
@                       EUROPEAN PATENT APPLICATION

@ Application number: 83000001.5                     @ Int. Cl.3: F 16 B 13/06
@ Date of filing: 22.04.83







@ Priority: 23.04.82 JP 60001/82                     @ Applicant: Example Limited
@ Date of publication of application:                  1 Road, Leeds (GB)
  08.02.84 Bulletin 84/6                             @ Inventor: Example, Ann
                                                       2 Road, Leeds (GB)
                                                     @ Inventor: Sample, Bo
                                                       3 Road, Leeds (GB)

@ Oak peg.

@ A peg (1) of oak has a head which is split in      and the halves then hold in the bore by the force
two, so that a wedge can be driven into the head     of friction alone.
(12) from above, by which the halves of the head
are spread apart and pressed against the wall,
"""
DE = """
(19) Deutsches Patent- und Markenamt
                                             (10) DE 10 2014 000 001 B4 2020.03.12

(12)                          Patentschrift

(21) Aktenzeichen: 10 2014 000 001.5                 (51) Int Cl.: F16B 13/06 (2006.01)
(22) Anmeldetag: 22.04.2014
(43) Offenlegungstag: 22.10.2015
(45) Veröffentlichungstag
     der Patenterteilung: 12.03.2020

(66) Innere Priorität:                               (72) Erfinder:
     10 2013 000 001.5    23.04.2013                      Beispiel, Anna, Dr., 80331 München, DE;
(73) Patentinhaber:                                       Muster, Bo, Wien, AT
     Beispiel GmbH & Co. KG, 80331 München, DE       (56) Ermittelter Stand der Technik:
                                                          US   5 000 001   A

(54) Bezeichnung: Dübel aus Eiche

(57) Hauptanspruch: Dübel (1) aus Eiche mit einem
Kopf, der gespalten ist, so dass sich ein Keil                   12
(12) eintreiben lässt.                                      Fig. 1
"""
WO = """
        (12) INTERNATIONAL APPLICATION PUBLISHED UNDER THE PATENT COOPERATION TREATY (PCT)
   (19) World Intellectual Property Organization

   (43) International Publication Date                    (10) International Publication Number
       12 March 2020 (12.03.2020)                             WO 2020/000001 Al



(51) International Patent Classification:                 Town (GB). SAMPLE, Bo; 2 Road, Town (GB).
     F16B 13/06 (2006.01)                            (74) Agent: NOBODY, A.; 3 Road, Town (GB).
(21) International Application Number:               (81) Designated States (unless otherwise
                    PCT/GB2019/000001                     indicated): AE, AG, AL
(22) International Filing Date:
              22 April 2019 (22.04.2019)
(30) Priority Data:
     1800001.5   23 April 2018 (23.04.2018)  GB
(71) Applicant (for all designated States except
     US): EXAMPLE FASTEN-
     INGS LTD [GB/GB]; 1 Road, Town (GB).
(72) Inventors: EXAMPLE, Ann; 1 Road,

(54) Title: OAK PEG
(54) Titre : CHEVILLE EN CHÊNE

(57) Abstract: A peg (1) of oak has a head which is split in two, so that a wedge can be driven into it
(12) from above.
(57) Abrégé : Une cheville en chêne a une tête qui est fendue.
"""
CN = """
(19)中华人民共和国国家知识产权局
                                                              (10)授权公告号 CN 119000001 B
                                                              (45)授权公告日 2020.03.10



(21)申请号 201410000001.5
(22)申请日 2014.04.22
(65)同一申请的已公布的文献号
    申请公布号 CN 119000001 A
(43)申请公布日 2015.10.21
(73)专利权人 示例公司
    地址 200240 上海市
(72)发明人 甲某 乙某
(51)Int.Cl.
    F16B 13/06(2006.01)
(54)发明名称
    一种木
销
(57)摘要
    一种销。
"""
