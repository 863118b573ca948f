! Two-sphere resistance functions at every gap and size ratio.
!
! The 22 resistance functions from contact to infinity, and what follows from them for
! one pair: its loads, its excess over a far field, its mobility and its motion.
!
! Definitions
!     Two rigid spheres in Stokes flow have radii a1 and a2, and centres r apart:
!
!         lambda = a2/a1,   s = 2r/(a1 + a2),   xi = s - 2,   L = ln(1/xi)
!
!     The 22 resistance scalars always come in this order:
!
!         X11A X12A Y11A Y12A Y11B Y12B X11C X12C Y11C Y12C
!         X11G X12G Y11G Y12G Y11H Y12H X11M X12M Y11M Y12M Z11M Z12M
!
!     X is for motion along the line of centres, and Y and Z for motion across it. "11" is
!     the load on sphere 1 from its own motion, and "12" from that of sphere 2. A is force
!     from velocity, B torque from velocity and C torque from spin. G, H and M give the
!     stresslet, which is a sphere's share of the stress, from velocity, spin and strain.
!     The "22" and "21" scalars are "11" and "12" at 1/lambda, scaled by a2.
!
! Scaling
!     By a1 alone, as in Kim & Karrila (1991) and Townsend (2023). For dimensional
!     values multiply by the viscosity and by
!
!         A: 6 pi a1    B, G: 4 pi a1^2    C, H: 8 pi a1^3    M: (20/3) pi a1^3
!
!     For Jeffrey & Onishi's scaling, divide each "12" scalar by ((1 + lambda)/2)^j,
!     where j is the power of a1 above.
!
! Valid range
!     0 < xi < infinity and 1e-6 <= lambda <= 1e6. Nothing is clamped.
!     Other input, NaN, or a result too large for a double gives a non-zero status,
!     and NaN in every output. That holds under -ffast-math and -Ofast too, except
!     that they may hide an overflow.
!
! Error measure
!     |value - true| / max(|true|, floor). With x = lambda/(1 + lambda), the floor is
!     1 for "11"; for "12" it is x^3 (XC, ZM), lambda x (YC, YH, XM, YM) or else x.
!
! Accuracy
!     Within 1e-10 everywhere. For xi >= 10 also within 1e-9 of the value itself,
!     except for Y11H, which has a zero. The largest error of the tables, measured against
!     the exact solution at 240 points that the fit never saw, is 1.3e-11.
!
! The pair matrix
!     With r = x2 - x1, the loads of the fluid on the spheres are
!
!         [F1 F2 T1 T2 S1 S2] = R [U(x1) - U1, U(x2) - U2, W - W1, W - W2, E, E]
!
!     U1, U2, W1 and W2 are the spheres' velocities and angular velocities. U(x) is the
!     undisturbed flow, W half its vorticity and E its rate of strain. R is 22 x 22,
!     dimensional, symmetric and positive definite. S and E have five components, in
!     the basis
!
!         (xx - yy)/sqrt 2, (2zz - xx - yy)/sqrt 6, (xy + yx)/sqrt 2,
!         (xz + zx)/sqrt 2, (yz + zy)/sqrt 2
!
!     Overlap, contact, and a radius or viscosity that is not positive are errors.
!     So is a flow gradient whose trace exceeds 1e-6 of its largest entry.
!     The loads keep their accuracy for spheres that move together, however small the gap.
!
! Many spheres
!     Do not add up the loads of many pairs: that sum can give a negative drag. In Stokesian
!     Dynamics, invert the mobility M of all spheres, whose blocks far_field_matrix gives,
!     and add each pair's relative excess. That does not resist a pair that moves as one
!     body, and is within 1e-10 max(lambda, 1/lambda). The sum is a model. Up to a size
!     ratio of 4 its viscosity and diffusion are within about 10%, but a dense suspension
!     settles more than twice too fast.
!
!     The classical excess, R - inverse(M), makes a lone pair exact, but gives a cluster
!     far too much drag. Its M is the mobility up to stresslets (excess), or Rotne and
!     Prager's (rpy_excess, whose scalars are the first 10). All three are positive
!     semidefinite. For any other solver, take twosphere's lubrication file.
!
! Mobility
!     With the rigid block A of R, the stresslet rows G and the rest M, the scalars
!     x11a ... z12m are those of inverse(A), G inverse(A) and M - G inverse(A) G'. For
!     dimensional values multiply them by
!
!         a: 1/(6 pi mu a1)    b: 1/(4 pi mu a1^2)    c: 1/(8 pi mu a1^3)
!         g: 2 a1              h: 1                   m: (20/3) pi mu a1^3
!
!     Of the relative motion, x = x11a - x12a and y = y11a - y12a. G and H are
!     Batchelor's relative diffusivities, and A and B Batchelor & Green's functions.
!     Mobilities and motions hold for xi >= 0, within 1e-10 max(lambda, 1/lambda).
!     x, G and 1 - A keep that as a relative accuracy while they vanish with xi.
!
!     For a motion, |r| within 4 epsilon (a1 + a2) of a1 + a2 is contact, where epsilon
!     is the spacing of the numbers at 1. It refuses overlap unless given the length
!     min_gap >= 0. Then a smaller gap counts as that one, with sphere 2 set back along r.
!
! Method
!     Let u = a1/r and v = a2/r, and let scale be the floor with v in place of x.
!     From xi = 10 on, R / scale is the exact far-field series. Closer in,
!
!         R / scale = pole(u, v)/xi - logarithm(u, v) ln w + patch(w^(1/8), angle)
!
!     The pole and the logarithm carry the exact g1 and g2 of lubrication theory, and
!     the patches are Chebyshev series fitted to the exact bispherical solution. With
!     m and M the smaller and larger of x and 1 - x,
!
!         w = xi (xi + 4M) / ((xi + 4m) (xi + 4)),     angle = (xi + 4m) / (2 xi + 4)
!
!     A prepared pair refits this as polynomials in ln(xi), for 1e-9 <= xi < 10.
!     At smaller gaps it is as accurate, but no faster than a call with a new lambda.
!
! Example
!     use twosphere_resistance
!     type(twosphere_resistance_pair) :: pair
!     double precision :: R(22)
!     integer :: status
!     call twosphere_resistance_pair_init(pair, 0.5d0, status)
!     call twosphere_resistance_pair_scalars(pair, 0.1d0, R, status)
!     if (status /= 0) print *, twosphere_resistance_message(status)
!     print *, R(twosphere_resistance_X11A)
!
! Standard Fortran 2008. Every procedure is pure, so any thread may call it, and threads
! may share a prepared pair. Reals are real64. The private algebra counts from 0, and its
! last index is the one that its comments put first.
! For speed, let it vectorise: -O3 -march=native.
!
! Generated by twosphere 0.4.0 from templates/fortran/resistance.f90.j2. Do not edit.
! Copyright (c) 2026 The twosphere developers. SPDX-License-Identifier: MIT
module twosphere_resistance
  use, intrinsic :: iso_fortran_env, only: dp => real64, int64
  implicit none
  private

  public :: twosphere_resistance_scalars
  public :: twosphere_resistance_scalar
  public :: twosphere_resistance_relative_excess_scalars
  public :: twosphere_resistance_excess_scalars
  public :: twosphere_resistance_rpy_excess_scalars
  public :: twosphere_resistance_mobility_scalars
  public :: twosphere_resistance_relative_mobility
  public :: twosphere_resistance_matrix
  public :: twosphere_resistance_far_field_matrix
  public :: twosphere_resistance_relative_excess_matrix
  public :: twosphere_resistance_excess_matrix
  public :: twosphere_resistance_rpy_excess_matrix
  public :: twosphere_resistance_loads
  public :: twosphere_resistance_solve_motion
  public :: twosphere_resistance_pair_init
  public :: twosphere_resistance_pair_scalars
  public :: twosphere_resistance_message

  character(*), parameter, public :: twosphere_resistance_version = "0.4.0"

  ! Indices into the scalars.
  integer, parameter, public :: twosphere_resistance_X11A = 1
  integer, parameter, public :: twosphere_resistance_X12A = 2
  integer, parameter, public :: twosphere_resistance_Y11A = 3
  integer, parameter, public :: twosphere_resistance_Y12A = 4
  integer, parameter, public :: twosphere_resistance_Y11B = 5
  integer, parameter, public :: twosphere_resistance_Y12B = 6
  integer, parameter, public :: twosphere_resistance_X11C = 7
  integer, parameter, public :: twosphere_resistance_X12C = 8
  integer, parameter, public :: twosphere_resistance_Y11C = 9
  integer, parameter, public :: twosphere_resistance_Y12C = 10
  integer, parameter, public :: twosphere_resistance_X11G = 11
  integer, parameter, public :: twosphere_resistance_X12G = 12
  integer, parameter, public :: twosphere_resistance_Y11G = 13
  integer, parameter, public :: twosphere_resistance_Y12G = 14
  integer, parameter, public :: twosphere_resistance_Y11H = 15
  integer, parameter, public :: twosphere_resistance_Y12H = 16
  integer, parameter, public :: twosphere_resistance_X11M = 17
  integer, parameter, public :: twosphere_resistance_X12M = 18
  integer, parameter, public :: twosphere_resistance_Y11M = 19
  integer, parameter, public :: twosphere_resistance_Y12M = 20
  integer, parameter, public :: twosphere_resistance_Z11M = 21
  integer, parameter, public :: twosphere_resistance_Z12M = 22

  ! Indices into the relative mobility.
  integer, parameter, public :: twosphere_resistance_rel_x = 1
  integer, parameter, public :: twosphere_resistance_rel_y = 2
  integer, parameter, public :: twosphere_resistance_rel_g = 3
  integer, parameter, public :: twosphere_resistance_rel_h = 4
  integer, parameter, public :: twosphere_resistance_rel_one_minus_a = 5
  integer, parameter, public :: twosphere_resistance_rel_b = 6

  integer, parameter, public :: twosphere_resistance_count = 22
  character(4), parameter, public :: twosphere_resistance_names(22) = [ &
"X11A", "X12A", "Y11A", "Y12A", "Y11B", "Y12B", "X11C", "X12C", "Y11C", "Y12C", "X11G", "X12G", "Y11G", "Y12G", "Y11H", "Y12H", &
    "X11M", "X12M", "Y11M", "Y12M", "Z11M", "Z12M"]

  ! Statuses.
  integer, parameter, public :: twosphere_resistance_ok = 0
  integer, parameter, public :: twosphere_resistance_bad_xi = 1
  integer, parameter, public :: twosphere_resistance_bad_lambda = 2
  integer, parameter, public :: twosphere_resistance_overflow = 3
  integer, parameter, public :: twosphere_resistance_bad_index = 4
  integer, parameter, public :: twosphere_resistance_bad_radius = 7
  integer, parameter, public :: twosphere_resistance_bad_viscosity = 8
  integer, parameter, public :: twosphere_resistance_bad_distance = 9
  integer, parameter, public :: twosphere_resistance_bad_motion = 10
  integer, parameter, public :: twosphere_resistance_bad_gradient = 11
  integer, parameter, public :: twosphere_resistance_bad_min_gap = 13

  ! Table columns run across the scalars and are padded to whole vectors, so that work on a
  ! column vectorises. The unroll hints keep the sums in registers. Nothing writes to the tables.
  integer, parameter :: lanes = 24

  ! A block is 22 series in two variables. Its terms follow the column starts(block).
  ! There is a far field for each kind of series.
  integer, parameter :: pole_block = 0, logarithm_block = 1, far_block = 2, first_patch = 5
  integer, parameter :: rings = 5, chebyshev_degree = 19, top_degree = 27, far_order = 20
  integer, parameter :: starts(0:15) = [0, 2, 6, 192, 540, 896, 1053, 1197, 1387, 1617, 1822, 1971, 2107, 2287, 2494, 2670]
  real(dp), parameter :: edges(0:rings) = [real(dp) :: 0, 0.4_dp, 0.6_dp, 0.75_dp, 0.88_dp, 1.0_dp]
  real(dp), parameter :: far_gap = 10
  integer :: degrees(2, 2670)
  real(dp) :: terms(lanes, 2670)

  ! A prepared pair: polynomials in ln(xi) on equal spans, and the far field in 2/s.
  integer, parameter :: spans = 16, span_terms = 14
  real(dp), parameter :: pair_gap = 1e-9_dp
  real(dp), parameter :: log_start = -20.72326583694641_dp, log_width = 1.4391156831212786_dp
  real(dp) :: nodes(span_terms), to_powers(span_terms, span_terms)

  !> How two spheres move, and the flow.
  type, public :: twosphere_resistance_motion
    real(dp) :: velocity(3, 2) = 0
    real(dp) :: angular_velocity(3, 2) = 0
    real(dp) :: flow_velocity(3) = 0
    real(dp) :: flow_gradient(3, 3) = 0 ! row i, column j: du_i/dx_j
  end type

  !> What the fluid exerts on a sphere.
  type, public :: twosphere_resistance_load
    real(dp) :: force(3)
    real(dp) :: torque(3)
    real(dp) :: stresslet(3, 3)
  end type

  !> What is applied to two spheres, and the flow.
  type, public :: twosphere_resistance_forcing
    real(dp) :: force(3, 2) = 0
    real(dp) :: torque(3, 2) = 0
    real(dp) :: flow_velocity(3) = 0
    real(dp) :: flow_gradient(3, 3) = 0 ! row i, column j: du_i/dx_j
  end type

  !> How a sphere moves under applied loads, and its stresslet.
  type, public :: twosphere_resistance_response
    real(dp) :: velocity(3)
    real(dp) :: angular_velocity(3)
    real(dp) :: stresslet(3, 3)
  end type

  !> One size ratio, prepared. For sphere 2, it is 1/lambda.
  type, public :: twosphere_resistance_pair
    private
    real(dp) :: polynomials(lanes, span_terms, 0:spans - 1) = 0
    real(dp) :: series(lanes, 0:far_order) = 0
    real(dp) :: lambda = 0
    logical :: ready = .false.
  end type

  ! Tables, which Fortran wants before the procedures. Search for "contains" to pass them.

  ! Chebyshev nodes, and the matrix from values at them to coefficients of powers.
  data nodes / &
    -0.9937122098932426_dp, -0.9438833303083676_dp, -0.8467241992282841_dp, -0.7071067811865476_dp, -0.5320320765153366_dp, &
    -0.3302790619551671_dp, -0.11196447610330786_dp, 0.11196447610330786_dp, 0.3302790619551671_dp, 0.5320320765153366_dp, &
    0.7071067811865476_dp, 0.8467241992282841_dp, 0.9438833303083676_dp, 0.9937122098932426_dp /
  data to_powers(:, 1) / &
    0.008048067135722217_dp, -0.024993938139069475_dp, 0.044881546097658126_dp, -0.07142857142857142_dp, 0.11367792021301935_dp, &
    -0.20413112923374147_dp, 0.6339461053549826_dp, 0.6339461053549826_dp, -0.20413112923374147_dp, 0.11367792021301935_dp, &
    -0.07142857142857142_dp, 0.044881546097658126_dp, -0.024993938139069475_dp, 0.008048067135722217_dp /
  data to_powers(:, 2) / &
    -0.008098991896845913_dp, 0.026479902056225458_dp, -0.05300609825320189_dp, 0.10101525445522108_dp, -0.21366741824586669_dp, &
    0.6180565247622349_dp, -5.6620289525585825_dp, 5.6620289525585825_dp, -0.6180565247622349_dp, 0.21366741824586669_dp, &
    -0.10101525445522108_dp, 0.05300609825320189_dp, -0.026479902056225458_dp, 0.008098991896845913_dp /
  data to_powers(:, 3) / &
    -0.7805603404124819_dp, 2.4213517266835063_dp, -4.335790143591209_dp, 6.857142857142857_dp, -10.738829909980861_dp, &
    18.133534569046695_dp, -11.556848758888508_dp, -11.556848758888508_dp, 18.133534569046695_dp, -10.738829909980861_dp, &
    6.857142857142857_dp, -4.335790143591209_dp, 2.4213517266835063_dp, -0.7805603404124819_dp /
  data to_powers(:, 4) / &
    0.7854993957418916_dp, -2.5653082843326076_dp, 5.120664022054533_dp, -9.697464427701224_dp, 20.18455349594189_dp, &
    -54.90367588457118_dp, 103.21888835727847_dp, -103.21888835727847_dp, 54.90367588457118_dp, -20.18455349594189_dp, &
    9.697464427701224_dp, -5.120664022054533_dp, 2.5653082843326076_dp, -0.7854993957418916_dp /
  data to_powers(:, 5) / &
    11.828899565490305_dp, -36.47267151481435_dp, 64.32664685538107_dp, -98.28571428571429_dp, 140.30837634180517_dp, &
    -153.84340990063498_dp, 72.13787293848706_dp, 72.13787293848706_dp, -153.84340990063498_dp, 140.30837634180517_dp, &
    -98.28571428571429_dp, 64.32664685538107_dp, -36.47267151481435_dp, 11.828899565490305_dp /
  data to_powers(:, 6) / &
    -11.90374783335018_dp, 38.64108025183441_dp, -75.97119217096812_dp, 138.9969901303842_dp, -263.7216486283804_dp, &
    465.7982525138638_dp, -644.2925064189698_dp, 644.2925064189698_dp, -465.7982525138638_dp, 263.7216486283804_dp, &
    -138.9969901303842_dp, 75.97119217096812_dp, -38.64108025183441_dp, 11.90374783335018_dp /
  data to_powers(:, 7) / &
    -63.73714590351779_dp, 194.2045626784737_dp, -332.5219280421541_dp, 475.42857142857144_dp, -573.7943758062612_dp, &
    510.1484316200178_dp, -209.7281159751298_dp, -209.7281159751298_dp, 510.1484316200178_dp, -573.7943758062612_dp, &
    475.42857142857144_dp, -332.5219280421541_dp, 194.2045626784737_dp, -63.73714590351779_dp /
  data to_powers(:, 8) / &
    64.14044757522429_dp, -205.75060120515838_dp, 392.7157489359806_dp, -672.3575336539515_dp, 1078.4958297335309_dp, &
    -1544.5981607192123_dp, 1873.1665906391324_dp, -1873.1665906391324_dp, 1544.5981607192123_dp, -1078.4958297335309_dp, &
    672.3575336539515_dp, -392.7157489359806_dp, 205.75060120515838_dp, -64.14044757522429_dp /
  data to_powers(:, 9) / &
    151.78574343906982_dp, -453.85397113519167_dp, 742.6099768337192_dp, -969.1428571428571_dp, 1028.5369189934559_dp, &
    -810.3990361616871_dp, 310.4632251734911_dp, 310.4632251734911_dp, -810.3990361616871_dp, 1028.5369189934559_dp, &
    -969.1428571428571_dp, 742.6099768337192_dp, -453.85397113519167_dp, 151.78574343906982_dp /
  data to_powers(:, 10) / &
    -152.74617935445977_dp, 480.83693880568603_dp, -877.0388014309075_dp, 1370.5749724484394_dp, -1933.2235111275415_dp, &
    2453.6797197022825_dp, -2772.872575110623_dp, 2772.872575110623_dp, -2453.6797197022825_dp, 1933.2235111275415_dp, &
    -1370.5749724484394_dp, 877.0388014309075_dp, -480.83693880568603_dp, 152.74617935445977_dp /
  data to_powers(:, 11) / &
    -163.574306257058_dp, 475.9368930832807_dp, -733.6078579098331_dp, 877.7142857142857_dp, -847.9786347737278_dp, &
    618.5549190938789_dp, -227.0452989508265_dp, -227.0452989508265_dp, 618.5549190938789_dp, -847.9786347737278_dp, &
    877.7142857142857_dp, -733.6078579098331_dp, 475.9368930832807_dp, -163.574306257058_dp /
  data to_powers(:, 12) / &
    164.609335206449_dp, -504.2327561053459_dp, 866.4070999487828_dp, -1241.2754467457567_dp, 1593.8487023710188_dp, &
    -1872.8251056309562_dp, 2027.8333526192305_dp, -2027.8333526192305_dp, 1872.8251056309562_dp, -1593.8487023710188_dp, &
    1241.2754467457567_dp, -866.4070999487828_dp, 504.2327561053459_dp, -164.609335206449_dp /
  data to_powers(:, 13) / &
    65.10326753464742_dp, -182.4153020295266_dp, 263.59774878059346_dp, -292.57142857142856_dp, 263.59774878059346_dp, &
    -182.4153020295266_dp, 65.10326753464742_dp, 65.10326753464742_dp, -182.4153020295266_dp, 263.59774878059346_dp, &
    -292.57142857142856_dp, 263.59774878059346_dp, -182.4153020295266_dp, 65.10326753464742_dp /
  data to_powers(:, 14) / &
    -65.5152134455927_dp, 193.2604339669092_dp, -311.31476934383124_dp, 413.75848224858555_dp, -495.454617148436_dp, &
    552.3065887061533_dp, -581.4636016746745_dp, 581.4636016746745_dp, -552.3065887061533_dp, 495.454617148436_dp, &
    -413.75848224858555_dp, 311.31476934383124_dp, -193.2604339669092_dp, 65.5152134455927_dp /

  ! g1 / floor, in powers of u and v; exact.
  data degrees(:, 1:2) / &
    1, 2, 2, 1 /
  data terms(:, 1:2) / &
    2.0_dp,-2.0_dp,0,0,0,0,0,0,0,0,3.0_dp,-3.0_dp,0,0,0,0,1.2_dp,1.2_dp,6*0, &
    0,-2.0_dp,0,0,0,0,0,0,0,0,0,-3.0_dp,0,0,0,0,0,1.2_dp,6*0 /

  ! g2 / floor, in powers of u and v; exact.
  data degrees(:, 3:6) / &
    0, 3, 1, 2, 2, 1, 3, 0 /
  data terms(:, 3:6) / &
    .2_dp,-.2_dp,.5333333333333333_dp,-.5333333333333333_dp,-.2_dp,.2_dp,0,0,.4_dp,.1_dp,-1.2_dp,1.2_dp,.7_dp,&
      -.7_dp,-.1_dp,.35_dp,-1.08_dp,-.48_dp,.96_dp,.42_dp,4*0, &
    1.4_dp,-1.6_dp,.26666666666666666_dp,-.8_dp,-1.0_dp,1.2_dp,0,0,.8_dp,.3_dp,3.6_dp,-2.4_dp,-.1_dp,-.6_dp,&
      .1_dp,.75_dp,2.04_dp,1.56_dp,-.24_dp,-.18_dp,4*0, &
    .2_dp,-1.6_dp,.5333333333333333_dp,-.8_dp,-.8_dp,1.8_dp,0,0,.4_dp,.3_dp,.3_dp,-3.9_dp,.4_dp,-.3_dp,.2_dp,&
      .45_dp,.12_dp,1.56_dp,.24_dp,-.18_dp,4*0, &
    0,-.2_dp,0,-.5333333333333333_dp,0,.8_dp,0,0,0,.1_dp,0,-.3_dp,0,-.4_dp,0,.05_dp,0,-.48_dp,0,.42_dp,4*0 /

  ! The series to f_20, in powers of u and v; exact.
  data degrees(:, 7:192) / &
    1, 19, 2, 18, 3, 17, 4, 16, 5, 15, 6, 14, 7, 13, 8, 12, 9, 11, 10, 10, 11, 9, 12, 8, 13, 7, 14, 6, 15, 5, 16, 4, 17, 3, 18, &
    2, 2, 17, 3, 16, 4, 15, 5, 14, 6, 13, 7, 12, 8, 11, 9, 10, 10, 9, 11, 8, 12, 7, 13, 6, 14, 5, 15, 4, 16, 3, 17, 2, 18, 1, 1, &
    17, 2, 16, 3, 15, 4, 14, 5, 13, 6, 12, 7, 11, 8, 10, 9, 9, 10, 8, 11, 7, 12, 6, 13, 5, 14, 4, 15, 3, 16, 2, 17, 1, 2, 15, 3, &
    14, 4, 13, 5, 12, 6, 11, 7, 10, 8, 9, 9, 8, 10, 7, 11, 6, 12, 5, 13, 4, 14, 3, 15, 2, 16, 1, 1, 15, 2, 14, 3, 13, 4, 12, 5, &
    11, 6, 10, 7, 9, 8, 8, 9, 7, 10, 6, 11, 5, 12, 4, 13, 3, 14, 2, 15, 1, 2, 13, 3, 12, 4, 11, 5, 10, 6, 9, 7, 8, 8, 7, 9, 6, &
    10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 1, 13, 2, 12, 3, 11, 4, 10, 5, 9, 6, 8, 7, 7, 8, 6, 9, 5, 10, 4, 11, 3, 12, 2, 13, 1, 2, &
    11, 3, 10, 4, 9, 5, 8, 6, 7, 7, 6, 8, 5, 9, 4, 10, 3, 11, 2, 12, 1, 1, 11, 2, 10, 3, 9, 4, 8, 5, 7, 6, 6, 7, 5, 8, 4, 9, 3, &
    10, 2, 11, 1, 2, 9, 3, 8, 4, 7, 5, 6, 6, 5, 7, 4, 8, 3, 9, 2, 10, 1, 1, 9, 2, 8, 3, 7, 4, 6, 5, 5, 6, 4, 7, 3, 8, 2, 9, 1, &
    2, 7, 3, 6, 4, 5, 5, 4, 6, 3, 7, 2, 8, 1, 1, 7, 2, 6, 3, 5, 4, 4, 5, 3, 6, 2, 7, 1, 2, 5, 3, 4, 4, 3, 5, 2, 6, 1, 1, 5, 2, &
    4, 3, 3, 4, 2, 5, 1, 2, 3, 3, 2, 4, 1, 1, 3, 2, 2, 3, 1, 1, 2, 2, 1, 3, 0, 0, 2, 1, 1, 2, 0, 1, 0, 0, 0 /
  data terms(:, 7:46) / &
    2.25_dp,0,1.125_dp,21*0, &
    45.5625_dp,0,10.125_dp,21*0, &
    252.5625_dp,0,5.61474609375_dp,0,0,0,36.0_dp,0,96.75_dp,0,0,0,0,0,-50.0_dp,0,393.75_dp,0,281.25_dp,0,&
      74.375_dp,3*0, &
    1410.328125_dp,0,175.19677734375_dp,0,0,0,0,0,3.375_dp,0,0,0,0,0,22.1484375_dp,0,1012.5_dp,0,&
      220.78125_dp,5*0, &
    6436.107421875_dp,0,794.1883487701416_dp,0,0,0,0,0,11.6279296875_dp,0,0,0,0,0,893.1103515625_dp,0,&
      -5751.28125_dp,0,-5417.4873046875_dp,0,-946.75_dp,3*0, &
    11820.89794921875_dp,0,511.5687646865845_dp,0,0,0,126.0_dp,0,2385.9261474609375_dp,0,0,0,0,0,&
      -2235.506866455078_dp,0,13677.890625_dp,0,7835.411376953125_dp,0,182.03125_dp,3*0, &
    26276.952392578125_dp,0,1704.3363670036197_dp,0,0,0,0,0,24.593273162841797_dp,0,0,0,0,0,&
      332.94129180908203_dp,0,42579.263671875_dp,0,14179.37218093872_dp,0,2149.875_dp,3*0, &
    43750.565002441406_dp,0,2328.3250068485736_dp,0,0,0,360.0_dp,0,3810.3443899154663_dp,0,0,0,0,0,&
      1087.758015036583_dp,0,8104.897265625_dp,0,-6922.533503437042_dp,0,472.5_dp,3*0, &
    49139.972843170166_dp,0,2777.722369114804_dp,0,0,0,9.0_dp,0,3591.8180205076933_dp,0,0,0,0,0,&
      -2495.099966302514_dp,0,38415.19647216797_dp,0,9721.072928479314_dp,5*0, &
    57002.56279087067_dp,0,2850.7976529442626_dp,0,0,0,330.0_dp,0,2629.831952345744_dp,0,0,0,0,0,&
      3105.569613825064_dp,0,17965.85385131836_dp,0,-6625.174350452423_dp,0,-54.03125_dp,3*0, &
    39190.95160675049_dp,0,2451.913568726502_dp,0,0,0,6.0_dp,0,3528.1542489791173_dp,0,0,0,0,0,&
      -1024.4687977284193_dp,0,26975.51519393921_dp,0,3111.8682676136496_dp,5*0, &
    29240.749923706055_dp,0,1766.9430387293455_dp,0,0,0,120.0_dp,0,1434.8872434262187_dp,0,0,0,0,0,&
      1251.0582515737974_dp,0,13967.700668334961_dp,0,-632.8332278251648_dp,0,-18.9375_dp,3*0, &
    12544.3037109375_dp,0,830.1061820983887_dp,0,0,0,0,0,1148.8136419057846_dp,0,0,0,0,0,109.74689081311226_dp,&
      0,8328.736010742188_dp,0,-40.358414098620415_dp,5*0, &
    5571.205810546875_dp,0,503.46051025390625_dp,0,0,0,15.0_dp,0,412.62418699264526_dp,0,0,0,0,0,&
      166.1689155101776_dp,0,2975.37744140625_dp,0,337.43239030838015_dp,0,8.75_dp,3*0, &
    1472.572265625_dp,0,163.9984130859375_dp,0,0,0,0,0,151.420166015625_dp,0,0,0,0,0,42.27442932128906_dp,0,&
      959.3701171875_dp,0,22.0080322265625_dp,5*0, &
    256.01953125_dp,0,27.9708251953125_dp,0,0,0,0,0,38.6466064453125_dp,0,0,0,0,0,14.99871826171875_dp,0,&
      155.91796875_dp,0,12.9996826171875_dp,5*0, &
    45.5625_dp,0,8.2265625_dp,0,0,0,0,0,5.6953125_dp,0,0,0,0,0,2.373046875_dp,0,30.375_dp,0,2.278125_dp,5*0, &
    2.25_dp,0,1.125_dp,0,0,0,0,0,.84375_dp,0,0,0,0,0,.421875_dp,0,1.35_dp,0,.50625_dp,5*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,50.625_dp,-53.4375_dp,15.9375_dp,-15.46875_dp,10*0, &
    0,0,0,0,-9.4921875_dp,9.17578125_dp,0,0,0,0,455.625_dp,-506.25_dp,58.53515625_dp,-54.84375_dp,10*0, &
    0,0,0,0,-285.25634765625_dp,286.30810546875_dp,0,0,0,0,313.03125_dp,-629.765625_dp,-342.289306640625_dp,&
      161.8822021484375_dp,10*0, &
    0,0,0,0,85.58377075195312_dp,-26.002029418945312_dp,0,0,0,0,6017.73046875_dp,-8059.81640625_dp,&
      740.4722442626953_dp,-796.4902038574219_dp,10*0, &
    0,0,0,0,-211.36323738098145_dp,901.5638294219971_dp,0,0,0,0,22951.5029296875_dp,-22482.23291015625_dp,&
      2556.42529964447_dp,-1877.4488577842712_dp,10*0, &
    0,0,0,0,-2481.6989582777023_dp,2669.602507174015_dp,0,0,0,0,16092.03955078125_dp,-33347.1796875_dp,&
      -682.4022707343102_dp,-130.36402106285095_dp,10*0, &
    0,0,0,0,-685.5076507106423_dp,2077.441485916078_dp,0,0,0,0,39673.91271972656_dp,-76338.37335205078_dp,&
      1646.524394955486_dp,-2919.359423937276_dp,10*0, &
    0,0,0,0,-3499.6957391987553_dp,5289.100159265986_dp,0,0,0,0,36733.728858947754_dp,-67471.95874786377_dp,&
      557.3560510438401_dp,-1828.5651840390055_dp,10*0, &
    0,0,0,0,-2013.3841732746746_dp,4226.467440386592_dp,0,0,0,0,36955.22039222717_dp,-94273.5678319931_dp,&
      601.3892140612006_dp,-838.9691646717489_dp,10*0, &
    0,0,0,0,-1924.4128386941738_dp,4478.376559215411_dp,0,0,0,0,26290.316230773926_dp,-56867.40258407593_dp,&
      960.7119320663157_dp,-1923.022056176688_dp,10*0, &
    0,0,0,0,-1273.7474592626095_dp,2488.8013342671097_dp,0,0,0,0,14215.574157714844_dp,-47579.44551086426_dp,&
      55.752999778836966_dp,-866.691816580668_dp,10*0, &
    0,0,0,0,-444.147554397583_dp,2123.28384912014_dp,0,0,0,0,5999.534912109375_dp,-19045.76824951172_dp,&
      400.82157707214355_dp,-120.33942925930023_dp,10*0, &
    0,0,0,0,-224.68592834472656_dp,372.47280406951904_dp,0,0,0,0,1922.62939453125_dp,-8758.040771484375_dp,&
      57.92150115966797_dp,-606.6763110160828_dp,10*0, &
    0,0,0,0,-55.0623779296875_dp,310.35003662109375_dp,0,0,0,0,343.775390625_dp,-2250.4658203125_dp,&
      20.36773681640625_dp,-89.404541015625_dp,10*0, &
    0,0,0,0,-10.916015625_dp,48.164794921875_dp,0,0,0,0,68.34375_dp,-385.74609375_dp,4.5087890625_dp,&
      -17.9278564453125_dp,10*0, &
    0,0,0,0,-1.6875_dp,13.2890625_dp,0,0,0,0,3.375_dp,-72.140625_dp,.84375_dp,-5.6953125_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    40.5_dp,-43.03125_dp,8.859375_dp,-8.54296875_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,7.03125_dp,0,21.375_dp,0,&
      7.3125_dp,4*0, &
    194.9375_dp,-224.5546875_dp,3.60986328125_dp,-16.245849609375_dp,0,0,28.0_dp,0,76.0_dp,4.11328125_dp,0,0,0,0,&
      -39.375_dp,21.884765625_dp,310.0_dp,194.90625_dp,220.0_dp,18.66796875_dp,56.25_dp,3*0, &
    946.96875_dp,-1192.447265625_dp,116.6187744140625_dp,-142.78903198242188_dp,0,0,0,0,2.953125_dp,&
      35.044189453125_dp,0,0,0,0,16.875_dp,77.9508056640625_dp,708.75_dp,235.2046875_dp,144.140625_dp,&
      -100.050927734375_dp,4*0, &
    3747.365234375_dp,-4565.20654296875_dp,442.3679370880127_dp,-427.6316795349121_dp,0,0,0,0,8.54296875_dp,&
      27.750503540039062_dp,0,0,0,0,538.57177734375_dp,306.9302444458008_dp,-3445.96875_dp,2667.041015625_dp,&
      -3203.109375_dp,141.53683776855468_dp,-521.25_dp,3*0 /
  data terms(:, 47:86) / &
    5754.943359375_dp,-8632.945678710938_dp,320.7543776035309_dp,-581.2291887402534_dp,0,0,56.0_dp,0,&
      1178.7523803710938_dp,592.319375038147_dp,0,0,0,0,-1069.204345703125_dp,-378.32751417160034_dp,6530.0703125_dp,&
      3748.37548828125_dp,3690.0892944335938_dp,2416.6975938796995_dp,54.6875_dp,3*0, &
    10806.238037109375_dp,-19181.53530883789_dp,657.5368560031056_dp,-1013.5169167466462_dp,0,0,0,0,&
      40.8526611328125_dp,-495.88124960660934_dp,0,0,0,0,153.03901863098145_dp,1865.013401657343_dp,18178.83046875_dp,&
      11391.227416992188_dp,5809.258731079101_dp,-2896.787667477131_dp,858.0_dp,3*0, &
    14285.288208007812_dp,-23256.335136413574_dp,878.4649761237204_dp,-1679.4598012960166_dp,0,0,108.0_dp,0,&
      1489.2216188907623_dp,1676.8828523106872_dp,0,0,0,0,177.90019607543945_dp,-608.2441261466593_dp,&
      3631.1302734375_dp,13585.193463134765_dp,-1460.6700862407683_dp,4738.416014671326_dp,72.0703125_dp,3*0, &
    13327.426670074463_dp,-30132.540761947632_dp,781.5215007695748_dp,-1221.3248008223768_dp,0,0,1.0_dp,0,&
      846.261710703373_dp,-850.2534797397908_dp,0,0,0,0,-358.8081395700574_dp,2402.290568113327_dp,&
      10140.856481933593_dp,17755.783534240723_dp,1454.5673461914062_dp,-3659.882173371315_dp,4*0, &
    11564.271255493164_dp,-23256.335136413574_dp,770.8397098058834_dp,-1679.4598012960166_dp,0,0,60.0_dp,0,&
      860.3115296406671_dp,1676.8828523106872_dp,0,0,0,0,416.1738250255585_dp,-473.1818057667464_dp,&
      4215.976327514649_dp,13585.193463134765_dp,-380.4318797111511_dp,4738.416014671326_dp,-23.4375_dp,3*0, &
    6235.4527587890625_dp,-19181.53530883789_dp,397.86746383085847_dp,-1013.5169167466462_dp,0,0,0,0,&
      497.56859546899796_dp,-495.88124960660934_dp,0,0,0,0,17.723418854176998_dp,1276.4495800435543_dp,&
      4334.35166015625_dp,11391.227416992188_dp,-19.054660034179687_dp,-2896.787667477131_dp,4*0, &
    3118.89599609375_dp,-8632.945678710938_dp,294.84885692596436_dp,-581.2291887402534_dp,0,0,10.0_dp,0,&
      283.2393202781677_dp,592.319375038147_dp,0,0,0,0,85.24633193016052_dp,-3.4792399406433105_dp,1538.03974609375_dp,&
      3748.37548828125_dp,200.23864674568176_dp,2416.6975938796995_dp,3.125_dp,3*0, &
    1001.0126953125_dp,-4565.20654296875_dp,104.40403747558594_dp,-427.6316795349121_dp,0,0,0,0,95.72854614257812_dp,&
      27.750503540039062_dp,0,0,0,0,22.71697998046875_dp,11.591056823730469_dp,669.74765625_dp,2667.041015625_dp,&
      7.511187744140625_dp,141.53683776855468_dp,4*0, &
    198.39453125_dp,-1192.447265625_dp,22.8516845703125_dp,-142.78903198242188_dp,0,0,0,0,32.1536865234375_dp,&
      35.044189453125_dp,0,0,0,0,11.91119384765625_dp,90.6173095703125_dp,121.40859375_dp,235.2046875_dp,&
      9.4853759765625_dp,-100.050927734375_dp,4*0, &
    40.5_dp,-224.5546875_dp,6.9609375_dp,-16.245849609375_dp,0,0,0,0,4.74609375_dp,4.11328125_dp,0,0,0,0,&
      1.8984375_dp,1.740234375_dp,27.3375_dp,194.90625_dp,1.70859375_dp,18.66796875_dp,4*0, &
    2.25_dp,-43.03125_dp,1.125_dp,-8.54296875_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,21.375_dp,.50625_dp,7.3125_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,45.0_dp,-47.8125_dp,14.0625_dp,-13.59375_dp,10*0, &
    0,0,0,0,-8.2265625_dp,7.91015625_dp,0,0,0,0,354.375_dp,-398.671875_dp,43.76953125_dp,-40.60546875_dp,10*0, &
    0,0,0,0,-192.33837890625_dp,195.99609375_dp,0,0,0,0,187.6875_dp,-451.44140625_dp,-229.723388671875_dp,&
      100.3345947265625_dp,10*0, &
    0,0,0,0,20.858367919921875_dp,17.744155883789062_dp,0,0,0,0,3351.05859375_dp,-4717.4326171875_dp,&
      383.58705139160156_dp,-415.7460021972656_dp,10*0, &
    0,0,0,0,-136.78035163879395_dp,476.97565269470215_dp,0,0,0,0,10898.91796875_dp,-10325.048583984375_dp,&
      1139.5690927505493_dp,-936.8152213096619_dp,10*0, &
    0,0,0,0,-902.1649299860001_dp,1161.1875048279762_dp,0,0,0,0,6440.83740234375_dp,-14633.363342285156_dp,&
      -44.7255465388298_dp,-80.8373926281929_dp,10*0, &
    0,0,0,0,-421.6162073984742_dp,807.8818825274706_dp,0,0,0,0,12253.616455078125_dp,-24542.27311706543_dp,&
      269.5034412033856_dp,-1098.378738901578_dp,10*0, &
    0,0,0,0,-810.0585030619986_dp,1730.5020583439386_dp,0,0,0,0,8458.720252990723_dp,-19212.198360443115_dp,&
      381.678230881691_dp,-346.13152730464935_dp,10*0, &
    0,0,0,0,-527.6494321748614_dp,798.7030783899129_dp,0,0,0,0,6869.4971923828125_dp,-18971.887939453125_dp,&
      -5.072044875472784_dp,-659.2803222699091_dp,10*0, &
    0,0,0,0,-264.7668113708496_dp,1083.2307078838348_dp,0,0,0,0,3088.341064453125_dp,-9506.476867675781_dp,&
      232.34126883745193_dp,-15.646033823490143_dp,10*0, &
    0,0,0,0,-136.98948669433594_dp,184.89339351654053_dp,0,0,0,0,1291.939453125_dp,-4856.57958984375_dp,&
      28.66216278076172_dp,-388.9130263328552_dp,10*0, &
    0,0,0,0,-45.0479736328125_dp,206.02001953125_dp,0,0,0,0,262.962890625_dp,-1537.6025390625_dp,&
      15.67840576171875_dp,-52.275421142578125_dp,10*0, &
    0,0,0,0,-9.017578125_dp,40.168212890625_dp,0,0,0,0,60.75_dp,-299.390625_dp,3.5595703125_dp,&
      -14.2474365234375_dp,10*0, &
    0,0,0,0,-1.6875_dp,11.390625_dp,0,0,0,0,3.375_dp,-64.546875_dp,.84375_dp,-4.74609375_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    35.4375_dp,-37.96875_dp,7.59375_dp,-7.27734375_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,6.09375_dp,0,19.125_dp,0,&
      6.1875_dp,4*0, &
    144.703125_dp,-170.625_dp,2.02880859375_dp,-12.895751953125_dp,0,0,21.0_dp,-21.0_dp,57.75_dp,3.48046875_dp,0,0,&
      0,0,-30.0_dp,15.556640625_dp,236.25_dp,151.875_dp,166.25_dp,12.33984375_dp,40.625_dp,-27.5_dp,2*0, &
    597.76171875_dp,-784.072265625_dp,72.7998046875_dp,-90.62265014648438_dp,0,0,0,0,2.53125_dp,16.297119140625_dp,&
      0,0,0,0,12.3046875_dp,66.8846435546875_dp,472.5_dp,190.7109375_dp,87.1875_dp,-79.848095703125_dp,4*0, &
    2002.7451171875_dp,-2491.7080078125_dp,222.85894203186035_dp,-231.52927780151367_dp,0,0,0,-105.0_dp,&
      5.9326171875_dp,31.443832397460938_dp,0,0,0,0,301.029296875_dp,148.9727554321289_dp,-1915.59375_dp,&
      1520.75390625_dp,-1745.1513671875_dp,48.49087829589844_dp,-257.5_dp,3.65625_dp,2*0, &
    2476.610595703125_dp,-4018.7999267578125_dp,182.55608797073364_dp,-293.45493561029434_dp,0,0,21.0_dp,-21.0_dp,&
      515.404541015625_dp,261.5085611343384_dp,0,0,0,0,-443.3912658691406_dp,-141.23650217056274_dp,2726.71875_dp,&
      1357.48388671875_dp,1501.8082275390625_dp,1204.4464796066284_dp,9.765625_dp,3*0, &
    3796.0614624023438_dp,-7344.1021728515625_dp,207.83452474325895_dp,-393.66261752229184_dp,0,0,0,-210.0_dp,&
      33.4856071472168_dp,-140.53359442949295_dp,0,0,0,0,55.591678619384766_dp,656.7289635241032_dp,6707.28515625_dp,&
      4645.5703125_dp,2052.9094734191895_dp,-1208.7156951904296_dp,288.75_dp,-408.65625_dp,2*0, &
    3725.535171508789_dp,-6934.401512145996_dp,304.8079027208034_dp,-539.5199795985478_dp,0,0,24.0_dp,-45.0_dp,&
      477.60838651657104_dp,516.852266190201_dp,0,0,0,0,-3.9287444353103638_dp,-202.5443515777588_dp,1286.410546875_dp,&
      2906.6826232910157_dp,-110.3178466796875_dp,2034.1321041107178_dp,4*0, &
    2774.9267578125_dp,-7344.1021728515625_dp,159.5342152789235_dp,-393.66261752229184_dp,0,0,0,-210.0_dp,&
      158.10301141440868_dp,-140.53359442949295_dp,0,0,0,0,-6.585170745849609_dp,512.0435862839222_dp,&
      2069.061657714844_dp,4645.5703125_dp,38.37179718017578_dp,-1208.7156951904296_dp,0,-408.65625_dp,2*0, &
    1575.10791015625_dp,-4018.7999267578125_dp,162.70549529790878_dp,-293.45493561029434_dp,0,0,6.0_dp,-21.0_dp,&
      186.06676054000854_dp,261.5085611343384_dp,0,0,0,0,30.181517958641052_dp,2.694084644317627_dp,710.548681640625_dp,&
      1357.48388671875_dp,109.0943115234375_dp,1204.4464796066284_dp,4*0, &
    643.60546875_dp,-2491.7080078125_dp,60.540985107421875_dp,-231.52927780151367_dp,0,0,0,-105.0_dp,&
      54.1878662109375_dp,31.443832397460938_dp,0,0,0,0,9.423385620117188_dp,9.847114562988281_dp,448.1314453125_dp,&
      1520.75390625_dp,-.3979179382324219_dp,48.49087829589844_dp,0,3.65625_dp,2*0, &
    148.16015625_dp,-784.072265625_dp,18.1563720703125_dp,-90.62265014648438_dp,0,0,0,0,25.9786376953125_dp,&
      16.297119140625_dp,0,0,0,0,8.98260498046875_dp,65.3497314453125_dp,91.33359375_dp,190.7109375_dp,&
      6.1617919921875_dp,-79.848095703125_dp,4*0, &
    35.4375_dp,-170.625_dp,5.6953125_dp,-12.895751953125_dp,0,0,0,-21.0_dp,3.796875_dp,3.48046875_dp,0,0,0,0,&
      1.423828125_dp,1.423828125_dp,24.3_dp,151.875_dp,1.1390625_dp,12.33984375_dp,0,-27.5_dp,2*0 /
  data terms(:, 87:126) / &
    2.25_dp,-37.96875_dp,1.125_dp,-7.27734375_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,19.125_dp,.50625_dp,6.1875_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,39.375_dp,-42.1875_dp,12.1875_dp,-11.71875_dp,10*0, &
    0,0,0,0,-6.9609375_dp,6.64453125_dp,0,0,0,0,265.78125_dp,-303.75_dp,31.11328125_dp,-28.4765625_dp,10*0, &
    0,0,0,0,-121.84423828125_dp,127.35791015625_dp,0,0,0,0,98.9296875_dp,-312.69140625_dp,-144.355712890625_dp,&
      57.5784912109375_dp,10*0, &
    0,0,0,0,-10.153289794921875_dp,32.86051940917969_dp,0,0,0,0,1681.435546875_dp,-2539.423828125_dp,&
      171.7345733642578_dp,-187.97030639648438_dp,10*0, &
    0,0,0,0,-74.06888008117676_dp,222.8917407989502_dp,0,0,0,0,4526.12548828125_dp,-4096.036376953125_dp,&
      437.5929136276245_dp,-431.3375868797302_dp,10*0, &
    0,0,0,0,-279.01307237148285_dp,455.9670258164406_dp,0,0,0,0,2160.4339599609375_dp,-5494.346923828125_dp,&
      68.7841904759407_dp,-10.213581547141075_dp,10*0, &
    0,0,0,0,-158.91122717410326_dp,225.9057756509632_dp,0,0,0,0,2953.5394592285156_dp,-6078.839950561523_dp,&
      2.3419933319091797_dp,-423.2058458328247_dp,10*0, &
    0,0,0,0,-149.89091169834137_dp,469.17607033252716_dp,0,0,0,0,1396.5428466796875_dp,-4249.024475097656_dp,&
      117.2281180024147_dp,18.36680670082569_dp,10*0, &
    0,0,0,0,-73.61924743652344_dp,89.62903118133545_dp,0,0,0,0,819.82177734375_dp,-2408.7158203125_dp,&
      9.961466789245605_dp,-235.41234159469604_dp,10*0, &
    0,0,0,0,-35.6693115234375_dp,126.91021728515625_dp,0,0,0,0,193.236328125_dp,-995.361328125_dp,&
      11.30694580078125_dp,-26.1331787109375_dp,10*0, &
    0,0,0,0,-7.119140625_dp,32.807373046875_dp,0,0,0,0,53.15625_dp,-224.12109375_dp,2.6103515625_dp,&
      -10.8848876953125_dp,10*0, &
    0,0,0,0,-1.6875_dp,9.4921875_dp,0,0,0,0,3.375_dp,-56.953125_dp,.84375_dp,-3.796875_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    30.375_dp,-32.90625_dp,6.328125_dp,-6.01171875_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,5.15625_dp,0,16.875_dp,0,&
      5.0625_dp,4*0, &
    101.859375_dp,-124.0859375_dp,.87158203125_dp,-9.969482421875_dp,0,0,15.0_dp,-15.0_dp,42.0_dp,2.84765625_dp,0,&
      0,0,0,-21.875_dp,10.283203125_dp,172.5_dp,113.90625_dp,120.0_dp,7.27734375_dp,27.5_dp,-16.875_dp,2*0, &
    346.640625_dp,-481.81640625_dp,41.5755615234375_dp,-52.619293212890625_dp,0,0,0,0,2.109375_dp,4.761962890625_dp,&
      0,0,0,0,8.4375_dp,52.7828369140625_dp,295.3125_dp,152.046875_dp,47.109375_dp,-64.111865234375_dp,4*0, &
    950.7568359375_dp,-1213.92578125_dp,97.68628120422363_dp,-116.3512954711914_dp,0,0,0,-60.0_dp,3.796875_dp,&
      26.338760375976562_dp,0,0,0,0,151.69189453125_dp,59.01258087158203_dp,-963.046875_dp,789.1171875_dp,&
      -849.015625_dp,7.514401245117187_dp,-108.5_dp,7.28125_dp,2*0, &
    894.10693359375_dp,-1629.4786376953125_dp,89.26829981803894_dp,-125.57440884411335_dp,0,0,6.0_dp,-6.0_dp,&
      189.09869384765625_dp,86.97728061676025_dp,0,0,0,0,-147.2752685546875_dp,-16.18477773666382_dp,934.51171875_dp,&
      432.14208984375_dp,485.93975830078125_dp,471.965185546875_dp,4*0, &
    1061.9917602539062_dp,-2281.2640075683594_dp,50.709645722061396_dp,-150.36958303879948_dp,0,0,0,-90.0_dp,&
      19.163177490234375_dp,-3.2253732085227966_dp,0,0,0,0,12.804410934448242_dp,147.91162109375_dp,2007.5712890625_dp,&
      1524.5142822265625_dp,596.25703125_dp,-354.42730102539065_dp,75.6_dp,-90.8125_dp,2*0, &
    688.351318359375_dp,-1629.4786376953125_dp,82.56566429138184_dp,-125.57440884411335_dp,0,0,3.0_dp,-6.0_dp,&
      111.4637439250946_dp,86.97728061676025_dp,0,0,0,0,-4.21099853515625_dp,16.061237812042236_dp,323.461083984375_dp,&
      432.14208984375_dp,26.8415283203125_dp,471.965185546875_dp,4*0, &
    384.2841796875_dp,-1213.92578125_dp,30.251206398010254_dp,-116.3512954711914_dp,0,0,0,-60.0_dp,&
      25.174896240234375_dp,26.338760375976562_dp,0,0,0,0,1.6195735931396484_dp,6.116020202636719_dp,284.881640625_dp,&
      789.1171875_dp,.3796875_dp,7.514401245117187_dp,0,7.28125_dp,2*0, &
    105.31640625_dp,-481.81640625_dp,13.8848876953125_dp,-52.619293212890625_dp,0,0,0,0,20.1214599609375_dp,&
      4.761962890625_dp,0,0,0,0,6.21295166015625_dp,45.4381103515625_dp,65.69296875_dp,152.046875_dp,&
      2.94884033203125_dp,-64.111865234375_dp,4*0, &
    30.375_dp,-124.0859375_dp,4.4296875_dp,-9.969482421875_dp,0,0,0,-15.0_dp,2.84765625_dp,2.84765625_dp,0,0,0,0,&
      .94921875_dp,1.107421875_dp,21.2625_dp,113.90625_dp,.56953125_dp,7.27734375_dp,0,-16.875_dp,2*0, &
    2.25_dp,-32.90625_dp,1.125_dp,-6.01171875_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,16.875_dp,.50625_dp,5.0625_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,33.75_dp,-36.5625_dp,10.3125_dp,-9.84375_dp,10*0, &
    0,0,0,0,-5.6953125_dp,5.37890625_dp,0,0,0,0,189.84375_dp,-221.484375_dp,20.56640625_dp,-18.45703125_dp,10*0, &
    0,0,0,0,-70.77392578125_dp,77.3935546875_dp,0,0,0,0,40.78125_dp,-207.5390625_dp,-82.559326171875_dp,&
      29.9869384765625_dp,10*0, &
    0,0,0,0,-19.349395751953125_dp,30.682754516601562_dp,0,0,0,0,724.833984375_dp,-1218.1640625_dp,&
      60.01734924316406_dp,-66.77682495117188_dp,10*0, &
    0,0,0,0,-31.269990921020508_dp,89.80767631530762_dp,0,0,0,0,1546.3037109375_dp,-1327.159423828125_dp,&
      137.49421405792236_dp,-175.41832900047302_dp,10*0, &
    0,0,0,0,-75.32812321186066_dp,150.289671510458_dp,0,0,0,0,552.8814697265625_dp,-1628.5556030273438_dp,&
      33.360626220703125_dp,14.94305419921875_dp,10*0, &
    0,0,0,0,-31.36629295349121_dp,48.59787654876709_dp,0,0,0,0,482.1767578125_dp,-1014.02783203125_dp,&
      1.4010400772094727_dp,-128.8410632610321_dp,10*0, &
    0,0,0,0,-26.9263916015625_dp,69.774169921875_dp,0,0,0,0,134.595703125_dp,-599.642578125_dp,&
      7.2199859619140625_dp,-9.354583740234375_dp,10*0, &
    0,0,0,0,-5.220703125_dp,26.082275390625_dp,0,0,0,0,45.5625_dp,-159.9375_dp,1.6611328125_dp,&
      -7.8402099609375_dp,10*0, &
    0,0,0,0,-1.6875_dp,7.59375_dp,0,0,0,0,3.375_dp,-49.359375_dp,.84375_dp,-2.84765625_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0 /
  data terms(:, 127:166) / &
    25.3125_dp,-27.84375_dp,5.0625_dp,-4.74609375_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,4.21875_dp,0,14.625_dp,0,&
      3.9375_dp,4*0, &
    66.40625_dp,-84.9375_dp,.13818359375_dp,-7.467041015625_dp,0,0,10.0_dp,-10.0_dp,28.75_dp,2.21484375_dp,0,0,0,&
      0,-15.0_dp,6.064453125_dp,118.75_dp,81.0_dp,81.25_dp,3.48046875_dp,16.875_dp,-8.75_dp,2*0, &
    177.5390625_dp,-269.61328125_dp,20.78173828125_dp,-26.614654541015625_dp,0,0,0,0,1.6875_dp,-1.061279296875_dp,0,&
      0,0,0,5.2734375_dp,37.4588623046875_dp,168.75_dp,116.821875_dp,21.09375_dp,-50.666064453125_dp,4*0, &
    378.7939453125_dp,-499.8115234375_dp,35.20815467834473_dp,-54.15212798118591_dp,0,0,0,-30.0_dp,2.1357421875_dp,&
      17.259384155273438_dp,0,0,0,0,65.7685546875_dp,15.138954162597656_dp,-420.234375_dp,357.51796875_dp,&
      -348.9404296875_dp,-2.72109375_dp,-35.25_dp,12.84375_dp,2*0, &
    246.019775390625_dp,-541.3480224609375_dp,32.89471346139908_dp,-40.29798822104931_dp,0,0,1.0_dp,-1.0_dp,&
      52.8009033203125_dp,14.027993202209473_dp,0,0,0,0,-32.361602783203125_dp,25.20556640625_dp,230.6640625_dp,&
      163.22666015625_dp,100.84375_dp,97.90146484375_dp,4*0, &
    206.982421875_dp,-499.8115234375_dp,11.74683952331543_dp,-54.15212798118591_dp,0,0,0,-30.0_dp,&
      7.141490936279297_dp,17.259384155273438_dp,0,0,0,0,.3955078125_dp,2.2473220825195312_dp,432.8583984375_dp,&
      357.51796875_dp,132.673828125_dp,-2.72109375_dp,13.125_dp,12.84375_dp,2*0, &
    69.86328125_dp,-269.61328125_dp,10.026107788085938_dp,-26.614654541015625_dp,0,0,0,0,14.5821533203125_dp,&
      -1.061279296875_dp,0,0,0,0,3.535491943359375_dp,30.1324462890625_dp,44.48671875_dp,116.821875_dp,-4.89375_dp,&
      -50.666064453125_dp,4*0, &
    25.3125_dp,-84.9375_dp,3.1640625_dp,-7.467041015625_dp,0,0,0,-10.0_dp,1.8984375_dp,2.21484375_dp,0,0,0,0,&
      .474609375_dp,.791015625_dp,18.225_dp,81.0_dp,.1423828125_dp,3.48046875_dp,0,-8.75_dp,2*0, &
    2.25_dp,-27.84375_dp,1.125_dp,-4.74609375_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,14.625_dp,.50625_dp,3.9375_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,28.125_dp,-30.9375_dp,8.4375_dp,-7.96875_dp,10*0, &
    0,0,0,0,-4.4296875_dp,4.11328125_dp,0,0,0,0,126.5625_dp,-151.875_dp,12.12890625_dp,-10.546875_dp,10*0, &
    0,0,0,0,-36.12744140625_dp,43.10302734375_dp,0,0,0,0,7.265625_dp,-130.0078125_dp,-40.707275390625_dp,&
      13.9329833984375_dp,10*0, &
    0,0,0,0,-16.378143310546875_dp,20.296554565429688_dp,0,0,0,0,244.423828125_dp,-493.224609375_dp,&
      11.645095825195312_dp,-13.928157806396484_dp,10*0, &
    0,0,0,0,-8.734697341918945_dp,33.13354253768921_dp,0,0,0,0,386.15478515625_dp,-330.419677734375_dp,&
      33.88037109375_dp,-54.582763671875_dp,10*0, &
    0,0,0,0,-18.752471923828125_dp,31.36541748046875_dp,0,0,0,0,87.041015625_dp,-326.3466796875_dp,&
      1.5766754150390625_dp,-.3914909362792969_dp,10*0, &
    0,0,0,0,-3.322265625_dp,19.992919921875_dp,0,0,0,0,37.96875_dp,-106.83984375_dp,.771240234375_dp,&
      -5.1134033203125_dp,10*0, &
    0,0,0,0,-1.6875_dp,5.6953125_dp,0,0,0,0,3.375_dp,-41.765625_dp,.84375_dp,-1.8984375_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    20.25_dp,-22.78125_dp,3.796875_dp,-3.48046875_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,3.28125_dp,0,12.375_dp,0,&
      2.8125_dp,4*0, &
    38.34375_dp,-53.1796875_dp,-.17138671875_dp,-5.388427734375_dp,0,0,6.0_dp,-6.0_dp,18.0_dp,1.58203125_dp,0,0,0,&
      0,-9.375_dp,2.900390625_dp,75.0_dp,53.15625_dp,50.0_dp,.94921875_dp,8.75_dp,-3.125_dp,2*0, &
    74.390625_dp,-131.396484375_dp,8.2540283203125_dp,-10.46945571899414_dp,0,0,0,0,1.265625_dp,-2.672607421875_dp,&
      0,0,0,0,2.8125_dp,22.7261962890625_dp,84.375_dp,82.6453125_dp,6.328125_dp,-37.5125_dp,4*0, &
    113.1337890625_dp,-156.20068359375_dp,10.059731483459473_dp,-22.698363065719604_dp,0,0,0,-12.0_dp,.94921875_dp,&
      7.9048004150390625_dp,0,0,0,0,22.46826171875_dp,-.421875_dp,-148.078125_dp,130.222265625_dp,-108.0_dp,&
      4.9359375_dp,-6.75_dp,11.71875_dp,2*0, &
    41.80078125_dp,-131.396484375_dp,6.01116943359375_dp,-10.46945571899414_dp,0,0,0,0,9.22723388671875_dp,&
      -2.672607421875_dp,0,0,0,0,-1.828125_dp,18.6827392578125_dp,27.71484375_dp,82.6453125_dp,2.53125_dp,-37.5125_dp,&
      4*0, &
    20.25_dp,-53.1796875_dp,1.918212890625_dp,-5.388427734375_dp,0,0,0,-6.0_dp,.94921875_dp,1.58203125_dp,0,0,0,&
      0,.11865234375_dp,.474609375_dp,51.1875_dp,53.15625_dp,16.0_dp,.94921875_dp,1.0_dp,-3.125_dp,2*0, &
    2.25_dp,-22.78125_dp,1.125_dp,-3.48046875_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,12.375_dp,.253125_dp,2.8125_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,22.5_dp,-25.3125_dp,6.5625_dp,-6.09375_dp,10*0, &
    0,0,0,0,-3.1640625_dp,2.84765625_dp,0,0,0,0,75.9375_dp,-94.921875_dp,5.80078125_dp,-4.74609375_dp,10*0, &
    0,0,0,0,-14.90478515625_dp,21.486328125_dp,0,0,0,0,-7.59375_dp,-74.12109375_dp,-15.172607421875_dp,&
      5.86383056640625_dp,10*0, &
    0,0,0,0,-8.637725830078125_dp,8.587669372558594_dp,0,0,0,0,50.572265625_dp,-151.3740234375_dp,-1.8984375_dp,&
      -.6328125_dp,10*0, &
    0,0,0,0,-1.54248046875_dp,14.539306640625_dp,0,0,0,0,52.875_dp,-64.828125_dp,5.177978515625_dp,&
      -2.57098388671875_dp,10*0, &
    0,0,0,0,-1.6875_dp,3.796875_dp,0,0,0,0,3.375_dp,-34.171875_dp,.73828125_dp,-.94921875_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    15.1875_dp,-17.71875_dp,2.53125_dp,-2.21484375_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,2.34375_dp,0,10.125_dp,0,&
      1.6875_dp,4*0, &
    17.671875_dp,-28.8125_dp,-.05712890625_dp,-3.68914794921875_dp,0,0,3.0_dp,-3.0_dp,9.75_dp,.94921875_dp,0,0,0,&
      0,-5.0_dp,.791015625_dp,41.25_dp,30.375_dp,26.25_dp,0,3.125_dp,3*0, &
    21.12890625_dp,-51.099609375_dp,1.9282379150390625_dp,-2.922740936279297_dp,0,0,0,0,.84375_dp,-1.572021484375_dp,&
      0,0,0,0,1.0546875_dp,10.25_dp,33.75_dp,47.1265625_dp,0,-27.475_dp,4*0, &
    18.9375_dp,-28.8125_dp,2.08056640625_dp,-3.68914794921875_dp,0,0,0,-3.0_dp,.2373046875_dp,.94921875_dp,0,0,0,&
      0,5.0_dp,.158203125_dp,-36.515625_dp,30.375_dp,-18.5_dp,5*0 /
  data terms(:, 167:192) / &
    2.25_dp,-17.71875_dp,1.08984375_dp,-2.21484375_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.2109375_dp,.28125_dp,&
      -1.6875_dp,10.125_dp,0,1.6875_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,0,0,0,0,0,0,0,0,0,0,0,0,1.35_dp,0,.45_dp,5*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,16.875_dp,-19.6875_dp,4.6875_dp,-4.21875_dp,10*0, &
    0,0,0,0,-1.8984375_dp,1.58203125_dp,0,0,0,0,37.96875_dp,-50.625_dp,1.58203125_dp,-1.1865234375_dp,10*0, &
    0,0,0,0,-4.10595703125_dp,9.4544677734375_dp,0,0,0,0,-9.7734375_dp,-33.90234375_dp,-2.625_dp,3.9375_dp,10*0, &
    0,0,0,0,-1.4765625_dp,1.8984375_dp,0,0,0,0,.84375_dp,-26.578125_dp,.31640625_dp,-.2373046875_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,1.125_dp,-3.375_dp,.1875_dp,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    10.125_dp,-12.65625_dp,1.265625_dp,-1.0283203125_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,1.40625_dp,0,7.875_dp,&
      6*0, &
    4.390625_dp,-11.8359375_dp,.302978515625_dp,-1.16473388671875_dp,0,0,1.0_dp,-1.0_dp,4.0_dp,.31640625_dp,0,0,0,&
      0,-1.875_dp,0,17.5_dp,12.65625_dp,10.0_dp,5*0, &
    1.6875_dp,-12.65625_dp,.84375_dp,-1.0283203125_dp,0,0,0,0,.421875_dp,.5625_dp,0,0,0,0,0,.28125_dp,&
      8.4375_dp,7.875_dp,6*0, &
    .25_dp,-2.25_dp,.0625_dp,-1.125_dp,0,0,0,0,0,0,0,0,0,0,.375_dp,0,-4.5_dp,7*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,11.25_dp,-14.0625_dp,2.8125_dp,-2.109375_dp,10*0, &
    0,0,0,0,-.6328125_dp,.474609375_dp,0,0,0,0,12.65625_dp,-18.984375_dp,12*0, &
    0,0,0,0,-.375_dp,1.6875_dp,0,0,0,0,-5.25_dp,-3.375_dp,.5625_dp,-.421875_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-.984375_dp,0,0,0,0,0,0,0,0,0,0,0,0,0,-6.0_dp,0,4.0_dp,4*0, &
    5.0625_dp,-7.59375_dp,.31640625_dp,-.2373046875_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,0,0,5.625_dp,6*0, &
    -1.5_dp,-2.25_dp,.375_dp,-.984375_dp,0,0,0,0,.75_dp,0,0,0,0,0,0,0,3.75_dp,-6.0_dp,0,4.0_dp,4*0, &
    0,0,0,0,0,0,0,0,0,0,0,3.75_dp,0,-1.25_dp,10*0, &
    0,0,0,0,-1.125_dp,.84375_dp,0,0,0,0,5.625_dp,-8.4375_dp,12*0, &
    0,0,0,0,0,0,0,0,0,0,0,2.25_dp,0,-.75_dp,10*0, &
    0,.5_dp,0,-.25_dp,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,-1.0_dp,2*0, &
    2.25_dp,-3.375_dp,.5625_dp,-.421875_dp,0,0,0,0,0,.5_dp,0,0,0,0,0,1.25_dp,0,5.0_dp,0,-2.5_dp,4*0, &
    0,.5_dp,0,-.25_dp,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,-1.0_dp,2*0, &
    0,0,0,0,0,1.5_dp,0,0,0,0,0,-3.75_dp,12*0, &
    1.0_dp,-1.5_dp,1.0_dp,-.75_dp,0,0,1.0_dp,-1.0_dp,1.0_dp,0,0,0,0,0,0,0,1.0_dp,0,1.0_dp,0,1.0_dp,3*0 /

  ! The excess to f_28, in powers of u and v; exact.
  data degrees(:, 193:540) / &
    1, 27, 2, 26, 3, 25, 4, 24, 5, 23, 6, 22, 7, 21, 8, 20, 9, 19, 10, 18, 11, 17, 12, 16, 13, 15, 14, 14, 15, 13, 16, 12, 17, &
    11, 18, 10, 19, 9, 20, 8, 21, 7, 22, 6, 23, 5, 24, 4, 25, 3, 26, 2, 2, 25, 3, 24, 4, 23, 5, 22, 6, 21, 7, 20, 8, 19, 9, 18, &
    10, 17, 11, 16, 12, 15, 13, 14, 14, 13, 15, 12, 16, 11, 17, 10, 18, 9, 19, 8, 20, 7, 21, 6, 22, 5, 23, 4, 24, 3, 25, 2, 26, &
    1, 1, 25, 2, 24, 3, 23, 4, 22, 5, 21, 6, 20, 7, 19, 8, 18, 9, 17, 10, 16, 11, 15, 12, 14, 13, 13, 14, 12, 15, 11, 16, 10, &
    17, 9, 18, 8, 19, 7, 20, 6, 21, 5, 22, 4, 23, 3, 24, 2, 25, 1, 2, 23, 3, 22, 4, 21, 5, 20, 6, 19, 7, 18, 8, 17, 9, 16, 10, &
    15, 11, 14, 12, 13, 13, 12, 14, 11, 15, 10, 16, 9, 17, 8, 18, 7, 19, 6, 20, 5, 21, 4, 22, 3, 23, 2, 24, 1, 1, 23, 2, 22, 3, &
    21, 4, 20, 5, 19, 6, 18, 7, 17, 8, 16, 9, 15, 10, 14, 11, 13, 12, 12, 13, 11, 14, 10, 15, 9, 16, 8, 17, 7, 18, 6, 19, 5, 20, &
    4, 21, 3, 22, 2, 23, 1, 2, 21, 3, 20, 4, 19, 5, 18, 6, 17, 7, 16, 8, 15, 9, 14, 10, 13, 11, 12, 12, 11, 13, 10, 14, 9, 15, &
    8, 16, 7, 17, 6, 18, 5, 19, 4, 20, 3, 21, 2, 22, 1, 1, 21, 2, 20, 3, 19, 4, 18, 5, 17, 6, 16, 7, 15, 8, 14, 9, 13, 10, 12, &
    11, 11, 12, 10, 13, 9, 14, 8, 15, 7, 16, 6, 17, 5, 18, 4, 19, 3, 20, 2, 21, 1, 2, 19, 3, 18, 4, 17, 5, 16, 6, 15, 7, 14, 8, &
    13, 9, 12, 10, 11, 11, 10, 12, 9, 13, 8, 14, 7, 15, 6, 16, 5, 17, 4, 18, 3, 19, 2, 20, 1, 1, 19, 2, 18, 3, 17, 4, 16, 5, 15, &
    6, 14, 7, 13, 8, 12, 9, 11, 10, 10, 11, 9, 12, 8, 13, 7, 14, 6, 15, 5, 16, 4, 17, 3, 18, 2, 19, 1, 2, 17, 3, 16, 4, 15, 5, &
    14, 6, 13, 7, 12, 8, 11, 9, 10, 10, 9, 11, 8, 12, 7, 13, 6, 14, 5, 15, 4, 16, 3, 17, 2, 18, 1, 1, 17, 2, 16, 3, 15, 4, 14, &
    5, 13, 6, 12, 7, 11, 8, 10, 9, 9, 10, 8, 11, 7, 12, 6, 13, 5, 14, 4, 15, 3, 16, 2, 17, 1, 2, 15, 3, 14, 4, 13, 5, 12, 6, 11, &
    7, 10, 8, 9, 9, 8, 10, 7, 11, 6, 12, 5, 13, 4, 14, 3, 15, 2, 16, 1, 1, 15, 2, 14, 3, 13, 4, 12, 5, 11, 6, 10, 7, 9, 8, 8, 9, &
    7, 10, 6, 11, 5, 12, 4, 13, 3, 14, 2, 15, 1, 2, 13, 3, 12, 4, 11, 5, 10, 6, 9, 7, 8, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, &
    14, 1, 1, 13, 2, 12, 3, 11, 4, 10, 5, 9, 6, 8, 7, 7, 8, 6, 9, 5, 10, 4, 11, 3, 12, 2, 13, 1, 2, 11, 3, 10, 4, 9, 5, 8, 6, 7, &
    7, 6, 8, 5, 9, 4, 10, 3, 11, 2, 12, 1, 1, 11, 2, 10, 3, 9, 4, 8, 5, 7, 6, 6, 7, 5, 8, 4, 9, 3, 10, 2, 11, 1, 2, 9, 3, 8, 4, &
    7, 5, 6, 6, 5, 7, 4, 8, 3, 9, 2, 10, 1, 1, 9, 2, 8, 3, 7, 4, 6, 5, 5, 6, 4, 7, 3, 8, 2, 9, 1, 2, 7, 3, 6, 4, 5, 6, 3, 7, 2, &
    8, 1, 1, 7, 2, 6, 3, 5, 5, 3, 6, 2, 7, 1, 2, 5, 6, 1, 1, 5, 5, 1 /
  data terms(:, 193:232) / &
    2.25_dp,0,1.125_dp,21*0, &
    65.8125_dp,0,15.1875_dp,21*0, &
    556.96875_dp,0,17.87255859375_dp,0,0,0,78.0_dp,0,204.75_dp,0,0,0,0,0,-105.0_dp,0,828.75_dp,0,601.25_dp,&
      0,171.875_dp,3*0, &
    4506.960375_dp,0,599.9704453125_dp,0,0,0,0,0,5.0625_dp,0,0,0,0,0,50.2734375_dp,0,3071.25_dp,0,&
      780.46875_dp,5*0, &
    32333.39546875_dp,0,4502.0305133056645_dp,0,0,0,0,0,28.7138671875_dp,0,0,0,0,0,4197.0458984375_dp,0,&
      -27679.640625_dp,0,-26740.4091796875_dp,0,-5486.25_dp,3*0, &
    118998.41929101563_dp,0,1935.0329094986917_dp,0,0,0,1287.0_dp,0,19439.37256347656_dp,0,0,0,0,0,&
      -19299.695372314454_dp,0,131448.253125_dp,0,70739.124140625_dp,0,3576.5625_dp,3*0, &
    269319.9399902344_dp,0,25357.565215161143_dp,0,0,0,0,0,-972.2325915527343_dp,0,0,0,0,0,2282.68883972168_dp,&
      0,477082.63828125_dp,0,200406.16897354127_dp,0,31656.625_dp,3*0, &
    1463924.650107422_dp,0,59652.96482198827_dp,0,0,0,10296.0_dp,0,57113.73628761291_dp,0,0,0,0,0,&
      59959.20515963077_dp,0,-203805.802265625_dp,0,-304337.2612021828_dp,0,27941.25_dp,3*0, &
    1935886.1895643615_dp,0,68931.52985913488_dp,0,0,0,1287.0_dp,0,207708.2701368159_dp,0,0,0,0,0,&
      -222394.60345078708_dp,0,2998253.8592797853_dp,0,824629.3486931527_dp,0,1212.158203125_dp,3*0, &
    3113962.655983078_dp,0,268276.2264244444_dp,0,0,0,30030.0_dp,0,10989.021638263464_dp,0,0,0,0,0,&
      378741.53921345726_dp,0,981678.3319101563_dp,0,-1030869.989913577_dp,0,-36287.85625_dp,3*0, &
    6124800.277283237_dp,0,246053.57050930962_dp,0,0,0,6006.0_dp,0,618232.0241662915_dp,0,0,0,0,0,&
      -343569.3828442074_dp,0,4094001.1051526186_dp,0,738499.7964482206_dp,0,4927.734375_dp,3*0, &
    14062426.575301524_dp,0,498882.09979125427_dp,0,0,0,43758.0_dp,0,119304.88745336706_dp,0,0,0,0,0,&
      415921.85482225945_dp,0,4847789.8587225955_dp,0,-320785.86200959067_dp,0,-53300.9875_dp,3*0, &
    8656914.107670289_dp,0,418088.08190717787_dp,0,0,0,9828.0_dp,0,761572.9245618138_dp,0,0,0,0,0,&
      -110934.49245462619_dp,0,14144134.23732874_dp,0,100168.03534278696_dp,0,4430.48095703125_dp,3*0, &
    6843982.442925339_dp,0,532680.736863051_dp,0,0,0,35826.0_dp,0,275944.2121695874_dp,0,0,0,0,0,&
      277002.46142483363_dp,0,593292.6248213196_dp,0,87740.42693002724_dp,0,-5478.3835_dp,3*0, &
    12675950.982797965_dp,0,390483.0744937802_dp,0,0,0,7080.0_dp,0,573743.1010827192_dp,0,0,0,0,0,&
      30662.686379186332_dp,0,8050283.446910705_dp,0,68338.20703320924_dp,0,-1259.033203125_dp,3*0, &
    7773591.435679897_dp,0,312545.88812292647_dp,0,0,0,17181.0_dp,0,236250.61380739624_dp,0,0,0,0,0,&
      132704.6772581039_dp,0,7588240.333255737_dp,0,64963.86844309927_dp,0,11050.4925_dp,3*0, &
    1661741.6416724548_dp,0,215500.5151594775_dp,0,0,0,2250.0_dp,0,288204.0427463469_dp,0,0,0,0,0,&
      6524.810066357083_dp,0,4617647.181861901_dp,0,165097.35107634327_dp,0,-171.09375_dp,3*0, &
    2294329.122406395_dp,0,102788.88266053337_dp,0,0,0,4788.0_dp,0,95724.21437196292_dp,0,0,0,0,0,&
      41054.69552297793_dp,0,-18175.55117289734_dp,0,52291.045386777536_dp,0,4143.1625_dp,3*0, &
    670974.4949780273_dp,0,56717.32919165743_dp,0,0,0,252.0_dp,0,76348.4891627692_dp,0,0,0,0,0,&
      3110.9716523349657_dp,0,1900142.4005236817_dp,0,52774.78680237213_dp,0,54.6875_dp,3*0, &
    860386.0536566162_dp,0,25177.106152266486_dp,0,0,0,720.0_dp,0,14679.953224690407_dp,0,0,0,0,0,&
      13426.624661334065_dp,0,-48129.925248413085_dp,0,2238.6309629958123_dp,0,367.8125_dp,3*0, &
    77852.760703125_dp,0,6233.792221012115_dp,0,0,0,0,0,9873.550619795322_dp,0,0,0,0,0,2175.2715387547014_dp,0,&
      -65417.80889648438_dp,0,370.031658552289_dp,5*0, &
    7316.055943359375_dp,0,2797.1083246369362_dp,0,0,0,45.0_dp,0,1609.182742137909_dp,0,0,0,0,0,&
      885.116357345581_dp,0,71361.4091484375_dp,0,1545.17889144516_dp,0,56.25_dp,3*0, &
    7488.96365625_dp,0,602.0223885040283_dp,0,0,0,0,0,546.9254621887208_dp,0,0,0,0,0,198.6333837890625_dp,0,&
      -366.220921875_dp,0,163.3689415283203_dp,5*0, &
    569.9255625_dp,0,52.6491240234375_dp,0,0,0,0,0,67.7286533203125_dp,0,0,0,0,0,28.92393310546875_dp,0,&
      109.142625_dp,0,28.6542158203125_dp,5*0, &
    65.8125_dp,0,13.2890625_dp,0,0,0,0,0,9.4921875_dp,0,0,0,0,0,4.271484375_dp,0,42.525_dp,0,4.55625_dp,5*0, &
    2.25_dp,0,1.125_dp,0,0,0,0,0,.84375_dp,0,0,0,0,0,.421875_dp,0,1.35_dp,0,.50625_dp,5*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,73.125_dp,-75.9375_dp,23.4375_dp,-22.96875_dp,10*0, &
    0,0,0,0,-14.5546875_dp,14.23828125_dp,0,0,0,0,987.1875_dp,-1063.125_dp,138.69140625_dp,-132.890625_dp,10*0, &
    0,0,0,0,-941.16650390625_dp,924.29443359375_dp,0,0,0,0,1299.796875_dp,-1870.6378125_dp,-1137.074462890625_dp,&
      668.6786083984375_dp,10*0, &
    0,0,0,0,1000.0315305175782_dp,-794.523498046875_dp,0,0,0,0,38874.73078125_dp,-51324.30515625_dp,&
      4799.4145074462895_dp,-5058.520510406494_dp,10*0, &
    0,0,0,0,-44.94173950195312_dp,5302.395995121002_dp,0,0,0,0,170160.760546875_dp,-138456.412734375_dp,&
      26593.820303153992_dp,-17446.862147655487_dp,10*0, &
    0,0,0,0,-45869.71797110081_dp,37644.61175825357_dp,0,0,0,0,162576.47302734375_dp,-201895.087265625_dp,&
      -32111.303094494342_dp,9374.98970268488_dp,10*0, &
    0,0,0,0,23738.645457758008_dp,7977.152040459439_dp,0,0,0,0,1836340.3193115233_dp,-3338333.4729638672_dp,&
      93934.39188001842_dp,-100381.97458363682_dp,10*0, &
    0,0,0,0,-172206.82912735306_dp,184255.83322520784_dp,0,0,0,0,1786897.9464916992_dp,-2395899.9040594483_dp,&
      -6453.83253349185_dp,-53560.877916361474_dp,10*0, &
    0,0,0,0,-111436.24916664661_dp,200068.05834345025_dp,0,0,0,0,3231738.3578144074_dp,-6446248.504770012_dp,&
      51677.95338232295_dp,-106127.06381112593_dp,10*0, &
    0,0,0,0,-282196.9951354386_dp,354811.67430530605_dp,0,0,0,0,5533717.554838028_dp,-4081222.239168434_dp,&
      167464.87988600292_dp,-369841.2887343999_dp,10*0, &
    0,0,0,0,-337740.9745697664_dp,600663.6716299502_dp,0,0,0,0,14748965.575297594_dp,-20886830.62904716_dp,&
      68012.63388195053_dp,-169625.11791912367_dp,10*0, &
    0,0,0,0,-396879.4742859804_dp,522405.3761936342_dp,0,0,0,0,3944392.1925183106_dp,-14954078.180323677_dp,&
      121646.56739898167_dp,-501157.0648330957_dp,10*0, &
    0,0,0,0,-353456.9174154712_dp,809118.7534419252_dp,0,0,0,0,8089043.090384674_dp,-3479434.241130066_dp,&
      149369.69504756946_dp,-236017.4092138602_dp,10*0, &
    0,0,0,0,-333846.7870640431_dp,421552.5136074755_dp,0,0,0,0,9577227.104386024_dp,-18142178.706182554_dp,&
      26943.221606240422_dp,-453817.2269735938_dp,10*0 /
  data terms(:, 233:272) / &
    0,0,0,0,-190378.94825557483_dp,629625.891150481_dp,0,0,0,0,6880074.371421146_dp,-13834212.471391568_dp,&
      117711.65342986069_dp,-88827.06173198362_dp,10*0, &
    0,0,0,0,-144655.44368592737_dp,170677.93881838903_dp,0,0,0,0,184872.7173894882_dp,-1169628.0669350051_dp,&
      17370.15382421591_dp,-296659.88452784123_dp,10*0, &
    0,0,0,0,-59257.456129479266_dp,280821.66558019834_dp,0,0,0,0,2025210.105807495_dp,-3933092.1619874956_dp,&
      35985.11294490121_dp,18442.261760953286_dp,10*0, &
    0,0,0,0,-31141.234653208237_dp,59822.89709430769_dp,0,0,0,0,227294.94864715578_dp,-1127568.9897106932_dp,&
      10841.064657803057_dp,-68774.5534455322_dp,10*0, &
    0,0,0,0,-12003.548199648858_dp,53783.416579255834_dp,0,0,0,0,12005.778735351563_dp,-1346528.601260376_dp,&
      1957.73187960729_dp,-3867.924623940438_dp,10*0, &
    0,0,0,0,-2574.292164888382_dp,13798.302338032723_dp,0,0,0,0,102386.48185546875_dp,-105533.31405761719_dp,&
      1944.3186444330215_dp,-2216.363367140293_dp,10*0, &
    0,0,0,0,-881.0684520721436_dp,3120.5588812065125_dp,0,0,0,0,1232.9841796875_dp,-13250.645537109374_dp,&
      311.07124923706056_dp,-2632.8403739738465_dp,10*0, &
    0,0,0,0,-101.3606630859375_dp,1044.2369575195312_dp,0,0,0,0,545.9146875_dp,-11415.274453125_dp,42.15328125_dp,&
      -379.0192121887207_dp,10*0, &
    0,0,0,0,-18.509765625_dp,86.508544921875_dp,0,0,0,0,98.71875_dp,-847.5631875_dp,8.3056640625_dp,&
      -35.7599033203125_dp,10*0, &
    0,0,0,0,-1.6875_dp,20.8828125_dp,0,0,0,0,3.375_dp,-102.515625_dp,.84375_dp,-9.4921875_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    60.75_dp,-63.28125_dp,13.921875_dp,-13.60546875_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,10.78125_dp,0,30.375_dp,&
      0,11.8125_dp,4*0, &
    469.78125_dp,-515.409875_dp,14.17236328125_dp,-33.861740234375_dp,0,0,66.0_dp,0,174.0_dp,6.64453125_dp,0,0,0,&
      0,-89.375_dp,57.744140625_dp,705.0_dp,417.65625_dp,510.0_dp,56.63671875_dp,143.75_dp,3*0, &
    4247.50725_dp,-5526.18040625_dp,460.7517216796875_dp,-535.6769661560058_dp,0,0,0,0,4.640625_dp,&
      212.151611328125_dp,0,0,0,0,42.1875_dp,55.2857275390625_dp,2413.125_dp,366.8825_dp,596.953125_dp,&
      -268.963115234375_dp,4*0, &
    17803.81359375_dp,-15317.11579296875_dp,3106.472353096008_dp,-2792.3327963809966_dp,0,0,0,0,23.73046875_dp,&
      -211.8707940673828_dp,0,0,0,0,3006.61279296875_dp,2195.5462127685546_dp,-19788.781875_dp,7005.08484375_dp,&
      -18980.89625_dp,1630.529747314453_dp,-3783.75_dp,3*0, &
    62230.019765625_dp,-70577.07038085937_dp,1380.5868203258515_dp,-3832.7660591983795_dp,0,0,792.0_dp,0,&
      12442.255114746094_dp,4804.008922004699_dp,0,0,0,0,-12244.515490722657_dp,-2061.875041255951_dp,63835.4859375_dp,&
      120522.79782421875_dp,44440.123315429686_dp,15231.059767234803_dp,1990.625_dp,3*0, &
    316820.71098632814_dp,-520819.9416906738_dp,14576.45786588654_dp,-19464.9373626161_dp,0,0,0,0,&
      -490.7060815429688_dp,-5370.725924885273_dp,0,0,0,0,1520.9431079864503_dp,24167.904487470387_dp,383433.901875_dp,&
      110451.10896679688_dp,114930.8558001709_dp,-28234.086546048642_dp,17955.0_dp,3*0, &
    444652.327265625_dp,-597734.8565405273_dp,30147.356159674822_dp,-41776.32408475512_dp,0,0,5148.0_dp,0,&
      32316.426192998886_dp,23460.709735397995_dp,0,0,0,0,27330.676001091004_dp,23972.946855459064_dp,&
      110141.9898046875_dp,268047.8229133301_dp,-142493.73826622963_dp,23021.79615974757_dp,12880.5859375_dp,3*0, &
    785815.8780445862_dp,-1403229.257147415_dp,37422.56917558563_dp,-66300.47493221555_dp,0,0,495.0_dp,0,&
      89391.84874938727_dp,12435.201128695999_dp,0,0,0,0,-89425.70585741222_dp,33851.75533717172_dp,&
      554692.8722387695_dp,936573.1206628418_dp,318056.29520581005_dp,70271.87711894598_dp,256.34765625_dp,3*0, &
    1459725.0664900513_dp,-1501203.9148114165_dp,88290.0634772946_dp,-143275.0532822507_dp,0,0,12012.0_dp,0,&
      11200.574895672798_dp,-3374.933788549047_dp,0,0,0,0,155107.41324220787_dp,207861.81503766935_dp,&
      8196.912735351563_dp,178658.01416976927_dp,-438283.1943402598_dp,-459433.6396806836_dp,-8723.1625_dp,3*0, &
    4199403.860559826_dp,-6043804.087063311_dp,97479.94848036321_dp,-179313.3856665463_dp,0,0,1716.0_dp,0,&
      217369.31256747316_dp,94459.17586511359_dp,0,0,0,0,-109740.51110209331_dp,1973.6307537341065_dp,&
      218445.11998809816_dp,4882503.039243622_dp,177702.7544470987_dp,426220.2304378146_dp,516.357421875_dp,3*0, &
    1800624.6784565735_dp,-5550279.517800598_dp,105811.41381490653_dp,-220988.0366006572_dp,0,0,13662.0_dp,0,&
      45743.66519878943_dp,-78786.21845788007_dp,0,0,0,0,134260.51284360548_dp,426977.4541968198_dp,&
      3739188.624835968_dp,4900604.928422516_dp,-121497.07347800002_dp,-1173909.200457957_dp,-8353.400625_dp,3*0, &
    2572667.792327576_dp,-2857198.7848307802_dp,132894.87266871068_dp,-256463.56262659255_dp,0,0,1950.0_dp,0,&
      223661.23238785795_dp,156603.88599563148_dp,0,0,0,0,-39148.34644094757_dp,-23954.600534713732_dp,&
      -2078517.9888372803_dp,1268481.9798502198_dp,-29767.9204422844_dp,646901.3704147327_dp,64.0869140625_dp,3*0, &
    3002389.827778473_dp,-5550279.517800598_dp,78871.10178792174_dp,-220988.0366006572_dp,0,0,8409.0_dp,0,&
      56302.24982001996_dp,-78786.21845788007_dp,0,0,0,0,78661.51334486261_dp,380546.08646193205_dp,&
      2044244.6166540526_dp,4900604.928422516_dp,27398.51923312094_dp,-1173909.200457957_dp,1722.585_dp,3*0, &
    2788527.4163846206_dp,-6043804.087063311_dp,89608.63783424509_dp,-179313.3856665463_dp,0,0,864.0_dp,0,&
      127353.35591691172_dp,94459.17586511359_dp,0,0,0,0,-1464.3752065423737_dp,9899.290568874507_dp,&
      503944.1849304199_dp,4882503.039243622_dp,-31801.450072124004_dp,426220.2304378146_dp,-73.2421875_dp,3*0, &
    298788.7638293915_dp,-1501203.9148114165_dp,41084.336233781294_dp,-143275.0532822507_dp,0,0,2856.0_dp,0,&
      22274.316025745742_dp,-3374.933788549047_dp,0,0,0,0,45454.98508153025_dp,132404.70656942227_dp,&
      644109.5142599945_dp,178658.01416976927_dp,-31680.741829597966_dp,-459433.6396806836_dp,1802.85_dp,3*0, &
    622068.9084411621_dp,-1403229.257147415_dp,29347.031987615326_dp,-66300.47493221555_dp,0,0,126.0_dp,0,&
      41490.97412460454_dp,12435.201128695999_dp,0,0,0,0,1991.5266157079022_dp,38078.55586543892_dp,&
      -263375.21481445315_dp,936573.1206628418_dp,-418.86881625175477_dp,70271.87711894598_dp,9.765625_dp,3*0, &
    172597.0218988037_dp,-597734.8565405273_dp,13958.39906640187_dp,-41776.32408475512_dp,0,0,504.0_dp,0,&
      8922.291116338782_dp,23460.709735397995_dp,0,0,0,0,6968.192787229456_dp,656.5006092907488_dp,&
      180339.15784240724_dp,268047.8229133301_dp,2504.285280115418_dp,23021.79615974757_dp,220.3125_dp,3*0, &
    41483.00346679687_dp,-520819.9416906738_dp,4046.8749965424836_dp,-19464.9373626161_dp,0,0,0,0,&
      6345.762999994755_dp,-5370.725924885273_dp,0,0,0,0,1083.7204179748892_dp,14531.003781210184_dp,&
      243803.7973828125_dp,110451.10896679688_dp,1001.0266910076141_dp,-28234.086546048642_dp,4*0, &
    42215.9684765625_dp,-70577.07038085937_dp,1903.0492511940001_dp,-3832.7660591983795_dp,0,0,36.0_dp,0,&
      1120.7085008239746_dp,4804.008922004699_dp,0,0,0,0,640.4730166339874_dp,424.81560899734495_dp,&
      -21809.1408984375_dp,120522.79782421875_dp,1063.8786167907715_dp,15231.059767234803_dp,40.625_dp,3*0, &
    1638.494296875_dp,-15317.11579296875_dp,456.9316736984253_dp,-2792.3327963809966_dp,0,0,0,0,418.149580078125_dp,&
      -211.8707940673828_dp,0,0,0,0,145.3693002319336_dp,-59.34832580566406_dp,-1100.01375_dp,7005.08484375_dp,&
      102.8225390625_dp,1630.529747314453_dp,4*0, &
    411.483375_dp,-5526.18040625_dp,45.76267529296875_dp,-535.6769661560058_dp,0,0,0,0,60.0041162109375_dp,&
      212.151611328125_dp,0,0,0,0,24.95663818359375_dp,260.1332861328125_dp,949.330125_dp,366.8825_dp,&
      24.44762548828125_dp,-268.963115234375_dp,4*0, &
    60.75_dp,-515.409875_dp,12.0234375_dp,-33.861740234375_dp,0,0,0,0,8.54296875_dp,6.64453125_dp,0,0,0,0,&
      3.796875_dp,3.005859375_dp,39.4875_dp,417.65625_dp,3.98671875_dp,56.63671875_dp,4*0, &
    2.25_dp,-63.28125_dp,1.125_dp,-13.60546875_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,30.375_dp,.50625_dp,11.8125_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,67.5_dp,-70.3125_dp,21.5625_dp,-21.09375_dp,10*0, &
    0,0,0,0,-13.2890625_dp,12.97265625_dp,0,0,0,0,835.3125_dp,-904.921875_dp,115.48828125_dp,-110.21484375_dp,&
      10*0, &
    0,0,0,0,-728.55322265625_dp,717.173203125_dp,0,0,0,0,943.74_dp,-1318.54125_dp,-880.053544921875_dp,&
      495.9622900390625_dp,10*0, &
    0,0,0,0,636.7884631347656_dp,-479.0021731567383_dp,0,0,0,0,17316.83203125_dp,-18580.953515625_dp,&
      3245.350238037109_dp,-3435.9586669921873_dp,10*0 /
  data terms(:, 273:312) / &
    0,0,0,0,-209.2071018218994_dp,3677.5956033325197_dp,0,0,0,0,169433.172421875_dp,-209404.5209472656_dp,&
      16356.480679206848_dp,-10680.53337791443_dp,10*0, &
    0,0,0,0,-24816.40108968258_dp,20953.792070395946_dp,0,0,0,0,158652.65080078124_dp,-228752.99576660155_dp,&
      -15693.443295567036_dp,3577.284319272041_dp,10*0, &
    0,0,0,0,7348.480813170076_dp,8336.055287651718_dp,0,0,0,0,464641.74505371094_dp,-657520.7917181397_dp,&
      38540.38752462357_dp,-45875.43835943814_dp,10*0, &
    0,0,0,0,-81102.49150108059_dp,85712.03337855938_dp,0,0,0,0,539586.8976452637_dp,-1099504.158880005_dp,&
      -11801.477590756082_dp,-23564.231330251507_dp,10*0, &
    0,0,0,0,-47207.331312389884_dp,110442.18049657809_dp,0,0,0,0,713024.1605291748_dp,-828686.0071753693_dp,&
      9119.686780290525_dp,13613.34634845338_dp,10*0, &
    0,0,0,0,-98830.56658148223_dp,130026.10415160592_dp,0,0,0,0,4233076.355138397_dp,-6896008.401167679_dp,&
      58087.200481856715_dp,-134783.77245614093_dp,10*0, &
    0,0,0,0,-100244.44544251611_dp,261607.7542682197_dp,0,0,0,0,-407081.42483917234_dp,-3457460.5676843263_dp,&
      3385.969582985602_dp,100889.24121997603_dp,10*0, &
    0,0,0,0,-96223.77882982844_dp,134148.77308581938_dp,0,0,0,0,2080672.048456421_dp,-2786090.085925598_dp,&
      59488.885423917556_dp,-176771.74257595875_dp,10*0, &
    0,0,0,0,-77504.50532955443_dp,264562.6179388252_dp,0,0,0,0,1616578.2580636598_dp,-4390831.476060562_dp,&
      15215.73768622717_dp,101753.48887071919_dp,10*0, &
    0,0,0,0,-63887.57926287993_dp,87462.4267421065_dp,0,0,0,0,1335157.3647659684_dp,-4712969.56945736_dp,&
      14804.626037623268_dp,-110236.07721922992_dp,10*0, &
    0,0,0,0,-32583.440713863514_dp,133428.41094703498_dp,0,0,0,0,-23646.850466308595_dp,-101310.68065841675_dp,&
      8645.953943657916_dp,40812.77544436352_dp,10*0, &
    0,0,0,0,-16809.694519816396_dp,31309.79623338198_dp,0,0,0,0,211621.2122909546_dp,-772145.5095153808_dp,&
      5325.3723712067585_dp,-35289.86540572055_dp,10*0, &
    0,0,0,0,-7423.064501707256_dp,27398.912650094928_dp,0,0,0,0,299443.6906347656_dp,-309995.5334765625_dp,&
      1171.548472967297_dp,-3789.7083924923463_dp,10*0, &
    0,0,0,0,-1686.6436584949492_dp,9364.790756192207_dp,0,0,0,0,-10698.78708984375_dp,-74242.05039550782_dp,&
      1382.2354765272141_dp,-1242.069810297489_dp,10*0, &
    0,0,0,0,-662.6952328491211_dp,2009.4769881820678_dp,0,0,0,0,1752.3759375_dp,-66062.73462890626_dp,&
      218.7302687072754_dp,-1844.7621287536622_dp,10*0, &
    0,0,0,0,-88.6190625_dp,804.6556118774414_dp,0,0,0,0,1391.7346875_dp,-1929.779765625_dp,35.85584289550781_dp,&
      -281.462080078125_dp,10*0, &
    0,0,0,0,-16.611328125_dp,75.832306640625_dp,0,0,0,0,91.125_dp,-649.81875_dp,7.3564453125_dp,&
      -30.8478662109375_dp,10*0, &
    0,0,0,0,-1.6875_dp,18.984375_dp,0,0,0,0,3.375_dp,-94.921875_dp,.84375_dp,-8.54296875_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    55.6875_dp,-58.21875_dp,12.65625_dp,-12.33984375_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,9.84375_dp,0,28.125_dp,&
      0,10.6875_dp,4*0, &
    387.524_dp,-415.3785_dp,10.80487109375_dp,-28.761275390625_dp,0,0,55.0_dp,-55.0_dp,145.75_dp,6.01171875_dp,0,0,&
      0,0,-75.0_dp,47.197265625_dp,591.25_dp,354.375_dp,426.25_dp,45.24609375_dp,118.125_dp,-95.0_dp,2*0, &
    1912.9109375_dp,-1833.48890625_dp,343.64019958496095_dp,-404.1797492980957_dp,0,0,0,0,4.21875_dp,&
      149.329072265625_dp,0,0,0,0,34.8046875_dp,74.8744873046875_dp,1856.25_dp,1067.85_dp,444.375_dp,&
      -211.339267578125_dp,4*0, &
    21991.6401953125_dp,-29418.3394921875_dp,2076.225661392212_dp,-1860.5103332328797_dp,0,0,0,-495.0_dp,&
      19.2216796875_dp,-103.96618286132812_dp,0,0,0,0,2087.32734375_dp,1466.4408050537108_dp,-13103.859375_dp,&
      9172.4625_dp,-13035.1482421875_dp,1015.3482165527344_dp,-2511.0_dp,461.03125_dp,2*0, &
    40604.80603515625_dp,-47965.89536132813_dp,1035.0285151958465_dp,-2572.864968996048_dp,0,0,462.0_dp,-462.0_dp,&
      7614.540908203125_dp,3183.088493385315_dp,0,0,0,0,-7413.895068359375_dp,-1800.5351467704772_dp,49584.7875_dp,&
      -6407.91390234375_dp,26621.692529296874_dp,10628.507223304749_dp,1019.921875_dp,-467.1875_dp,2*0, &
    100907.46973388671_dp,-149846.33283691405_dp,7094.293426581025_dp,-10258.360482281038_dp,0,0,0,-1980.0_dp,&
      -259.79271377563475_dp,-3716.6981101870538_dp,0,0,0,0,1119.0164680480957_dp,14578.158508785964_dp,&
      132408.3571875_dp,234888.4003125_dp,60648.93353378296_dp,-18750.234581856726_dp,9593.1_dp,-4761.15625_dp,2*0, &
    155703.90129394532_dp,-276042.6713452148_dp,12409.884271233715_dp,-19983.085558218463_dp,0,0,2376.0_dp,-3762.0_dp,&
      17075.3724184227_dp,12866.820505881607_dp,0,0,0,0,11357.460915913582_dp,10931.936337569132_dp,94195.573359375_dp,&
      264898.40634887695_dp,-62072.433591575624_dp,6766.483747900874_dp,5261.25_dp,-1955.3125_dp,2*0, &
    307278.44709869387_dp,-279899.15001031494_dp,14653.426090879746_dp,-22128.03326119355_dp,0,0,165.0_dp,-4785.0_dp,&
      36981.07594944835_dp,-2416.529119701907_dp,0,0,0,0,-38790.89356700778_dp,25629.271010496934_dp,&
      164037.57122314454_dp,153057.77129516602_dp,150716.92814615904_dp,9233.551074526273_dp,30.517578125_dp,&
      -9573.15625_dp,2*0, &
    1137098.2758790588_dp,-1851597.187389145_dp,33237.285753663535_dp,-56620.754421497775_dp,0,0,4290.0_dp,-11220.0_dp,&
      11050.363744769544_dp,21055.223819907478_dp,0,0,0,0,48734.9144479664_dp,45051.04426988697_dp,351031.9300341797_dp,&
      1381439.7346000671_dp,-127582.15993439406_dp,-52710.95747862398_dp,-1482.2125_dp,6850.08984375_dp,2*0, &
    323127.4684222412_dp,-1205301.6852978515_dp,27535.28480527016_dp,-37493.107960927344_dp,0,0,396.0_dp,-7491.0_dp,&
      73465.91083901249_dp,18307.795727891866_dp,0,0,0,0,-51046.66382073613_dp,11604.339907878591_dp,&
      1090740.612565613_dp,934474.9392260743_dp,165598.87222672583_dp,120817.61639434558_dp,0,-8299.004464285714_dp,2*0, &
    597397.2294726563_dp,-1121947.3284393311_dp,37648.91671666551_dp,-78310.63541744178_dp,0,0,3640.0_dp,-15850.0_dp,&
      14073.689581381082_dp,24202.59370171312_dp,0,0,0,0,39837.868389675765_dp,48748.55861093491_dp,146090.630078125_dp,&
      303607.11511376954_dp,-54487.57270131439_dp,-71561.81602926737_dp,-596.0125_dp,13329.46875_dp,2*0, &
    724176.2875317383_dp,-1205301.6852978515_dp,26537.645699538672_dp,-37493.107960927344_dp,0,0,276.0_dp,-7491.0_dp,&
      58547.88314009428_dp,18307.795727891866_dp,0,0,0,0,-28567.551764440537_dp,14270.898120027343_dp,&
      469441.2274511719_dp,934474.9392260743_dp,114330.60456178486_dp,120817.61639434558_dp,0,-8299.004464285714_dp,2*0, &
    604249.4800138092_dp,-1851597.187389145_dp,20622.431888108214_dp,-56620.754421497775_dp,0,0,1575.0_dp,-11220.0_dp,&
      13296.215566596911_dp,21055.223819907478_dp,0,0,0,0,15600.975100121294_dp,21779.330974961966_dp,&
      772489.6937182617_dp,1381439.7346000671_dp,-7734.499204730988_dp,-52710.95747862398_dp,506.478125_dp,&
      6850.08984375_dp,2*0, &
    112156.8909375_dp,-279899.15001031494_dp,12506.523753008032_dp,-22128.03326119355_dp,0,0,56.0_dp,-4785.0_dp,&
      22600.409783137497_dp,-2416.529119701907_dp,0,0,0,0,-6222.648166942597_dp,22738.927646928794_dp,&
      1236.9234643554687_dp,153057.77129516602_dp,34598.14678760767_dp,9233.551074526273_dp,0,-9573.15625_dp,2*0, &
    71615.82548278809_dp,-276042.6713452148_dp,7068.120524526275_dp,-19983.085558218463_dp,0,0,336.0_dp,-3762.0_dp,&
      3481.9454797971994_dp,12866.820505881607_dp,0,0,0,0,5027.366533313039_dp,1158.2241414364428_dp,&
      96898.05304321289_dp,264898.40634887695_dp,-501.214007396698_dp,6766.483747900874_dp,101.1875_dp,-1955.3125_dp,2*0, &
    100664.079140625_dp,-149846.33283691405_dp,2473.07448710233_dp,-10258.360482281038_dp,0,0,0,-1980.0_dp,&
      3687.9044284790752_dp,-3716.6981101870538_dp,0,0,0,0,944.9494713068009_dp,8748.05830500722_dp,&
      -87817.42630371093_dp,234888.4003125_dp,-1236.8633975040912_dp,-18750.234581856726_dp,0,-4761.15625_dp,2*0, &
    4061.4590234375_dp,-47965.89536132813_dp,1247.7332482624054_dp,-2572.864968996048_dp,0,0,28.0_dp,-462.0_dp,&
      826.0626641273499_dp,3183.088493385315_dp,0,0,0,0,397.6824146270752_dp,156.33308309555053_dp,&
      24467.863662109376_dp,-6407.91390234375_dp,769.0133075523377_dp,10628.507223304749_dp,27.5_dp,-467.1875_dp,2*0, &
    2131.695_dp,-29418.3394921875_dp,335.25301849365235_dp,-1860.5103332328797_dp,0,0,0,-495.0_dp,&
      309.1956317138672_dp,-103.96618286132812_dp,0,0,0,0,95.38857421875_dp,-23.791805419921875_dp,9133.58953125_dp,&
      9172.4625_dp,81.68489044189454_dp,1015.3482165527344_dp,0,461.03125_dp,2*0, &
    609.386875_dp,-1833.48890625_dp,39.167728881835934_dp,-404.1797492980957_dp,0,0,0,0,52.0695263671875_dp,&
      149.329072265625_dp,0,0,0,0,21.451146240234376_dp,205.9671923828125_dp,-808.56421875_dp,1067.85_dp,&
      19.78294921875_dp,-211.339267578125_dp,4*0, &
    55.6875_dp,-415.3785_dp,10.7578125_dp,-28.761275390625_dp,0,0,0,-55.0_dp,7.59375_dp,6.01171875_dp,0,0,0,0,&
      3.322265625_dp,2.689453125_dp,33.989625_dp,354.375_dp,3.3260625_dp,45.24609375_dp,0,-95.0_dp,2*0 /
  data terms(:, 313:352) / &
    2.25_dp,-58.21875_dp,1.125_dp,-12.33984375_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,28.125_dp,.50625_dp,10.6875_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,61.875_dp,-64.6875_dp,19.6875_dp,-19.21875_dp,10*0, &
    0,0,0,0,-12.0234375_dp,11.70703125_dp,0,0,0,0,696.09375_dp,-759.375_dp,94.39453125_dp,-89.6484375_dp,10*0, &
    0,0,0,0,-549.90814453125_dp,543.52330078125_dp,0,0,0,0,910.3875_dp,-1804.6125_dp,-663.376025390625_dp,&
      356.6317138671875_dp,10*0, &
    0,0,0,0,380.47924072265624_dp,-261.83092346191404_dp,0,0,0,0,17572.9640625_dp,-20234.41875_dp,&
      2104.9519226074217_dp,-2237.498355102539_dp,10*0, &
    0,0,0,0,-309.72483833312987_dp,2427.052473564148_dp,0,0,0,0,61194.86912109375_dp,-37548.846474609374_dp,&
      9258.779218177795_dp,-6186.560323734284_dp,10*0, &
    0,0,0,0,-12605.854468102456_dp,11116.188715410233_dp,0,0,0,0,117323.59836914063_dp,-275731.63224609377_dp,&
      -7179.7447377991675_dp,1537.6418772512675_dp,10*0, &
    0,0,0,0,3751.525747727752_dp,5673.683524946049_dp,0,0,0,0,75034.03250610351_dp,-298619.0613885498_dp,&
      20525.22915821627_dp,-20323.171130495593_dp,10*0, &
    0,0,0,0,-31258.007018860728_dp,35099.403600180325_dp,0,0,0,0,496216.45751953125_dp,-462870.8522918701_dp,&
      -1786.3105486815796_dp,-11658.583835976384_dp,10*0, &
    0,0,0,0,-8984.74151340817_dp,29178.42227768745_dp,0,0,0,0,919505.7978813171_dp,-1790556.6510578156_dp,&
      23778.019555862957_dp,-21007.08662149624_dp,10*0, &
    0,0,0,0,-36426.156846477876_dp,44078.81196149295_dp,0,0,0,0,505434.9836608887_dp,-1103477.6228210449_dp,&
      5029.926413098257_dp,-38563.144445404294_dp,10*0, &
    0,0,0,0,-16473.916462757887_dp,52613.8735308292_dp,0,0,0,0,254418.36345703126_dp,-445168.51365234377_dp,&
      25678.097208177598_dp,-16384.511616411954_dp,10*0, &
    0,0,0,0,-23919.187224470916_dp,31621.806193353106_dp,0,0,0,0,991485.2992364502_dp,-1372493.8250390624_dp,&
      3767.6102900835776_dp,-39180.11579250175_dp,10*0, &
    0,0,0,0,-11680.270957128787_dp,44428.45295039986_dp,0,0,0,0,107825.44959594727_dp,-1052524.7351332856_dp,&
      10998.843560819625_dp,-10.71900927066803_dp,10*0, &
    0,0,0,0,-7690.447893305774_dp,17515.97923719898_dp,0,0,0,0,139880.8392791748_dp,-223654.22523193358_dp,&
      3752.2706384924704_dp,-14692.841564545688_dp,10*0, &
    0,0,0,0,-4548.908365612328_dp,14978.534649669751_dp,0,0,0,0,-81329.32760009766_dp,-87938.63583068848_dp,&
      415.5601410344243_dp,-.11820499785244465_dp,10*0, &
    0,0,0,0,-1098.5440499782562_dp,5954.688840565682_dp,0,0,0,0,35958.68371582031_dp,-152257.6680908203_dp,&
      907.4900106668472_dp,-444.8321567505598_dp,10*0, &
    0,0,0,0,-474.8492092895508_dp,1153.9758297729493_dp,0,0,0,0,12843.294609375_dp,-7304.08517578125_dp,&
      146.04901359558104_dp,-1332.0858233070373_dp,10*0, &
    0,0,0,0,-76.02418579101563_dp,604.68978515625_dp,0,0,0,0,-760.196015625_dp,-3672.6834375_dp,&
      30.06023986816406_dp,-200.5628192138672_dp,10*0, &
    0,0,0,0,-14.712890625_dp,66.008232421875_dp,0,0,0,0,81.4809375_dp,-871.126875_dp,6.3692578125_dp,&
      -25.7257763671875_dp,10*0, &
    0,0,0,0,-1.6875_dp,17.0859375_dp,0,0,0,0,3.375_dp,-87.328125_dp,.84375_dp,-7.59375_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    50.625_dp,-53.15625_dp,11.390625_dp,-11.07421875_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,8.90625_dp,0,25.875_dp,&
      0,9.5625_dp,4*0, &
    340.815_dp,-432.16875_dp,8.00548828125_dp,-24.016875_dp,0,0,45.0_dp,-45.0_dp,120.0_dp,5.37890625_dp,0,0,0,0,&
      -61.875_dp,37.705078125_dp,487.5_dp,296.15625_dp,350.0_dp,35.12109375_dp,95.0_dp,-74.375_dp,2*0, &
    2274.255_dp,-2436.103125_dp,248.7202734375_dp,-295.93354064941406_dp,0,0,0,0,3.796875_dp,99.996884765625_dp,0,&
      0,0,0,28.125_dp,81.9568603515625_dp,1392.1875_dp,-999.52125_dp,319.921875_dp,-162.8675_dp,4*0, &
    8713.0766015625_dp,-8083.0065234375_dp,1282.8564385986328_dp,-1174.8801164054871_dp,0,0,0,-360.0_dp,14.428125_dp,&
      -34.47032958984375_dp,0,0,0,0,1397.31650390625_dp,930.5864044189453_dp,-10617.496875_dp,14351.371875_dp,&
      -8626.30390625_dp,530.9850036621094_dp,-1589.0_dp,210.65625_dp,2*0, &
    28018.8786328125_dp,-52568.71040039063_dp,672.1927874279022_dp,-1551.3147575265168_dp,0,0,252.0_dp,-252.0_dp,&
      4407.836909179688_dp,1909.697269706726_dp,0,0,0,0,-4231.047802734375_dp,-1127.8981065559387_dp,32914.153125_dp,&
      43520.49896484375_dp,14995.636791992187_dp,6665.186862373352_dp,467.1875_dp,-181.03125_dp,2*0, &
    13532.063840332032_dp,-32253.043853759766_dp,3997.132198087126_dp,-5031.997647381462_dp,0,0,0,-1260.0_dp,&
      -37.078582763671875_dp,-2327.3643348097803_dp,0,0,0,0,438.31965827941895_dp,7894.1676692128185_dp,&
      115173.0094921875_dp,-55884.63237304687_dp,31777.79751220703_dp,-7880.171472611427_dp,4760.0_dp,-3229.9375_dp,2*0, &
    145139.25556640624_dp,-153645.9690673828_dp,5389.925892313421_dp,-9181.374229384754_dp,0,0,990.0_dp,-1620.0_dp,&
      8412.04753460884_dp,8761.085125791282_dp,0,0,0,0,3862.7995809078216_dp,-1184.216222827509_dp,&
      -60508.13115234375_dp,90073.28458740235_dp,-22857.186079883577_dp,15637.952095836998_dp,1808.046875_dp,&
      -303.828125_dp,2*0, &
    240553.26941802978_dp,-409717.39931259153_dp,8570.782088096767_dp,-12338.84852206277_dp,0,0,45.0_dp,-2565.0_dp,&
      10192.984583508969_dp,-3889.790676594246_dp,0,0,0,0,-7425.014508475363_dp,12823.800886072684_dp,&
      167976.02518066406_dp,40332.12412719727_dp,24893.651693577765_dp,7660.33924428463_dp,0,-6999.46875_dp,2*0, &
    212164.4683544922_dp,-456746.4179138184_dp,7724.669342256933_dp,-18053.67038268473_dp,0,0,1320.0_dp,-3660.0_dp,&
      4996.403194912523_dp,8588.91818519488_dp,0,0,0,0,15011.431762173399_dp,12854.460756695644_dp,92683.76617675781_dp,&
      485514.69892822264_dp,-39678.06907470703_dp,-33952.85345128834_dp,-177.375_dp,2914.392578125_dp,2*0, &
    68441.266875_dp,-161570.54720947266_dp,11912.124310249537_dp,-18678.711802602138_dp,0,0,66.0_dp,-3246.0_dp,&
      13753.04324351549_dp,-3187.7040634667874_dp,0,0,0,0,-2017.2492024049163_dp,12670.42606766224_dp,&
      30229.65884765625_dp,-350332.8440917969_dp,-9182.689519438743_dp,27778.00196533203_dp,0,-8065.071428571428_dp,2*0, &
    316382.4848339844_dp,-456746.4179138184_dp,5787.075351378322_dp,-18053.67038268473_dp,0,0,780.0_dp,-3660.0_dp,&
      2988.4696455574035_dp,8588.91818519488_dp,0,0,0,0,10271.501057052612_dp,11622.985578967706_dp,-25262.563828125_dp,&
      485514.69892822264_dp,-15271.600070314407_dp,-33952.85345128834_dp,-3.140625_dp,2914.392578125_dp,2*0, &
    91266.49747314453_dp,-409717.39931259153_dp,6774.142107068789_dp,-12338.84852206277_dp,0,0,21.0_dp,-2565.0_dp,&
      7781.609582948685_dp,-3889.790676594246_dp,0,0,0,0,666.2010693401098_dp,10964.990522992612_dp,&
      210540.73245117188_dp,40332.12412719727_dp,-8560.343321533202_dp,7660.33924428463_dp,0,-6999.46875_dp,2*0, &
    63721.67640991211_dp,-153645.9690673828_dp,3386.704442241788_dp,-9181.374229384754_dp,0,0,210.0_dp,-1620.0_dp,&
      2441.993502493389_dp,8761.085125791282_dp,0,0,0,0,2359.5517230510713_dp,-1532.7780136343092_dp,&
      -7729.16039428711_dp,90073.28458740235_dp,-669.5332031059265_dp,15637.952095836998_dp,20.6875_dp,-303.828125_dp,2*0, &
    -16939.81920410156_dp,-32253.043853759766_dp,1448.3871284280717_dp,-5031.997647381462_dp,0,0,0,-1260.0_dp,&
      2378.08803563118_dp,-2327.3643348097803_dp,0,0,0,0,-228.37253111302851_dp,4670.167706263065_dp,37352.95734375_dp,&
      -55884.63237304687_dp,981.0400122070313_dp,-7880.171472611427_dp,0,-3229.9375_dp,2*0, &
    14228.330087890625_dp,-52568.71040039063_dp,785.4068238735199_dp,-1551.3147575265168_dp,0,0,21.0_dp,-252.0_dp,&
      534.0673805236817_dp,1909.697269706726_dp,0,0,0,0,265.43254551887514_dp,72.16251821517945_dp,&
      12997.027353515625_dp,43520.49896484375_dp,506.18640275001525_dp,6665.186862373352_dp,16.875_dp,-181.03125_dp,2*0, &
    5064.54046875_dp,-8083.0065234375_dp,233.58479667663573_dp,-1174.8801164054871_dp,0,0,0,-360.0_dp,&
      210.1833984375_dp,-34.47032958984375_dp,0,0,0,0,72.54144515991212_dp,-3.3279510498046876_dp,-4869.6609375_dp,&
      14351.371875_dp,9.51104736328125_dp,530.9850036621094_dp,0,210.65625_dp,2*0 /
  data terms(:, 353:392) / &
    -100.36078125_dp,-2436.103125_dp,32.8134228515625_dp,-295.93354064941406_dp,0,0,0,0,45.05854248046875_dp,&
      99.996884765625_dp,0,0,0,0,17.563916015625_dp,159.5758349609375_dp,886.60640625_dp,-999.52125_dp,&
      15.82609130859375_dp,-162.8675_dp,4*0, &
    50.169375_dp,-432.16875_dp,9.47953125_dp,-24.016875_dp,0,0,0,-45.0_dp,6.64453125_dp,5.37890625_dp,0,0,0,0,&
      2.77171875_dp,2.373046875_dp,57.105_dp,296.15625_dp,2.82234375_dp,35.12109375_dp,0,-74.375_dp,2*0, &
    2.25_dp,-53.15625_dp,1.125_dp,-11.07421875_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,25.875_dp,.50625_dp,9.5625_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,56.25_dp,-59.0625_dp,17.8125_dp,-17.34375_dp,10*0, &
    0,0,0,0,-10.7578125_dp,10.44140625_dp,0,0,0,0,569.53125_dp,-626.484375_dp,75.41015625_dp,-71.19140625_dp,&
      10*0, &
    0,0,0,0,-403.24376953125_dp,400.383662109375_dp,0,0,0,0,-231.1875_dp,746.746875_dp,-489.211279296875_dp,&
      248.62408447265625_dp,10*0, &
    0,0,0,0,205.2062841796875_dp,-119.47485168457031_dp,0,0,0,0,14528.1796875_dp,-22200.1171875_dp,&
      1287.0712463378907_dp,-1355.250311279297_dp,10*0, &
    0,0,0,0,-159.97754722595215_dp,1449.3259325408935_dp,0,0,0,0,50996.3206640625_dp,-68281.76551757813_dp,&
      5246.911208763123_dp,-3547.5644234466554_dp,10*0, &
    0,0,0,0,-5767.898503232002_dp,5243.614117866755_dp,0,0,0,0,-19065.672509765624_dp,48330.371411132815_dp,&
      -2704.5249521017076_dp,-435.5710165739059_dp,10*0, &
    0,0,0,0,-1188.3338433489203_dp,4061.700932186097_dp,0,0,0,0,148582.80505371094_dp,-198873.42976684571_dp,&
      3314.3705736778675_dp,-6444.3125786626715_dp,10*0, &
    0,0,0,0,-11185.764428710007_dp,12888.763362514273_dp,0,0,0,0,184851.81875610352_dp,-197541.05801696779_dp,&
      -669.5701357563958_dp,-7241.487015286041_dp,10*0, &
    0,0,0,0,-8026.624874486625_dp,16470.952242485135_dp,0,0,0,0,117206.8646484375_dp,-474449.7808959961_dp,&
      -3392.848422973603_dp,6197.598046040721_dp,10*0, &
    0,0,0,0,-9179.466109614372_dp,13001.319561236502_dp,0,0,0,0,13297.59521484375_dp,194038.6253173828_dp,&
      2311.2949638962746_dp,-14038.69628124237_dp,10*0, &
    0,0,0,0,-6961.842057371736_dp,16452.947308585346_dp,0,0,0,0,265535.9512060547_dp,-526767.5868273926_dp,&
      -2416.7337391218543_dp,6666.851383500509_dp,10*0, &
    0,0,0,0,-3954.6488911206834_dp,8163.8096480621025_dp,0,0,0,0,51585.455209350584_dp,-106548.47757568359_dp,&
      1557.231136918068_dp,-7692.908588457108_dp,10*0, &
    0,0,0,0,-2237.1076592355967_dp,5082.876093719155_dp,0,0,0,0,37413.14853515625_dp,-95483.04873046876_dp,&
      -72.89890592247248_dp,-1525.6131985383108_dp,10*0, &
    0,0,0,0,-633.7157207965851_dp,3445.3649360597133_dp,0,0,0,0,15100.397827148438_dp,26653.808715820312_dp,&
      610.9282215237617_dp,-650.181846666336_dp,10*0, &
    0,0,0,0,-325.6781053161621_dp,694.5299083328247_dp,0,0,0,0,-4632.09609375_dp,-23287.36845703125_dp,&
      91.42725257873535_dp,-849.1035011291503_dp,10*0, &
    0,0,0,0,-64.43297973632812_dp,438.0397009277344_dp,0,0,0,0,1464.380859375_dp,-7750.2234375_dp,&
      23.986953735351562_dp,-125.0912109375_dp,10*0, &
    0,0,0,0,-12.738515625_dp,55.764052734375_dp,0,0,0,0,98.415_dp,156.58875_dp,5.3335546875_dp,&
      -21.52729248046875_dp,10*0, &
    0,0,0,0,-1.6875_dp,15.1875_dp,0,0,0,0,3.375_dp,-79.734375_dp,.84375_dp,-6.64453125_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    45.5625_dp,-48.09375_dp,10.125_dp,-9.80859375_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,7.96875_dp,0,23.625_dp,0,&
      8.4375_dp,4*0, &
    167.1075_dp,-86.7325_dp,4.92603515625_dp,-19.37029052734375_dp,0,0,36.0_dp,-36.0_dp,96.75_dp,4.74609375_dp,0,0,&
      0,0,-50.0_dp,29.267578125_dp,393.75_dp,253.935_dp,281.25_dp,25.45171875_dp,74.375_dp,-56.25_dp,2*0, &
    2132.80875_dp,-3219.069375_dp,171.79209228515626_dp,-204.4950457763672_dp,0,0,0,0,3.375_dp,61.214169921875_dp,0,&
      0,0,0,22.1484375_dp,83.9125_dp,1012.5_dp,1612.19375_dp,220.78125_dp,-130.4099609375_dp,4*0, &
    6307.6217578125_dp,-9341.1440234375_dp,792.4563256072998_dp,-718.4778806495666_dp,0,0,0,-252.0_dp,&
      10.7630859375_dp,4.840191650390625_dp,0,0,0,0,889.390234375_dp,521.4425811767578_dp,-3645.009375_dp,&
      -2431.5946875_dp,-5410.9015625_dp,400.09693359375_dp,-946.75_dp,76.71875_dp,2*0, &
    2053.90634765625_dp,2934.520517578125_dp,429.80151010751723_dp,-1007.8508346432448_dp,0,0,126.0_dp,-126.0_dp,&
      2379.290185546875_dp,1130.311022758484_dp,0,0,0,0,-2241.0728149414062_dp,-850.8660912513733_dp,6335.15625_dp,&
      4335.01564453125_dp,7567.5263671875_dp,4276.646318473816_dp,181.03125_dp,-54.6875_dp,2*0, &
    35141.156469726564_dp,-47253.12504882812_dp,1175.5741518959403_dp,-2016.426304226555_dp,0,0,0,-756.0_dp,&
      -66.8218894958496_dp,-1496.1842957258225_dp,0,0,0,0,408.538264465332_dp,4740.446273434162_dp,28967.4908203125_dp,&
      31328.06505859375_dp,13360.643173980712_dp,-10061.60524643898_dp,2149.875_dp,-1964.95625_dp,2*0, &
    64553.94536132812_dp,-77582.2137841797_dp,1957.9124094177037_dp,-4165.032772234138_dp,0,0,360.0_dp,-612.0_dp,&
      3708.7387813568116_dp,3260.9786687381566_dp,0,0,0,0,1036.4643607139587_dp,115.80410162955522_dp,4820.023828125_dp,&
      72602.9367993164_dp,-7994.034519577026_dp,6206.038717651367_dp,468.5_dp,49.51171875_dp,2*0, &
    48680.44142578125_dp,-145856.62525878905_dp,1233.247147988975_dp,-1856.0463067339733_dp,0,0,9.0_dp,-1269.0_dp,&
      4146.456479993462_dp,-3238.7771305561064_dp,0,0,0,0,-3908.888205629587_dp,8395.949669003487_dp,&
      71356.05437988281_dp,168610.448671875_dp,14334.56990447998_dp,-18826.75059987068_dp,0,-3987.94_dp,2*0, &
    17539.25259765625_dp,7710.714345703125_dp,2608.3675916171073_dp,-6525.358925882279_dp,0,0,330.0_dp,-978.0_dp,&
      2516.2061937332155_dp,4678.154553546906_dp,0,0,0,0,2808.27951798439_dp,372.5595920562744_dp,-23115.0725390625_dp,&
      -23860.2705078125_dp,-7842.249115829468_dp,4352.109014663696_dp,-60.03125_dp,712.646484375_dp,2*0, &
    80966.17555664062_dp,-145856.62525878905_dp,1175.992693875432_dp,-1856.0463067339733_dp,0,0,6.0_dp,-1269.0_dp,&
      3735.34920501709_dp,-3238.7771305561064_dp,0,0,0,0,-2167.801528930664_dp,7802.087473249436_dp,17681.617734375_dp,&
      168610.448671875_dp,7804.254400787354_dp,-18826.75059987068_dp,0,-3987.94_dp,2*0, &
    36849.09852905273_dp,-77582.2137841797_dp,1535.0321890620048_dp,-4165.032772234138_dp,0,0,120.0_dp,-612.0_dp,&
      1165.709388256073_dp,3260.9786687381566_dp,0,0,0,0,1163.0731089353562_dp,-450.0270837783813_dp,23877.858984375_dp,&
      72602.9367993164_dp,-1675.2637451171875_dp,6206.038717651367_dp,-22.9375_dp,49.51171875_dp,2*0, &
    12990.413671875_dp,-47253.12504882812_dp,590.2124607592821_dp,-2016.426304226555_dp,0,0,0,-756.0_dp,&
      735.8850693047046_dp,-1496.1842957258225_dp,0,0,0,0,423.01475982666017_dp,3246.4020276784895_dp,&
      3135.057275390625_dp,31328.06505859375_dp,-826.4425048828125_dp,-10061.60524643898_dp,0,-1964.95625_dp,2*0, &
    5571.172412109375_dp,2934.520517578125_dp,456.4957038521767_dp,-1007.8508346432448_dp,0,0,15.0_dp,-126.0_dp,&
      383.51008615493777_dp,1130.311022758484_dp,0,0,0,0,149.67228915691376_dp,-24.218663692474365_dp,&
      -14134.31513671875_dp,4335.01564453125_dp,57.2230712890625_dp,4276.646318473816_dp,7.75_dp,-54.6875_dp,2*0, &
    -958.4803125_dp,-9341.1440234375_dp,155.12963424682619_dp,-718.4778806495666_dp,0,0,0,-252.0_dp,&
      154.02429656982423_dp,4.840191650390625_dp,0,0,0,0,20.426068115234376_dp,-11.435394287109375_dp,5368.20890625_dp,&
      -2431.5946875_dp,32.26155578613281_dp,400.09693359375_dp,0,76.71875_dp,2*0, &
    648.19734375_dp,-3219.069375_dp,26.86839111328125_dp,-204.4950457763672_dp,0,0,0,0,37.28408203125_dp,&
      61.214169921875_dp,0,0,0,0,14.266534423828125_dp,121.32529296875_dp,486.22078125_dp,1612.19375_dp,&
      12.0599560546875_dp,-130.4099609375_dp,4*0, &
    51.165_dp,-86.7325_dp,8.147109375_dp,-19.37029052734375_dp,0,0,0,-36.0_dp,5.5434375_dp,4.74609375_dp,0,0,0,0,&
      2.351953125_dp,2.056640625_dp,-60.6825_dp,253.935_dp,1.8207421875_dp,25.45171875_dp,0,-56.25_dp,2*0 /
  data terms(:, 393:432) / &
    2.25_dp,-48.09375_dp,1.125_dp,-9.80859375_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,23.625_dp,.50625_dp,8.4375_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,50.625_dp,-53.4375_dp,15.9375_dp,-15.46875_dp,10*0, &
    0,0,0,0,-9.4921875_dp,9.17578125_dp,0,0,0,0,455.625_dp,-515.3625_dp,58.53515625_dp,-54.50625_dp,10*0, &
    0,0,0,0,-282.67833984375_dp,283.7090478515625_dp,0,0,0,0,1377.43125_dp,-2442.928125_dp,-342.8_dp,&
      163.729150390625_dp,10*0, &
    0,0,0,0,94.52274169921876_dp,-50.827450561523435_dp,0,0,0,0,1371.3046875_dp,397.63828125_dp,&
      683.6585998535156_dp,-779.7931930541993_dp,10*0, &
    0,0,0,0,-199.95017051696777_dp,854.3343938827514_dp,0,0,0,0,16799.99970703125_dp,-13904.645654296875_dp,&
      2367.3693799972534_dp,-1732.636422252655_dp,10*0, &
    0,0,0,0,-2340.3626585483553_dp,2820.223740828037_dp,0,0,0,0,13311.48779296875_dp,-35252.97758789062_dp,&
      -962.471039557457_dp,1010.3037495791912_dp,10*0, &
    0,0,0,0,258.3876355156302_dp,1337.2426285039633_dp,0,0,0,0,77488.91773681641_dp,-125906.93051147461_dp,&
      2488.287887325883_dp,-3091.2036922506986_dp,10*0, &
    0,0,0,0,-3111.581017112732_dp,5644.664252543449_dp,0,0,0,0,3254.2119140625_dp,-124520.65034179688_dp,&
      -35.29506573677063_dp,1176.0559627771377_dp,10*0, &
    0,0,0,0,-793.1349602508545_dp,3151.048103685379_dp,0,0,0,0,19031.6279296875_dp,-10280.145703125_dp,&
      1969.4633745193482_dp,-1444.4635019302368_dp,10*0, &
    0,0,0,0,-1519.1568732976914_dp,4605.877277183533_dp,0,0,0,0,38684.111572265625_dp,-137832.2267578125_dp,&
      567.8480392575264_dp,574.1591249763966_dp,10*0, &
    0,0,0,0,-1099.6748955219985_dp,2481.5499055299906_dp,0,0,0,0,20452.53903808594_dp,-72714.52857055663_dp,&
      163.01835861206055_dp,-422.9337345123291_dp,10*0, &
    0,0,0,0,-390.5804725885391_dp,2162.5075043678285_dp,0,0,0,0,-12142.408447265625_dp,-13443.832177734375_dp,&
      289.016044819355_dp,583.2224242866039_dp,10*0, &
    0,0,0,0,-208.7668098449707_dp,282.36210479736326_dp,0,0,0,0,6200.180859375_dp,-7420.397314453125_dp,&
      31.927022552490236_dp,-585.5125763893127_dp,10*0, &
    0,0,0,0,-52.286407470703125_dp,288.994921875_dp,0,0,0,0,604.177734375_dp,1480.92890625_dp,&
      18.877908325195314_dp,-96.15242156982421_dp,10*0, &
    0,0,0,0,-10.667109375_dp,47.3670849609375_dp,0,0,0,0,-29.30625_dp,-1064.12578125_dp,4.286572265625_dp,&
      -16.56533203125_dp,10*0, &
    0,0,0,0,-1.6875_dp,13.2890625_dp,0,0,0,0,3.375_dp,-76.24125_dp,.84375_dp,-5.5434375_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    40.5_dp,-43.9425_dp,8.859375_dp,-8.49234375_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,7.03125_dp,0,21.375_dp,0,&
      7.3125_dp,4*0, &
    336.8575_dp,-469.9190625_dp,3.078056640625_dp,-15.39281982421875_dp,0,0,28.0_dp,-28.0_dp,76.0_dp,4.11328125_dp,&
      0,0,0,0,-39.375_dp,21.209765625_dp,310.0_dp,116.4375_dp,220.0_dp,18.97734375_dp,56.25_dp,-40.625_dp,2*0, &
    158.7375_dp,127.3528125_dp,105.08203125_dp,-135.1226431274414_dp,0,0,0,0,2.953125_dp,33.7130859375_dp,0,0,0,&
      0,16.875_dp,75.02294921875_dp,660.15_dp,146.4140625_dp,136.940625_dp,-102.168212890625_dp,4*0, &
    2943.4572265625_dp,-3567.18564453125_dp,394.89296569824216_dp,-381.34831418991087_dp,0,0,0,-168.0_dp,&
      5.58984375_dp,-1.74188232421875_dp,0,0,0,0,536.982421875_dp,348.931689453125_dp,-4278.609375_dp,6834.49875_dp,&
      -3218.68359375_dp,-16.021572265625_dp,-521.25_dp,18.59375_dp,2*0, &
    5535.420703125_dp,-7171.70185546875_dp,227.05929164886476_dp,-367.4856603562832_dp,0,0,56.0_dp,-56.0_dp,&
      1172.2901123046875_dp,533.8620866775512_dp,0,0,0,0,-1153.8499145507812_dp,-376.9289305686951_dp,9432.190625_dp,&
      -6389.6028515625_dp,4247.244775390625_dp,2371.5127183532713_dp,54.6875_dp,-9.765625_dp,2*0, &
    21710.15837402344_dp,-32771.109826660155_dp,665.2432379029691_dp,-889.4565460877493_dp,0,0,0,-420.0_dp,&
      20.18232421875_dp,-298.18627667427063_dp,0,0,0,0,46.36027870178223_dp,1149.2296571016311_dp,17045.520703125_dp,&
      22064.353828125_dp,6146.964239501953_dp,330.61881469726563_dp,858.0_dp,-1020.8_dp,2*0, &
    7403.9169921875_dp,-34369.3087109375_dp,594.1742433547973_dp,-987.6380398595334_dp,0,0,108.0_dp,-192.0_dp,&
      1439.6870810508728_dp,1668.8797834396362_dp,0,0,0,0,-88.55409326553345_dp,-1006.519089603424_dp,&
      27559.1208984375_dp,10737.8853515625_dp,176.509521484375_dp,5178.915300750732_dp,72.0703125_dp,36.62109375_dp,2*0, &
    7843.400703125_dp,-10032.1046484375_dp,908.1929243850708_dp,-1216.4626944494248_dp,0,0,0,-560.0_dp,&
      670.533251953125_dp,-415.651139831543_dp,0,0,0,0,-366.0254108428955_dp,895.2525817871094_dp,-4759.40765625_dp,&
      -12359.73984375_dp,882.3106604003906_dp,3066.3964965820314_dp,0,-1673.28_dp,2*0, &
    14267.8216796875_dp,-34369.3087109375_dp,516.9111602306366_dp,-987.6380398595334_dp,0,0,60.0_dp,-192.0_dp,&
      759.2994140625_dp,1668.8797834396362_dp,0,0,0,0,161.156005859375_dp,-695.0295304298401_dp,18559.0453125_dp,&
      10737.8853515625_dp,1277.8631225585937_dp,5178.915300750732_dp,-23.4375_dp,36.62109375_dp,2*0, &
    12024.536865234375_dp,-32771.109826660155_dp,393.2766941294074_dp,-889.4565460877493_dp,0,0,0,-420.0_dp,&
      585.1876647949218_dp,-298.18627667427063_dp,0,0,0,0,-235.30734252929688_dp,512.2581512451172_dp,8315.878125_dp,&
      22064.353828125_dp,222.65859375_dp,330.61881469726563_dp,0,-1020.8_dp,2*0, &
    -1564.18017578125_dp,-7171.70185546875_dp,241.77269434928894_dp,-367.4856603562832_dp,0,0,10.0_dp,-56.0_dp,&
      255.51390204429626_dp,533.8620866775512_dp,0,0,0,0,-10.48358154296875_dp,-20.55613946914673_dp,&
      8903.71357421875_dp,-6389.6028515625_dp,738.0383544921875_dp,2371.5127183532713_dp,3.125_dp,-9.765625_dp,2*0, &
    2013.00234375_dp,-3567.18564453125_dp,89.62642936706543_dp,-381.34831418991087_dp,0,0,0,-168.0_dp,&
      65.85252685546875_dp,-1.74188232421875_dp,0,0,0,0,26.365782165527342_dp,21.973187255859376_dp,-1978.790625_dp,&
      6834.49875_dp,-13.8375_dp,-16.021572265625_dp,0,18.59375_dp,2*0, &
    224.08671875_dp,127.3528125_dp,20.96708984375_dp,-135.1226431274414_dp,0,0,0,0,30.68931884765625_dp,&
      33.7130859375_dp,0,0,0,0,11.12808837890625_dp,89.398046875_dp,-741.11484375_dp,146.4140625_dp,&
      -5.90240478515625_dp,-102.168212890625_dp,4*0, &
    13.1525_dp,-469.9190625_dp,6.762412109375_dp,-15.39281982421875_dp,0,0,0,-28.0_dp,4.70390625_dp,4.11328125_dp,0,&
      0,0,0,1.51728515625_dp,1.487109375_dp,196.605_dp,116.4375_dp,1.4175_dp,18.97734375_dp,0,-40.625_dp,2*0, &
    2.25_dp,-43.9425_dp,1.125_dp,-8.49234375_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      1.35_dp,21.375_dp,.50625_dp,7.3125_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,45.0_dp,-47.8125_dp,14.0625_dp,-13.59375_dp,10*0, &
    0,0,0,0,-8.2265625_dp,7.65703125_dp,0,0,0,0,336.15_dp,-321.13125_dp,42.41953125_dp,-39.721875_dp,10*0, &
    0,0,0,0,-189.676171875_dp,192.78017578125_dp,0,0,0,0,-245.4375_dp,-88.69921875_dp,-235.5791015625_dp,&
      105.60858154296875_dp,10*0, &
    0,0,0,0,66.3431396484375_dp,-11.49041748046875_dp,0,0,0,0,4259.165625_dp,-8293.640625_dp,451.08994140625_dp,&
      -414.3266967773437_dp,10*0 /
  data terms(:, 433:472) / &
    0,0,0,0,-43.96714210510254_dp,383.7023225784302_dp,0,0,0,0,9496.9265625_dp,-1831.00986328125_dp,&
      1148.76762714386_dp,-924.7025203227997_dp,10*0, &
    0,0,0,0,-695.2000296592712_dp,606.1826058626175_dp,0,0,0,0,25829.787890625_dp,-37281.4154296875_dp,&
      174.41420922279357_dp,-762.1385942339897_dp,10*0, &
    0,0,0,0,-381.2785526275635_dp,605.5473569869995_dp,0,0,0,0,-289.899609375_dp,-15220.339453125_dp,&
      -145.58244037628174_dp,-813.5529617786408_dp,10*0, &
    0,0,0,0,-536.0679016113281_dp,842.4045570373535_dp,0,0,0,0,15891.09140625_dp,-3051.584765625_dp,&
      672.828970336914_dp,-1508.044677734375_dp,10*0, &
    0,0,0,0,-385.1024688720703_dp,428.53633575439454_dp,0,0,0,0,11181.849609375_dp,-20460.22119140625_dp,&
      -225.7517852783203_dp,-564.0761312007904_dp,10*0, &
    0,0,0,0,-153.50201761722565_dp,717.6591644883156_dp,0,0,0,0,11383.848486328125_dp,-23186.072900390624_dp,&
      327.63056030273435_dp,-438.45354614257815_dp,10*0, &
    0,0,0,0,-100.83578338623047_dp,139.6901430130005_dp,0,0,0,0,-1546.5421875_dp,2390.2037109375_dp,&
      26.333438873291016_dp,-361.2828595638275_dp,10*0, &
    0,0,0,0,-42.06831665039063_dp,210.18765563964843_dp,0,0,0,0,-837.434765625_dp,-2956.04296875_dp,&
      8.842172241210937_dp,-15.55487060546875_dp,10*0, &
    0,0,0,0,-8.57314453125_dp,37.4431640625_dp,0,0,0,0,266.7_dp,-277.115625_dp,2.866552734375_dp,&
      -12.78306884765625_dp,10*0, &
    0,0,0,0,-1.6875_dp,11.086875_dp,0,0,0,0,3.375_dp,-31.89375_dp,.84375_dp,-4.70390625_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    33.615_dp,-29.4975_dp,7.39125_dp,-7.11140625_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,6.09375_dp,0,19.125_dp,0,&
      6.1875_dp,4*0, &
    79.734375_dp,-122.3625_dp,.212109375_dp,-11.04510498046875_dp,0,0,21.0_dp,-21.0_dp,57.75_dp,2.97421875_dp,0,0,&
      0,0,-30.0_dp,15.814453125_dp,236.25_dp,360.9_dp,166.25_dp,9.6140625_dp,40.625_dp,-27.5_dp,2*0, &
    637.228125_dp,-1057.9171875_dp,74.88447875976563_dp,-81.81498260498047_dp,0,0,0,0,2.53125_dp,13.85859375_dp,0,&
      0,0,0,10.0546875_dp,65.1202392578125_dp,702.0_dp,-674.7796875_dp,94.6875_dp,-81.485498046875_dp,4*0, &
    1933.562890625_dp,-1028.162109375_dp,201.406742477417_dp,-204.11806082725525_dp,0,0,0,-105.0_dp,2.5734375_dp,&
      40.72371826171875_dp,0,0,0,0,297.572265625_dp,70.7118408203125_dp,-2676.796875_dp,-1488.3384375_dp,&
      -1746.3291015625_dp,140.84054443359375_dp,-257.5_dp,3.65625_dp,2*0, &
    6732.2302734375_dp,-10021.38134765625_dp,168.0581685781479_dp,-317.10792086720465_dp,0,0,21.0_dp,-21.0_dp,&
      450.800830078125_dp,231.16438121795653_dp,0,0,0,0,-332.23150634765625_dp,-164.21063346862792_dp,1164.43125_dp,&
      6384.6474609375_dp,797.06142578125_dp,1177.4462890625_dp,9.765625_dp,3*0, &
    1145.39765625_dp,-6163.02421875_dp,47.842049789428714_dp,-220.5277274608612_dp,0,0,0,-210.0_dp,&
      -18.659845733642577_dp,-419.62102661132815_dp,0,0,0,0,68.3378402709961_dp,920.3247711181641_dp,9797.818359375_dp,&
      4882.996875_dp,1895.225390625_dp,-2717.7050903320314_dp,288.75_dp,-408.65625_dp,2*0, &
    4176.096875_dp,-4009.94671875_dp,296.08275451660154_dp,-625.4957122039795_dp,0,0,24.0_dp,-45.0_dp,&
      338.59716796875_dp,411.7150634765625_dp,0,0,0,0,209.7723388671875_dp,-189.17431640625_dp,-6029.19375_dp,&
      1015.640625_dp,-1517.88896484375_dp,1904.88232421875_dp,4*0, &
    3643.0828125_dp,-6163.02421875_dp,21.472755432128906_dp,-220.5277274608612_dp,0,0,0,-210.0_dp,32.3671875_dp,&
      -419.62102661132815_dp,0,0,0,0,35.4609375_dp,835.9384613037109_dp,1640.775_dp,4882.996875_dp,-67.6529296875_dp,&
      -2717.7050903320314_dp,0,-408.65625_dp,2*0, &
    4266.16064453125_dp,-10021.38134765625_dp,150.17841359376908_dp,-317.10792086720465_dp,0,0,6.0_dp,-21.0_dp,&
      103.4959716796875_dp,231.16438121795653_dp,0,0,0,0,128.38577270507812_dp,-10.571533203125_dp,712.828125_dp,&
      6384.6474609375_dp,-579.65625_dp,1177.4462890625_dp,4*0, &
    -20.859375_dp,-1028.162109375_dp,44.55810699462891_dp,-204.11806082725525_dp,0,0,0,-105.0_dp,&
      51.693869018554686_dp,40.72371826171875_dp,0,0,0,0,-3.62109375_dp,-17.298825073242188_dp,282.2109375_dp,&
      -1488.3384375_dp,-7.91015625_dp,140.84054443359375_dp,0,3.65625_dp,2*0, &
    -224.90390625_dp,-1057.9171875_dp,14.637799072265626_dp,-81.81498260498047_dp,0,0,0,0,24.4124267578125_dp,&
      13.85859375_dp,0,0,0,0,-.090545654296875_dp,64.0801513671875_dp,733.3640625_dp,-674.7796875_dp,20.83125_dp,&
      -81.485498046875_dp,4*0, &
    100.725_dp,-122.3625_dp,5.24208984375_dp,-11.04510498046875_dp,0,0,0,-21.0_dp,3.0345703125_dp,2.97421875_dp,0,&
      0,0,0,1.18125_dp,1.262109375_dp,-105.95625_dp,360.9_dp,.537890625_dp,9.6140625_dp,0,-27.5_dp,2*0, &
    2.25_dp,-29.4975_dp,1.125_dp,-7.11140625_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.421875_dp,.28125_dp,&
      -.4725_dp,19.125_dp,.30375_dp,6.1875_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,39.375_dp,-42.1875_dp,12.1875_dp,-11.71875_dp,10*0, &
    0,0,0,0,-5.9484375_dp,5.7234375_dp,0,0,0,0,366.1875_dp,-544.875_dp,31.62890625_dp,-27.7275390625_dp,10*0, &
    0,0,0,0,-116.9671875_dp,122.4305419921875_dp,0,0,0,0,-474.9609375_dp,791.14453125_dp,-147.884521484375_dp,&
      60.9073486328125_dp,10*0, &
    0,0,0,0,-30.1193115234375_dp,23.140658569335937_dp,0,0,0,0,1513.715625_dp,-194.76796875_dp,53.798681640625_dp,&
      -119.7396026611328_dp,10*0, &
    0,0,0,0,-29.443410873413086_dp,172.35487260818482_dp,0,0,0,0,7594.6974609375_dp,-10362.62431640625_dp,&
      401.63781509399416_dp,-391.2425214767456_dp,10*0, &
    0,0,0,0,-320.31727294921876_dp,553.6665710449219_dp,0,0,0,0,-2138.1046875_dp,-2904.365625_dp,&
      -229.76976928710937_dp,455.8072799682617_dp,10*0, &
    0,0,0,0,-70.08837890625_dp,131.03140869140626_dp,0,0,0,0,1334.53125_dp,-3490.6875_dp,18.731689453125_dp,&
      -396.214111328125_dp,10*0, &
    0,0,0,0,-157.07005004882814_dp,486.5554138183594_dp,0,0,0,0,2779.58203125_dp,-5232.328125_dp,&
      -62.70649719238281_dp,347.72161865234375_dp,10*0, &
    0,0,0,0,-59.02049102783203_dp,44.90436658859253_dp,0,0,0,0,1095.78515625_dp,-6353.23388671875_dp,&
      -10.705078125_dp,-209.4599609375_dp,10*0, &
    0,0,0,0,-25.746844482421874_dp,81.1105224609375_dp,0,0,0,0,936.55546875_dp,109.3078125_dp,&
      4.975119018554688_dp,-34.36593933105469_dp,10*0, &
    0,0,0,0,-5.73310546875_dp,29.8786376953125_dp,0,0,0,0,-135.309375_dp,363.50859375_dp,1.99599609375_dp,&
      -9.3186767578125_dp,10*0, &
    0,0,0,0,-1.6875_dp,9.4078125_dp,0,0,0,0,1.85625_dp,-154.29375_dp,.759375_dp,-3.0345703125_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0 /
  data terms(:, 473:512) / &
    41.85_dp,-62.1875_dp,6.271875_dp,-5.7154296875_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,5.15625_dp,0,16.875_dp,0,&
      5.0625_dp,4*0, &
    3.478125_dp,72.0859375_dp,-1.080908203125_dp,-7.98304443359375_dp,0,0,15.0_dp,-15.0_dp,42.0_dp,2.52421875_dp,0,&
      0,0,0,-21.875_dp,8.01171875_dp,172.5_dp,-116.0625_dp,120.0_dp,7.2140625_dp,27.5_dp,-16.875_dp,2*0, &
    468.75_dp,-356.996875_dp,20.343994140625_dp,-35.80471496582031_dp,0,0,0,0,.421875_dp,2.222802734375_dp,0,0,0,&
      0,8.484375_dp,51.4183349609375_dp,-56.625_dp,778.109375_dp,31.65625_dp,-129.9509765625_dp,4*0, &
    1648.901953125_dp,-2576.5029296875_dp,75.02061939239502_dp,-89.37366766929627_dp,0,0,0,-60.0_dp,.23203125_dp,&
      -10.562493896484375_dp,0,0,0,0,149.60888671875_dp,91.47258911132812_dp,-352.59375_dp,1742.8359375_dp,&
      -852.1796875_dp,-63.5203125_dp,-108.5_dp,7.28125_dp,2*0, &
    221.4375_dp,-1400.3515625_dp,19.61533203125_dp,-11.901876831054688_dp,0,0,6.0_dp,-6.0_dp,226.1748046875_dp,&
      69.344970703125_dp,0,0,0,0,-253.3677978515625_dp,-31.1043701171875_dp,1894.9875_dp,2193.140625_dp,858.675_dp,&
      280.8076171875_dp,4*0, &
    285.1875_dp,-1190.703125_dp,34.573974609375_dp,-116.16715698242187_dp,0,0,0,-90.0_dp,11.21484375_dp,&
      -6.896484375_dp,0,0,0,0,-6.11279296875_dp,73.6640625_dp,2007.0_dp,-280.6875_dp,607.9640625_dp,-144.09375_dp,&
      75.6_dp,-90.8125_dp,2*0, &
    1196.86875_dp,-1400.3515625_dp,27.1386962890625_dp,-11.901876831054688_dp,0,0,3.0_dp,-6.0_dp,136.59375_dp,&
      69.344970703125_dp,0,0,0,0,-102.625_dp,10.9112548828125_dp,102.75_dp,2193.140625_dp,397.296875_dp,&
      280.8076171875_dp,4*0, &
    613.7015625_dp,-2576.5029296875_dp,17.833097076416017_dp,-89.37366766929627_dp,0,0,0,-60.0_dp,8.578125_dp,&
      -10.562493896484375_dp,0,0,0,0,-3.2958984375_dp,6.99609375_dp,1364.0625_dp,1742.8359375_dp,0,-63.5203125_dp,0,&
      7.28125_dp,2*0, &
    353.9859375_dp,-356.996875_dp,7.9515869140625_dp,-35.80471496582031_dp,0,0,0,0,9.47515869140625_dp,&
      2.222802734375_dp,0,0,0,0,12.734375_dp,44.5284423828125_dp,-412.8046875_dp,778.109375_dp,-18.84375_dp,&
      -129.9509765625_dp,4*0, &
    -39.99375_dp,72.0859375_dp,3.531884765625_dp,-7.98304443359375_dp,0,0,0,-15.0_dp,2.3625_dp,2.52421875_dp,0,0,&
      0,0,.4482421875_dp,.33046875_dp,-6.75_dp,-116.0625_dp,0,7.2140625_dp,0,-16.875_dp,2*0, &
    1.9125_dp,-62.1875_dp,1.096875_dp,-5.7154296875_dp,0,0,0,0,.84375_dp,.5625_dp,0,0,0,0,.253125_dp,.28125_dp,&
      13.1625_dp,16.875_dp,.478125_dp,5.0625_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,33.75_dp,-36.5625_dp,10.3125_dp,-9.84375_dp,10*0, &
    0,0,0,0,-5.0484375_dp,4.116796875_dp,0,0,0,0,8.8125_dp,90.84375_dp,16.0234375_dp,-15.0234375_dp,10*0, &
    0,0,0,0,-65.69560546875_dp,72.675146484375_dp,0,0,0,0,526.78125_dp,-1008.2578125_dp,-85.288330078125_dp,&
      52.79998779296875_dp,10*0, &
    0,0,0,0,36.87498779296875_dp,-16.661709594726563_dp,0,0,0,0,1321.8609375_dp,-2452.66640625_dp,&
      110.00767822265625_dp,-83.9881805419922_dp,10*0, &
    0,0,0,0,-6.86865234375_dp,63.390380859375_dp,0,0,0,0,1567.6875_dp,-2502.140625_dp,118.004150390625_dp,&
      -105.59222412109375_dp,10*0, &
    0,0,0,0,1.8515625_dp,51.5361328125_dp,0,0,0,0,-421.5_dp,375.65625_dp,106.50390625_dp,-44.90625_dp,10*0, &
    0,0,0,0,-5.6162109375_dp,14.47119140625_dp,0,0,0,0,1607.34375_dp,-2694.6328125_dp,-4.94384765625_dp,&
      -79.02935791015625_dp,10*0, &
    0,0,0,0,-19.809613037109376_dp,66.65648803710937_dp,0,0,0,0,-242.33203125_dp,-1062.3984375_dp,8.1328125_dp,&
      12.65625_dp,10*0, &
    0,0,0,0,-3.9919921875_dp,22.949853515625_dp,0,0,0,0,33.75_dp,-537.09375_dp,.67236328125_dp,&
      5.80609130859375_dp,10*0, &
    0,0,0,0,-1.51875_dp,6.069140625_dp,0,0,0,0,15.24375_dp,70.51875_dp,.57890625_dp,-2.3625_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-3.375_dp,0,-.84375_dp,10*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    1.175_dp,14.8875_dp,4.04609375_dp,-3.8220703125_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,4.21875_dp,0,22.725_dp,&
      0,2.1375_dp,4*0, &
    163.60625_dp,-229.05_dp,-1.95009765625_dp,-2.35206298828125_dp,0,0,10.0_dp,-10.0_dp,28.75_dp,.6609375_dp,0,0,&
      0,0,-15.0_dp,6.01171875_dp,118.75_dp,120.375_dp,81.25_dp,2.109375_dp,16.875_dp,-7.75_dp,2*0, &
    292.45625_dp,-467.784375_dp,19.95015869140625_dp,-19.176681518554688_dp,0,0,0,0,0,-2.880615234375_dp,0,0,0,0,&
      2.625_dp,15.92626953125_dp,319.5_dp,-170.671875_dp,28.125_dp,56.0_dp,4*0, &
    369.75_dp,-803.44375_dp,19.80029296875_dp,-28.66392822265625_dp,0,0,0,-30.0_dp,-.0263671875_dp,13.875_dp,0,0,&
      0,0,64.318359375_dp,-9.75_dp,-321.09375_dp,736.5_dp,-352.5_dp,10.546875_dp,-35.25_dp,15.84375_dp,2*0, &
    -146.625_dp,134.8125_dp,34.65234375_dp,-36.42333984375_dp,0,0,0,0,24.1875_dp,7.40625_dp,0,0,0,0,&
      -15.953125_dp,-15.625_dp,122.25_dp,-1301.25_dp,5.625_dp,313.125_dp,4*0, &
    467.4375_dp,-803.44375_dp,-.8173828125_dp,-28.66392822265625_dp,0,0,0,-30.0_dp,0,13.875_dp,0,0,0,0,0,&
      -6.6796875_dp,262.5_dp,736.5_dp,131.25_dp,10.546875_dp,13.125_dp,15.84375_dp,2*0, &
    20.0171875_dp,-467.784375_dp,8.007931518554688_dp,-19.176681518554688_dp,0,0,0,0,16.21875_dp,-2.880615234375_dp,&
      0,0,0,0,-7.8515625_dp,9.6875_dp,360.0_dp,-170.671875_dp,0,56.0_dp,4*0, &
    31.05_dp,-229.05_dp,2.2201171875_dp,-2.35206298828125_dp,0,0,0,-10.0_dp,.896484375_dp,.6609375_dp,0,0,0,0,0,&
      .140625_dp,109.6875_dp,120.375_dp,0,2.109375_dp,0,-7.75_dp,2*0, &
    5.3375_dp,14.8875_dp,.95234375_dp,-3.8220703125_dp,0,0,0,0,.50625_dp,.5625_dp,0,0,0,0,.3984375_dp,&
      .28125_dp,-25.875_dp,22.725_dp,0,2.1375_dp,4*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,0,0,0,0,28.125_dp,-37.6875_dp,8.4375_dp,-7.21875_dp,10*0, &
    0,0,0,0,-1.321875_dp,1.13203125_dp,0,0,0,0,208.125_dp,-239.0625_dp,12.0234375_dp,-9.896484375_dp,10*0, &
    0,0,0,0,-32.48876953125_dp,24.9290771484375_dp,0,0,0,0,133.828125_dp,-55.6171875_dp,-43.7724609375_dp,&
      -4.233154296875_dp,10*0, &
    0,0,0,0,-14.53125_dp,9.7734375_dp,0,0,0,0,151.5_dp,-702.5625_dp,-21.84375_dp,11.98828125_dp,10*0, &
    0,0,0,0,0,.328125_dp,0,0,0,0,131.25_dp,840.0_dp,32.8125_dp,-86.5625_dp,10*0, &
    0,0,0,0,-10.2421875_dp,6.328125_dp,0,0,0,0,381.5625_dp,-742.5_dp,-11.77734375_dp,6.591796875_dp,10*0 /
  data terms(:, 513:540) / &
    0,0,0,0,-1.3447265625_dp,7.7003173828125_dp,0,0,0,0,164.53125_dp,-54.0703125_dp,0,-16.375_dp,10*0, &
    0,0,0,0,-1.1578125_dp,4.725_dp,0,0,0,0,-29.0625_dp,-59.0625_dp,.59765625_dp,-.896484375_dp,10*0, &
    0,0,0,0,0,1.6875_dp,0,0,0,0,0,-6.4125_dp,0,-.50625_dp,10*0, &
    2.25_dp,-2.925_dp,1.125_dp,-1.0125_dp,20*0, &
    33.3_dp,-35.325_dp,3.15_dp,-2.661328125_dp,0,0,0,0,0,.5625_dp,0,0,0,0,0,1.78125_dp,0,-20.25_dp,0,&
      3.75_dp,4*0, &
    68.71875_dp,-73.378125_dp,-2.366455078125_dp,-4.55015869140625_dp,0,0,6.0_dp,-6.0_dp,18.0_dp,.28125_dp,0,0,0,&
      0,-9.375_dp,1.7578125_dp,39.0_dp,146.25_dp,34.0_dp,0,7.75_dp,-3.125_dp,2*0, &
    32.25_dp,-180.0_dp,-3.0_dp,1.669921875_dp,0,0,0,0,-.84375_dp,-18.5625_dp,0,0,0,0,2.34375_dp,39.21875_dp,&
      146.25_dp,281.25_dp,0,-136.25_dp,4*0, &
    17.5_dp,137.25_dp,6.5625_dp,-21.5859375_dp,0,0,0,-12.0_dp,0,0,0,0,0,0,21.875_dp,0,-315.0_dp,0,-140.0_dp,&
      0,-8.75_dp,11.71875_dp,2*0, &
    89.25_dp,-180.0_dp,-1.921875_dp,1.669921875_dp,0,0,0,0,0,-18.5625_dp,0,0,0,0,0,36.71875_dp,0,281.25_dp,&
      0,-136.25_dp,4*0, &
    65.8125_dp,-73.378125_dp,.67236328125_dp,-4.55015869140625_dp,0,0,0,-6.0_dp,0,.28125_dp,0,0,0,0,0,0,0,&
      146.25_dp,0,0,0,-3.125_dp,2*0, &
    -7.725_dp,-35.325_dp,.778125_dp,-2.661328125_dp,0,0,0,0,.796875_dp,.5625_dp,0,0,0,0,0,-.28125_dp,&
      24.375_dp,-20.25_dp,0,3.75_dp,4*0, &
    0,-2.925_dp,0,-1.0125_dp,20*0, &
    0,0,0,0,-1.125_dp,.5625_dp,0,0,0,0,9.0_dp,10.875_dp,3.5625_dp,-4.234375_dp,10*0, &
    0,0,0,0,-.5625_dp,.421875_dp,0,0,0,0,146.25_dp,-219.375_dp,3.515625_dp,-2.63671875_dp,10*0, &
    0,0,0,0,-13.125_dp,24.1875_dp,0,0,0,0,-157.5_dp,-105.0_dp,-24.0625_dp,31.484375_dp,10*0, &
    0,0,0,0,0,14.25_dp,0,0,0,0,0,-140.625_dp,0,15.703125_dp,10*0, &
    0,0,0,0,-1.1953125_dp,1.79296875_dp,0,0,0,0,36.5625_dp,-109.6875_dp,12*0, &
    0,0,0,0,0,1.0125_dp,0,0,0,0,0,11.25_dp,0,-.796875_dp,10*0, &
    .9_dp,1.9_dp,.675_dp,-.771875_dp,20*0, &
    29.25_dp,-43.875_dp,1.1953125_dp,-.896484375_dp,0,0,0,0,0,-.5625_dp,0,0,0,0,0,3.125_dp,0,48.75_dp,6*0, &
    -21.0_dp,-14.0_dp,-2.625_dp,2.265625_dp,0,0,3.0_dp,-3.0_dp,9.75_dp,0,0,0,0,0,-10.0_dp,0,97.5_dp,0,&
      45.0_dp,0,3.125_dp,3*0, &
    0,-14.0_dp,0,2.265625_dp,0,0,0,-3.0_dp,16*0, &
    14.625_dp,-43.875_dp,.59765625_dp,-.896484375_dp,0,0,0,0,0,-.5625_dp,0,0,0,0,0,0,0,48.75_dp,6*0, &
    0,1.9_dp,0,-.771875_dp,20*0, &
    0,0,0,0,1.125_dp,-.84375_dp,0,0,0,0,48.75_dp,-73.125_dp,6.25_dp,-4.6875_dp,10*0, &
    0,0,0,0,0,1.59375_dp,0,0,0,0,0,-24.375_dp,12*0, &
    6.5_dp,-9.75_dp,1.0625_dp,-.796875_dp,20*0, &
    0,-9.75_dp,0,-.796875_dp,20*0 /

  ! The Rotne-Prager excess to f_28, in powers of u and v; exact.
  data degrees(:, 541:896) / &
    1, 27, 2, 26, 3, 25, 4, 24, 5, 23, 6, 22, 7, 21, 8, 20, 9, 19, 10, 18, 11, 17, 12, 16, 13, 15, 14, 14, 15, 13, 16, 12, 17, &
    11, 18, 10, 19, 9, 20, 8, 21, 7, 22, 6, 23, 5, 24, 4, 25, 3, 26, 2, 2, 25, 3, 24, 4, 23, 5, 22, 6, 21, 7, 20, 8, 19, 9, 18, &
    10, 17, 11, 16, 12, 15, 13, 14, 14, 13, 15, 12, 16, 11, 17, 10, 18, 9, 19, 8, 20, 7, 21, 6, 22, 5, 23, 4, 24, 3, 25, 2, 26, &
    1, 1, 25, 2, 24, 3, 23, 4, 22, 5, 21, 6, 20, 7, 19, 8, 18, 9, 17, 10, 16, 11, 15, 12, 14, 13, 13, 14, 12, 15, 11, 16, 10, &
    17, 9, 18, 8, 19, 7, 20, 6, 21, 5, 22, 4, 23, 3, 24, 2, 25, 1, 2, 23, 3, 22, 4, 21, 5, 20, 6, 19, 7, 18, 8, 17, 9, 16, 10, &
    15, 11, 14, 12, 13, 13, 12, 14, 11, 15, 10, 16, 9, 17, 8, 18, 7, 19, 6, 20, 5, 21, 4, 22, 3, 23, 2, 24, 1, 1, 23, 2, 22, 3, &
    21, 4, 20, 5, 19, 6, 18, 7, 17, 8, 16, 9, 15, 10, 14, 11, 13, 12, 12, 13, 11, 14, 10, 15, 9, 16, 8, 17, 7, 18, 6, 19, 5, 20, &
    4, 21, 3, 22, 2, 23, 1, 2, 21, 3, 20, 4, 19, 5, 18, 6, 17, 7, 16, 8, 15, 9, 14, 10, 13, 11, 12, 12, 11, 13, 10, 14, 9, 15, &
    8, 16, 7, 17, 6, 18, 5, 19, 4, 20, 3, 21, 2, 22, 1, 1, 21, 2, 20, 3, 19, 4, 18, 5, 17, 6, 16, 7, 15, 8, 14, 9, 13, 10, 12, &
    11, 11, 12, 10, 13, 9, 14, 8, 15, 7, 16, 6, 17, 5, 18, 4, 19, 3, 20, 2, 21, 1, 2, 19, 3, 18, 4, 17, 5, 16, 6, 15, 7, 14, 8, &
    13, 9, 12, 10, 11, 11, 10, 12, 9, 13, 8, 14, 7, 15, 6, 16, 5, 17, 4, 18, 3, 19, 2, 20, 1, 1, 19, 2, 18, 3, 17, 4, 16, 5, 15, &
    6, 14, 7, 13, 8, 12, 9, 11, 10, 10, 11, 9, 12, 8, 13, 7, 14, 6, 15, 5, 16, 4, 17, 3, 18, 2, 19, 1, 2, 17, 3, 16, 4, 15, 5, &
    14, 6, 13, 7, 12, 8, 11, 9, 10, 10, 9, 11, 8, 12, 7, 13, 6, 14, 5, 15, 4, 16, 3, 17, 2, 18, 1, 1, 17, 2, 16, 3, 15, 4, 14, &
    5, 13, 6, 12, 7, 11, 8, 10, 9, 9, 10, 8, 11, 7, 12, 6, 13, 5, 14, 4, 15, 3, 16, 2, 17, 1, 2, 15, 3, 14, 4, 13, 5, 12, 6, 11, &
    7, 10, 8, 9, 9, 8, 10, 7, 11, 6, 12, 5, 13, 4, 14, 3, 15, 2, 16, 1, 1, 15, 2, 14, 3, 13, 4, 12, 5, 11, 6, 10, 7, 9, 8, 8, 9, &
    7, 10, 6, 11, 5, 12, 4, 13, 3, 14, 2, 15, 1, 2, 13, 3, 12, 4, 11, 5, 10, 6, 9, 7, 8, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, &
    14, 1, 1, 13, 2, 12, 3, 11, 4, 10, 5, 9, 6, 8, 7, 7, 8, 6, 9, 5, 10, 4, 11, 3, 12, 2, 13, 1, 2, 11, 3, 10, 4, 9, 5, 8, 6, 7, &
    7, 6, 8, 5, 9, 4, 10, 3, 11, 2, 12, 1, 1, 11, 2, 10, 3, 9, 4, 8, 5, 7, 6, 6, 7, 5, 8, 4, 9, 3, 10, 2, 11, 1, 2, 9, 3, 8, 4, &
    7, 5, 6, 6, 5, 7, 4, 8, 3, 9, 2, 10, 1, 1, 9, 2, 8, 3, 7, 4, 6, 5, 5, 6, 4, 7, 3, 8, 2, 9, 1, 2, 7, 3, 6, 4, 5, 5, 4, 6, 3, &
    7, 2, 8, 1, 1, 7, 2, 6, 3, 5, 4, 4, 5, 3, 6, 2, 7, 1, 2, 5, 4, 3, 6, 1, 1, 5, 2, 4, 3, 3, 4, 2, 5, 1, 1, 3, 3, 1 /
  data terms(:, 541:580) / &
    2.25_dp,0,1.125_dp,21*0, &
    65.8125_dp,0,15.1875_dp,21*0, &
    556.96875_dp,0,17.87255859375_dp,0,0,0,78.0_dp,0,204.75_dp,15*0, &
    4726.6171875_dp,0,600.38525390625_dp,0,0,0,0,0,5.0625_dp,15*0, &
    33023.0634765625_dp,0,4505.7506103515625_dp,0,0,0,0,0,28.7138671875_dp,15*0, &
    100683.193359375_dp,0,1945.184906065464_dp,0,0,0,1287.0_dp,0,19439.809204101562_dp,15*0, &
    363536.6022949219_dp,0,25647.58682461828_dp,0,0,0,0,0,-964.1532897949219_dp,15*0, &
    1096564.4342651367_dp,0,61787.43019796781_dp,0,0,0,10296.0_dp,0,57269.182331085205_dp,15*0, &
    2150117.0095481873_dp,0,72244.08951243409_dp,0,0,0,1287.0_dp,0,208053.09012316167_dp,15*0, &
    4497242.167463303_dp,0,263534.04181296105_dp,0,0,0,30030.0_dp,0,9480.96597560674_dp,15*0, &
    7261539.341993809_dp,0,255775.07406592212_dp,0,0,0,6006.0_dp,0,620231.3950108002_dp,15*0, &
    8496306.33114779_dp,0,463119.7232425136_dp,0,0,0,43758.0_dp,0,156843.71898256158_dp,15*0, &
    12958432.539669082_dp,0,454316.3624099143_dp,0,0,0,9828.0_dp,0,778909.365871655_dp,15*0, &
    8779680.946277976_dp,0,478354.8149467191_dp,0,0,0,35826.0_dp,0,345553.59667759005_dp,15*0, &
    11557412.627085745_dp,0,426082.4685531376_dp,0,0,0,7080.0_dp,0,596704.5760214652_dp,15*0, &
    5590583.853797257_dp,0,289670.94417234603_dp,0,0,0,17181.0_dp,0,258858.1770717245_dp,15*0, &
    4998699.064348221_dp,0,224396.37026066336_dp,0,0,0,2250.0_dp,0,288192.53309994336_dp,15*0, &
    2117383.0840997696_dp,0,103191.13707663288_dp,0,0,0,4788.0_dp,0,87461.30072805018_dp,15*0, &
    1040835.901473999_dp,0,58142.31623718722_dp,0,0,0,252.0_dp,0,78115.86054938438_dp,15*0, &
    399534.6528625488_dp,0,25688.796737402306_dp,0,0,0,720.0_dp,0,15837.870792699605_dp,15*0, &
    103632.20947265625_dp,0,6320.390014797449_dp,0,0,0,0,0,9920.969957649708_dp,15*0, &
    30846.61083984375_dp,0,2808.654846251011_dp,0,0,0,45.0_dp,0,1610.5019316673279_dp,15*0, &
    4821.69140625_dp,0,602.9752063751221_dp,0,0,0,0,0,548.1606330871582_dp,15*0, &
    560.42578125_dp,0,52.6856689453125_dp,0,0,0,0,0,67.7969970703125_dp,15*0, &
    65.8125_dp,0,13.2890625_dp,0,0,0,0,0,9.4921875_dp,15*0, &
    2.25_dp,0,1.125_dp,0,0,0,0,0,.84375_dp,15*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-14.5546875_dp,14.23828125_dp,18*0, &
    0,0,0,0,-941.16650390625_dp,924.29443359375_dp,18*0, &
    0,0,0,0,998.3367004394531_dp,-792.7488555908203_dp,18*0, &
    0,0,0,0,-56.67887878417969_dp,5326.280798435211_dp,18*0, &
    0,0,0,0,-45914.59787428379_dp,37757.466508090496_dp,18*0, &
    0,0,0,0,22725.218083374202_dp,8397.023124601319_dp,18*0, &
    0,0,0,0,-177246.14920913705_dp,188180.9183608799_dp,18*0, &
    0,0,0,0,-118679.73604380216_dp,220931.9307778941_dp,18*0, &
    0,0,0,0,-268672.96681467164_dp,361190.6944848595_dp,18*0, &
    0,0,0,0,-353718.24992221256_dp,672702.5267300537_dp,18*0, &
    0,0,0,0,-354060.87208011776_dp,511980.2738666329_dp,18*0, &
    0,0,0,0,-371494.9837421999_dp,902540.3951908707_dp,18*0, &
    0,0,0,0,-318126.9023815915_dp,444861.78329924535_dp,18*0 /
  data terms(:, 581:620) / &
    0,0,0,0,-199505.11834993237_dp,687149.2279847584_dp,18*0, &
    0,0,0,0,-153427.56535732668_dp,201160.4666099386_dp,18*0, &
    0,0,0,0,-62870.667080331485_dp,293332.75288637547_dp,18*0, &
    0,0,0,0,-32034.45419712318_dp,59641.98895387441_dp,18*0, &
    0,0,0,0,-12117.808507740498_dp,53648.01059999205_dp,18*0, &
    0,0,0,0,-2599.4722559452057_dp,13955.516481041908_dp,18*0, &
    0,0,0,0,-883.6624889373779_dp,3140.070369243622_dp,18*0, &
    0,0,0,0,-101.4774169921875_dp,1044.8014526367188_dp,18*0, &
    0,0,0,0,-18.509765625_dp,86.508544921875_dp,18*0, &
    0,0,0,0,-1.6875_dp,20.8828125_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    60.75_dp,-63.28125_dp,13.921875_dp,-13.60546875_dp,0,0,0,0,0,.5625_dp,14*0, &
    469.78125_dp,-514.1796875_dp,14.17236328125_dp,-33.884521484375_dp,0,0,66.0_dp,0,174.0_dp,6.64453125_dp,14*0, &
    3645.984375_dp,-4208.46875_dp,461.1280517578125_dp,-536.3709373474121_dp,0,0,0,0,4.640625_dp,212.151611328125_dp,&
      14*0, &
    23264.830078125_dp,-26816.087890625_dp,3118.2650117874146_dp,-2801.563863992691_dp,0,0,0,0,23.73046875_dp,&
      -210.86375427246094_dp,14*0, &
    63914.94140625_dp,-81817.83764648438_dp,1471.6125905513763_dp,-3917.350532770157_dp,0,0,792.0_dp,0,&
      12444.492370605469_dp,4831.135319709778_dp,14*0, &
    206992.94732666016_dp,-295848.3988952637_dp,14563.421961273998_dp,-19847.205842644908_dp,0,0,0,0,&
      -479.3216857910156_dp,-5236.229038774967_dp,14*0, &
    573571.1173095703_dp,-766280.6765899658_dp,30012.285381204485_dp,-42346.13532418505_dp,0,0,5148.0_dp,0,&
      32378.443517446518_dp,22978.45830334872_dp,14*0, &
    892886.1699943542_dp,-1386029.437614441_dp,38010.078339442916_dp,-64545.236004848615_dp,0,0,495.0_dp,0,&
      90641.4325427413_dp,12445.299304307364_dp,14*0, &
    2106561.2201309204_dp,-3281301.2462763786_dp,98415.54528302481_dp,-150733.0791270825_dp,0,0,12012.0_dp,0,&
      14435.99699539259_dp,9263.967868432324_dp,14*0, &
    1854707.6662051678_dp,-3162050.775016308_dp,100070.39912592663_dp,-169423.28184119728_dp,0,0,1716.0_dp,0,&
      223261.26224475526_dp,109181.86982567079_dp,14*0, &
    3738020.7522346973_dp,-6795461.848935962_dp,136183.18706215738_dp,-253475.24082569647_dp,0,0,13662.0_dp,0,&
      44123.16839376117_dp,-38116.159416389026_dp,14*0, &
    1992648.713300705_dp,-4043601.904094219_dp,133041.1372249785_dp,-238182.87372034558_dp,0,0,1950.0_dp,0,&
      231648.1113787922_dp,176319.08925573403_dp,14*0, &
    3221043.9651086926_dp,-6795461.848935962_dp,105316.22929906666_dp,-253475.24082569647_dp,0,0,8409.0_dp,0,&
      62223.802754150835_dp,-38116.159416389026_dp,14*0, &
    1253350.6407997608_dp,-3162050.775016308_dp,91179.28161244212_dp,-169423.28184119728_dp,0,0,864.0_dp,0,&
      135564.62549140435_dp,109181.86982567079_dp,14*0, &
    1298860.66513443_dp,-3281301.2462763786_dp,47417.47336888296_dp,-150733.0791270825_dp,0,0,2856.0_dp,0,&
      32413.24680152493_dp,9263.967868432324_dp,14*0, &
    434395.68088531494_dp,-1386029.437614441_dp,30116.683073888893_dp,-64545.236004848615_dp,0,0,126.0_dp,0,&
      43288.68315404177_dp,12445.299304307364_dp,14*0, &
    246897.88925170898_dp,-766280.6765899658_dp,14299.197389261612_dp,-42346.13532418505_dp,0,0,504.0_dp,0,&
      8486.043001773767_dp,22978.45830334872_dp,14*0, &
    64567.960510253906_dp,-295848.3988952637_dp,4162.595830757171_dp,-19847.205842644908_dp,0,0,0,0,&
      6436.033085525036_dp,-5236.229038774967_dp,14*0, &
    21524.4111328125_dp,-81817.83764648438_dp,1924.9079847335815_dp,-3917.350532770157_dp,0,0,36.0_dp,0,&
      1160.8687705993652_dp,4831.135319709778_dp,14*0, &
    3732.43359375_dp,-26816.087890625_dp,458.81023693084717_dp,-2801.563863992691_dp,0,0,0,0,419.63214111328125_dp,&
      -210.86375427246094_dp,14*0, &
    473.23828125_dp,-4208.46875_dp,45.8712158203125_dp,-536.3709373474121_dp,0,0,0,0,60.0325927734375_dp,&
      212.151611328125_dp,14*0, &
    60.75_dp,-514.1796875_dp,12.0234375_dp,-33.884521484375_dp,0,0,0,0,8.54296875_dp,6.64453125_dp,14*0, &
    2.25_dp,-63.28125_dp,1.125_dp,-13.60546875_dp,0,0,0,0,.84375_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-13.2890625_dp,12.97265625_dp,18*0, &
    0,0,0,0,-728.55322265625_dp,717.287109375_dp,18*0, &
    0,0,0,0,634.7743835449219_dp,-476.1265182495117_dp,18*0 /
  data terms(:, 621:660) / &
    0,0,0,0,-257.38489723205566_dp,3714.238363265991_dp,18*0, &
    0,0,0,0,-25046.85436141491_dp,21180.266252338886_dp,18*0, &
    0,0,0,0,7926.894108787179_dp,9083.073835918307_dp,18*0, &
    0,0,0,0,-80874.11490237885_dp,86687.59838984745_dp,18*0, &
    0,0,0,0,-45080.75252276643_dp,100293.99865385024_dp,18*0, &
    0,0,0,0,-111411.56027710893_dp,138884.6540256732_dp,18*0, &
    0,0,0,0,-98227.21520083444_dp,234308.09000578328_dp,18*0, &
    0,0,0,0,-112475.57401992206_dp,143849.95553145907_dp,18*0, &
    0,0,0,0,-77683.12948056198_dp,244680.25721647087_dp,18*0, &
    0,0,0,0,-66198.75278180215_dp,86839.10007517632_dp,18*0, &
    0,0,0,0,-32485.9225661284_dp,130556.25668693916_dp,18*0, &
    0,0,0,0,-17174.85768823279_dp,33927.82091914421_dp,18*0, &
    0,0,0,0,-7726.920815996826_dp,29003.48190713078_dp,18*0, &
    0,0,0,0,-1740.3847782611847_dp,9443.355488419533_dp,18*0, &
    0,0,0,0,-666.1845016479492_dp,2012.3305234909058_dp,18*0, &
    0,0,0,0,-88.9200439453125_dp,807.1259536743164_dp,18*0, &
    0,0,0,0,-16.611328125_dp,75.968994140625_dp,18*0, &
    0,0,0,0,-1.6875_dp,18.984375_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    55.6875_dp,-58.21875_dp,12.65625_dp,-12.33984375_dp,0,0,0,0,0,.5625_dp,14*0, &
    389.984375_dp,-430.6875_dp,10.89599609375_dp,-28.839111328125_dp,0,0,55.0_dp,-55.0_dp,145.75_dp,6.01171875_dp,&
      14*0, &
    2743.765625_dp,-3214.8984375_dp,345.28709411621094_dp,-405.90910720825195_dp,0,0,0,0,4.21875_dp,&
      149.556884765625_dp,14*0, &
    15849.501953125_dp,-18476.7919921875_dp,2078.2714557647705_dp,-1875.6096777915955_dp,0,0,0,-495.0_dp,&
      19.2216796875_dp,-101.23599243164062_dp,14*0, &
    38527.35595703125_dp,-50361.295166015625_dp,1076.5557076931_dp,-2636.15475833416_dp,0,0,462.0_dp,-462.0_dp,&
      7617.63720703125_dp,3183.900601387024_dp,14*0, &
    115175.55981445312_dp,-173766.90170288086_dp,7763.486043199897_dp,-10611.812650300748_dp,0,0,0,-1980.0_dp,&
      -192.80295181274414_dp,-3633.740156829357_dp,14*0, &
    249526.2614440918_dp,-328977.49488830566_dp,13642.668208670653_dp,-21229.330362530975_dp,0,0,2376.0_dp,-3762.0_dp,&
      17241.112050533295_dp,14471.666920535266_dp,14*0, &
    456897.0919075012_dp,-778320.1382045746_dp,18194.423051895108_dp,-28280.161899083454_dp,0,0,165.0_dp,-4785.0_dp,&
      35647.351239055395_dp,-1038.1907425282895_dp,14*0, &
    557159.6024713516_dp,-852807.4589791298_dp,33030.692207650376_dp,-58824.49760198495_dp,0,0,4290.0_dp,-11220.0_dp,&
      10802.949968309998_dp,16604.362540302485_dp,14*0, &
    916533.0483906269_dp,-1708095.5117701292_dp,35170.631633468176_dp,-55196.22783717302_dp,0,0,396.0_dp,-7491.0_dp,&
      69558.27059671971_dp,18311.283158861195_dp,14*0, &
    565013.4855079651_dp,-1119841.5211987495_dp,34624.102040179336_dp,-78502.08430060127_dp,0,0,3640.0_dp,-15850.0_dp,&
      13696.591085644812_dp,12227.509472473084_dp,14*0, &
    807457.6046881676_dp,-1708095.5117701292_dp,33274.8015043486_dp,-55196.22783717302_dp,0,0,276.0_dp,-7491.0_dp,&
      55323.52013191036_dp,18311.283158861195_dp,14*0, &
    336439.4958972931_dp,-852807.4589791298_dp,20206.343044161385_dp,-58824.49760198495_dp,0,0,1575.0_dp,-11220.0_dp,&
      11411.632613981143_dp,16604.362540302485_dp,14*0, &
    290640.5424499512_dp,-778320.1382045746_dp,14502.01678300622_dp,-28280.161899083454_dp,0,0,56.0_dp,-4785.0_dp,&
      21924.188607025797_dp,-1038.1907425282895_dp,14*0, &
    111846.80068969727_dp,-328977.49488830566_dp,7541.54206329789_dp,-21229.330362530975_dp,0,0,336.0_dp,-3762.0_dp,&
      4496.344670495018_dp,14471.666920535266_dp,14*0, &
    42546.17321777344_dp,-173766.90170288086_dp,2605.369642920792_dp,-10611.812650300748_dp,0,0,0,-1980.0_dp,&
      3944.4088182896376_dp,-3633.740156829357_dp,14*0, &
    14237.287109375_dp,-50361.295166015625_dp,1276.9258625507355_dp,-2636.15475833416_dp,0,0,28.0_dp,-462.0_dp,&
      828.0491089820862_dp,3183.900601387024_dp,14*0, &
    2825.578125_dp,-18476.7919921875_dp,339.00231170654297_dp,-1875.6096777915955_dp,0,0,0,-495.0_dp,&
      311.7264862060547_dp,-101.23599243164062_dp,14*0, &
    393.4375_dp,-3214.8984375_dp,39.48057556152344_dp,-405.90910720825195_dp,0,0,0,0,52.5860595703125_dp,&
      149.556884765625_dp,14*0, &
    55.6875_dp,-430.6875_dp,10.7578125_dp,-28.839111328125_dp,0,0,0,-55.0_dp,7.59375_dp,6.01171875_dp,14*0 /
  data terms(:, 661:700) / &
    2.25_dp,-58.21875_dp,1.125_dp,-12.33984375_dp,0,0,0,0,.84375_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-12.0234375_dp,11.70703125_dp,18*0, &
    0,0,0,0,-550.36376953125_dp,543.95361328125_dp,18*0, &
    0,0,0,0,375.01885986328125_dp,-255.98062133789062_dp,18*0, &
    0,0,0,0,-309.87249183654785_dp,2468.734356880188_dp,18*0, &
    0,0,0,0,-12735.945101380348_dp,11281.509512364864_dp,18*0, &
    0,0,0,0,1642.70806337893_dp,6859.506558263674_dp,18*0, &
    0,0,0,0,-33146.36732642681_dp,37021.59696821295_dp,18*0, &
    0,0,0,0,-16610.73950363261_dp,41453.03765396597_dp,18*0, &
    0,0,0,0,-38039.448980707864_dp,48176.44070720868_dp,18*0, &
    0,0,0,0,-25334.451736893145_dp,70675.86112972343_dp,18*0, &
    0,0,0,0,-26676.542315898558_dp,37326.69314038907_dp,18*0, &
    0,0,0,0,-15237.995112831379_dp,51043.46209409599_dp,18*0, &
    0,0,0,0,-8716.60165066598_dp,18584.376046886446_dp,18*0, &
    0,0,0,0,-4635.711123950779_dp,14421.5882141646_dp,18*0, &
    0,0,0,0,-1130.8773114681244_dp,6106.748345732689_dp,18*0, &
    0,0,0,0,-485.86466217041016_dp,1223.5266036987305_dp,18*0, &
    0,0,0,0,-76.99832153320312_dp,607.6549072265625_dp,18*0, &
    0,0,0,0,-14.712890625_dp,66.065185546875_dp,18*0, &
    0,0,0,0,-1.6875_dp,17.0859375_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    50.625_dp,-53.15625_dp,11.390625_dp,-11.07421875_dp,0,0,0,0,0,.5625_dp,14*0, &
    317.578125_dp,-354.5859375_dp,8.04345703125_dp,-24.217529296875_dp,0,0,45.0_dp,-45.0_dp,120.0_dp,5.37890625_dp,&
      14*0, &
    2004.0_dp,-2392.453125_dp,250.697021484375_dp,-298.2597198486328_dp,0,0,0,0,3.796875_dp,100.174072265625_dp,14*0, &
    10342.734375_dp,-12167.1474609375_dp,1322.0437774658203_dp,-1204.8524661064148_dp,0,0,0,-360.0_dp,15.1875_dp,&
      -30.960296630859375_dp,14*0, &
    22579.6962890625_dp,-31125.644165039062_dp,754.5786802768707_dp,-1692.517665579915_dp,0,0,252.0_dp,-252.0_dp,&
      4413.4581298828125_dp,1979.6563138961792_dp,14*0, &
    53197.651428222656_dp,-81280.13461303711_dp,3818.441142562777_dp,-5272.35406862665_dp,0,0,0,-1260.0_dp,&
      -41.97821044921875_dp,-2225.643561422825_dp,14*0, &
    130050.89025878906_dp,-191855.65621948242_dp,5781.389555368423_dp,-9973.163336708565_dp,0,0,990.0_dp,-1620.0_dp,&
      8511.235859155655_dp,8183.728096079081_dp,14*0, &
    110531.8035736084_dp,-199737.5032596588_dp,7693.138604002624_dp,-11059.080779939464_dp,0,0,45.0_dp,-2565.0_dp,&
      12301.458104789257_dp,-3382.631368392706_dp,14*0, &
    284367.45073509216_dp,-481367.8240365982_dp,9977.860632072203_dp,-20942.029016971217_dp,0,0,1320.0_dp,-3660.0_dp,&
      6014.538482786715_dp,11516.304930958897_dp,14*0, &
    104702.34427642822_dp,-252141.59818267822_dp,10498.192424093932_dp,-15398.683290263438_dp,0,0,66.0_dp,-3246.0_dp,&
      17854.452136123182_dp,-1797.9179367793724_dp,14*0, &
    244709.95797634125_dp,-481367.8240365982_dp,7909.373131928221_dp,-20942.029016971217_dp,0,0,780.0_dp,-3660.0_dp,&
      4692.773899450153_dp,11516.304930958897_dp,14*0, &
    61114.60691833496_dp,-199737.5032596588_dp,6337.270804209006_dp,-11059.080779939464_dp,0,0,21.0_dp,-2565.0_dp,&
      9743.593654489518_dp,-3382.631368392706_dp,14*0, &
    79988.08073425293_dp,-191855.65621948242_dp,3743.3229063672943_dp,-9973.163336708565_dp,0,0,210.0_dp,-1620.0_dp,&
      2451.12498824168_dp,8183.728096079081_dp,14*0, &
    19484.772583007812_dp,-81280.13461303711_dp,1527.189093645662_dp,-5272.35406862665_dp,0,0,0,-1260.0_dp,&
      2239.7508620023727_dp,-2225.643561422825_dp,14*0, &
    9645.944580078125_dp,-31125.644165039062_dp,815.2172231674194_dp,-1692.517665579915_dp,0,0,21.0_dp,-252.0_dp,&
      584.621395111084_dp,1979.6563138961792_dp,14*0, &
    2057.7392578125_dp,-12167.1474609375_dp,241.19286918640137_dp,-1204.8524661064148_dp,0,0,0,-360.0_dp,&
      222.59674072265625_dp,-30.960296630859375_dp,14*0 /
  data terms(:, 701:740) / &
    321.12890625_dp,-2392.453125_dp,33.51287841796875_dp,-298.2597198486328_dp,0,0,0,0,45.45721435546875_dp,&
      100.174072265625_dp,14*0, &
    50.625_dp,-354.5859375_dp,9.4921875_dp,-24.217529296875_dp,0,0,0,-45.0_dp,6.64453125_dp,5.37890625_dp,14*0, &
    2.25_dp,-53.15625_dp,1.125_dp,-11.07421875_dp,0,0,0,0,.84375_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-10.7578125_dp,10.44140625_dp,18*0, &
    0,0,0,0,-403.59814453125_dp,401.2939453125_dp,18*0, &
    0,0,0,0,198.18621826171875_dp,-112.04736328125_dp,18*0, &
    0,0,0,0,-276.7100887298584_dp,1544.8595752716064_dp,18*0, &
    0,0,0,0,-5931.371019244194_dp,5664.861865729094_dp,18*0, &
    0,0,0,0,-398.2169763073325_dp,4155.693433150649_dp,18*0, &
    0,0,0,0,-11795.255833876134_dp,14565.728302010893_dp,18*0, &
    0,0,0,0,-5965.20747948736_dp,14812.648941016942_dp,18*0, &
    0,0,0,0,-10075.006096165069_dp,15252.802427426494_dp,18*0, &
    0,0,0,0,-6181.8825723141435_dp,16635.093832001836_dp,18*0, &
    0,0,0,0,-4184.455493360292_dp,9573.696087731234_dp,18*0, &
    0,0,0,0,-2559.245586231351_dp,6414.138574998826_dp,18*0, &
    0,0,0,0,-712.7936275005341_dp,3729.607904523611_dp,18*0, &
    0,0,0,0,-338.71752548217773_dp,695.6817140579224_dp,18*0, &
    0,0,0,0,-65.70730590820312_dp,443.1014099121094_dp,18*0, &
    0,0,0,0,-12.814453125_dp,56.797119140625_dp,18*0, &
    0,0,0,0,-1.6875_dp,15.1875_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    45.5625_dp,-48.09375_dp,10.125_dp,-9.80859375_dp,0,0,0,0,0,.5625_dp,14*0, &
    252.5625_dp,-285.8828125_dp,5.61474609375_dp,-20.01971435546875_dp,0,0,36.0_dp,-36.0_dp,96.75_dp,4.74609375_dp,&
      14*0, &
    1409.34375_dp,-1718.578125_dp,175.16656494140625_dp,-211.16368103027344_dp,0,0,0,0,3.375_dp,62.503173828125_dp,&
      14*0, &
    6495.908203125_dp,-7869.8603515625_dp,791.3434734344482_dp,-735.4735054969788_dp,0,0,0,-252.0_dp,11.6279296875_dp,&
      9.165069580078125_dp,14*0, &
    11022.097412109375_dp,-15011.171997070312_dp,502.786281645298_dp,-1024.3010784834623_dp,0,0,126.0_dp,-126.0_dp,&
      2385.863525390625_dp,1139.1044569015503_dp,14*0, &
    30511.59521484375_dp,-51698.2096862793_dp,1683.27142996341_dp,-2397.2978673608973_dp,0,0,0,-756.0_dp,&
      22.16275405883789_dp,-1173.9899934530258_dp,14*0, &
    31806.34442138672_dp,-43714.474700927734_dp,2294.1202241111546_dp,-4309.947922194656_dp,0,0,360.0_dp,-612.0_dp,&
      3805.80406665802_dp,4047.7118105851114_dp,14*0, &
    70412.24868392944_dp,-135878.89032936096_dp,2732.9628501221537_dp,-3801.9648202309386_dp,0,0,9.0_dp,-1269.0_dp,&
      3579.917930558324_dp,-2237.4551735401155_dp,14*0, &
    31384.49722290039_dp,-56779.709815979004_dp,2804.2681219935416_dp,-6553.973976503313_dp,0,0,330.0_dp,-978.0_dp,&
      2616.497885513306_dp,5372.906387665867_dp,14*0, &
    60463.227447509766_dp,-135878.89032936096_dp,2413.3224143743514_dp,-3801.9648202309386_dp,0,0,6.0_dp,-1269.0_dp,&
      3510.085794389248_dp,-2237.4551735401155_dp,14*0, &
    17296.529342651367_dp,-43714.474700927734_dp,1740.7746295718011_dp,-4309.947922194656_dp,0,0,120.0_dp,-612.0_dp,&
      1422.3105465888978_dp,4047.7118105851114_dp,14*0, &
    16778.946533203125_dp,-51698.2096862793_dp,816.7840708941221_dp,-2397.2978673608973_dp,0,0,0,-756.0_dp,&
      1138.6402969658375_dp,-1173.9899934530258_dp,14*0, &
    4772.4052734375_dp,-15011.171997070312_dp,498.3456240296364_dp,-1024.3010784834623_dp,0,0,15.0_dp,-126.0_dp,&
      408.89396810531616_dp,1139.1044569015503_dp,14*0, &
    1532.373046875_dp,-7869.8603515625_dp,162.76090621948242_dp,-735.4735054969788_dp,0,0,0,-252.0_dp,&
      149.81279754638672_dp,9.165069580078125_dp,14*0, &
    255.03515625_dp,-1718.578125_dp,27.95050048828125_dp,-211.16368103027344_dp,0,0,0,0,38.63671875_dp,&
      62.503173828125_dp,14*0, &
    45.5625_dp,-285.8828125_dp,8.2265625_dp,-20.01971435546875_dp,0,0,0,-36.0_dp,5.6953125_dp,4.74609375_dp,14*0 /
  data terms(:, 741:780) / &
    2.25_dp,-48.09375_dp,1.125_dp,-9.80859375_dp,0,0,0,0,.84375_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-9.4921875_dp,9.17578125_dp,18*0, &
    0,0,0,0,-285.25634765625_dp,286.3070068359375_dp,18*0, &
    0,0,0,0,85.87298583984375_dp,-26.754730224609375_dp,18*0, &
    0,0,0,0,-205.0477809906006_dp,895.152606010437_dp,18*0, &
    0,0,0,0,-2471.099480867386_dp,2656.9199784994125_dp,18*0, &
    0,0,0,0,-657.3392591401935_dp,2045.262880748883_dp,18*0, &
    0,0,0,0,-3470.9384576797484_dp,5252.162768054009_dp,18*0, &
    0,0,0,0,-1972.984158566594_dp,4172.8428552053865_dp,18*0, &
    0,0,0,0,-1898.6760739088058_dp,4440.040720832348_dp,18*0, &
    0,0,0,0,-1251.5372200459242_dp,2453.1073388490827_dp,18*0, &
    0,0,0,0,-436.69301426410675_dp,2109.421020269394_dp,18*0, &
    0,0,0,0,-220.97340774536133_dp,364.57408905029297_dp,18*0, &
    0,0,0,0,-54.956085205078125_dp,309.7716064453125_dp,18*0, &
    0,0,0,0,-10.916015625_dp,48.1644287109375_dp,18*0, &
    0,0,0,0,-1.6875_dp,13.2890625_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    40.5_dp,-43.03125_dp,8.859375_dp,-8.54296875_dp,0,0,0,0,0,.5625_dp,14*0, &
    194.921875_dp,-224.390625_dp,3.609619140625_dp,-16.24237060546875_dp,0,0,28.0_dp,-28.0_dp,76.0_dp,4.11328125_dp,&
      14*0, &
    952.875_dp,-1212.380859375_dp,116.233154296875_dp,-141.96402740478516_dp,0,0,0,0,2.953125_dp,35.0419921875_dp,&
      14*0, &
    3597.76953125_dp,-4211.82470703125_dp,437.1035919189453_dp,-422.4616208076477_dp,0,0,0,-168.0_dp,8.54296875_dp,&
      26.678924560546875_dp,14*0, &
    6841.6669921875_dp,-10794.138793945312_dp,312.2268776893616_dp,-570.5581180751324_dp,0,0,56.0_dp,-56.0_dp,&
      1178.0684814453125_dp,588.9591264724731_dp,14*0, &
    7256.266662597656_dp,-12660.722473144531_dp,635.9722357057035_dp,-989.4576100068167_dp,0,0,0,-420.0_dp,&
      37.849273681640625_dp,-503.0840445756912_dp,14*0, &
    21019.078979492188_dp,-35223.393615722656_dp,857.1361275196075_dp,-1650.740918892622_dp,0,0,108.0_dp,-192.0_dp,&
      1484.2478184700012_dp,1666.0437589645385_dp,14*0, &
    5048.752197265625_dp,-15580.512817382812_dp,752.2700410842896_dp,-1183.483116889_dp,0,0,0,-560.0_dp,&
      836.8840942382812_dp,-862.5597880840302_dp,14*0, &
    18298.06202697754_dp,-35223.393615722656_dp,752.5313779354095_dp,-1650.740918892622_dp,0,0,60.0_dp,-192.0_dp,&
      852.3172124862671_dp,1666.0437589645385_dp,14*0, &
    2685.4813842773438_dp,-12660.722473144531_dp,382.2609958872199_dp,-989.4576100068167_dp,0,0,0,-420.0_dp,&
      488.6070556640625_dp,-503.0840445756912_dp,14*0, &
    4205.61962890625_dp,-10794.138793945312_dp,289.46629428863525_dp,-570.5581180751324_dp,0,0,10.0_dp,-56.0_dp,&
      279.41048407554626_dp,588.9591264724731_dp,14*0, &
    851.4169921875_dp,-4211.82470703125_dp,101.74262809753418_dp,-422.4616208076477_dp,0,0,0,-168.0_dp,&
      93.1256103515625_dp,26.678924560546875_dp,14*0, &
    204.30078125_dp,-1212.380859375_dp,22.64898681640625_dp,-141.96402740478516_dp,0,0,0,0,31.97076416015625_dp,&
      35.0419921875_dp,14*0, &
    40.484375_dp,-224.390625_dp,6.960693359375_dp,-16.24237060546875_dp,0,0,0,-28.0_dp,4.74609375_dp,4.11328125_dp,&
      14*0, &
    2.25_dp,-43.03125_dp,1.125_dp,-8.54296875_dp,0,0,0,0,.84375_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-8.2265625_dp,7.91015625_dp,18*0, &
    0,0,0,0,-192.333984375_dp,195.9521484375_dp,18*0, &
    0,0,0,0,23.00152587890625_dp,15.052230834960938_dp,18*0 /
  data terms(:, 781:820) / &
    0,0,0,0,-130.0862216949463_dp,470.63612937927246_dp,18*0, &
    0,0,0,0,-889.4797990322113_dp,1144.7622082829475_dp,18*0, &
    0,0,0,0,-402.12141609191895_dp,786.6114000320434_dp,18*0, &
    0,0,0,0,-791.1087162494659_dp,1701.74003251791_dp,18*0, &
    0,0,0,0,-510.1116256713867_dp,776.2908079147339_dp,18*0, &
    0,0,0,0,-255.5494419336319_dp,1065.0531311631203_dp,18*0, &
    0,0,0,0,-132.1512680053711_dp,177.51425457000732_dp,18*0, &
    0,0,0,0,-44.150665283203125_dp,202.80528259277344_dp,18*0, &
    0,0,0,0,-9.01611328125_dp,40.1484375_dp,18*0, &
    0,0,0,0,-1.6875_dp,11.390625_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    35.4375_dp,-37.96875_dp,7.59375_dp,-7.27734375_dp,0,0,0,0,0,.5625_dp,14*0, &
    144.984375_dp,-172.1015625_dp,2.015625_dp,-12.82489013671875_dp,0,0,21.0_dp,-21.0_dp,57.75_dp,3.48046875_dp,14*0, &
    575.61328125_dp,-724.271484375_dp,70.65664672851562_dp,-88.14763641357422_dp,0,0,0,0,2.53125_dp,16.2158203125_dp,&
      14*0, &
    2260.4404296875_dp,-3027.68701171875_dp,217.99371528625488_dp,-226.73866152763367_dp,0,0,0,-105.0_dp,5.90625_dp,&
      29.27471923828125_dp,14*0, &
    1436.543701171875_dp,-2092.8944091796875_dp,171.8837789297104_dp,-280.0385666191578_dp,0,0,21.0_dp,-21.0_dp,&
      513.68408203125_dp,258.7674379348755_dp,14*0, &
    5930.077697753906_dp,-11134.12582397461_dp,194.54464530944824_dp,-378.63656401634216_dp,0,0,0,-210.0_dp,&
      31.30221176147461_dp,-147.90847778320312_dp,14*0, &
    1032.857421875_dp,-2216.9307861328125_dp,289.96148986816405_dp,-517.5789714813233_dp,0,0,24.0_dp,-45.0_dp,&
      471.945556640625_dp,511.45461502075193_dp,14*0, &
    4908.9429931640625_dp,-11134.12582397461_dp,148.20132064819336_dp,-378.63656401634216_dp,0,0,0,-210.0_dp,&
      153.96263122558594_dp,-147.90847778320312_dp,14*0, &
    535.041015625_dp,-2092.8944091796875_dp,155.50094777345657_dp,-280.0385666191578_dp,0,0,6.0_dp,-21.0_dp,&
      180.8785400390625_dp,258.7674379348755_dp,14*0, &
    901.30078125_dp,-3027.68701171875_dp,57.53166961669922_dp,-226.73866152763367_dp,0,0,0,-105.0_dp,&
      52.30558776855469_dp,29.27471923828125_dp,14*0, &
    126.01171875_dp,-724.271484375_dp,17.259063720703125_dp,-88.14763641357422_dp,0,0,0,0,24.7327880859375_dp,&
      16.2158203125_dp,14*0, &
    35.71875_dp,-172.1015625_dp,5.68505859375_dp,-12.82489013671875_dp,0,0,0,-21.0_dp,3.7939453125_dp,3.48046875_dp,&
      14*0, &
    2.25_dp,-37.96875_dp,1.125_dp,-7.27734375_dp,0,0,0,0,.84375_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-6.9609375_dp,6.64453125_dp,18*0, &
    0,0,0,0,-121.681640625_dp,126.8206787109375_dp,18*0, &
    0,0,0,0,-5.8150634765625_dp,28.68914794921875_dp,18*0, &
    0,0,0,0,-69.11397743225098_dp,216.49637174606323_dp,18*0, &
    0,0,0,0,-266.02825927734375_dp,440.9900207519531_dp,18*0, &
    0,0,0,0,-150.36894607543945_dp,213.46937313079835_dp,18*0, &
    0,0,0,0,-138.65396118164062_dp,453.08839416503906_dp,18*0, &
    0,0,0,0,-69.96814727783203_dp,82.80192518234253_dp,18*0, &
    0,0,0,0,-32.977386474609375_dp,121.704345703125_dp,18*0, &
    0,0,0,0,-7.06201171875_dp,32.4415283203125_dp,18*0, &
    0,0,0,0,-1.6875_dp,9.4921875_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0 /
  data terms(:, 821:860) / &
    30.375_dp,-32.9375_dp,6.328125_dp,-6.0107421875_dp,0,0,0,0,0,.5625_dp,14*0, &
    99.75_dp,-116.703125_dp,.627685546875_dp,-9.37127685546875_dp,0,0,15.0_dp,-15.0_dp,42.0_dp,2.84765625_dp,14*0, &
    399.796875_dp,-601.57421875_dp,38.10498046875_dp,-49.39967346191406_dp,0,0,0,0,2.109375_dp,3.931396484375_dp,&
      14*0, &
    653.994140625_dp,-655.79833984375_dp,93.68858814239502_dp,-110.86556220054626_dp,0,0,0,-60.0_dp,3.26953125_dp,&
      24.50335693359375_dp,14*0, &
    1572.56103515625_dp,-2831.947021484375_dp,79.76678466796875_dp,-114.96000671386719_dp,0,0,6.0_dp,-6.0_dp,&
      187.333740234375_dp,83.425048828125_dp,14*0, &
    180.755859375_dp,-741.880859375_dp,44.382568359375_dp,-140.4908874511719_dp,0,0,0,-90.0_dp,16.91015625_dp,&
      -7.00360107421875_dp,14*0, &
    1366.805419921875_dp,-2831.947021484375_dp,74.81201171875_dp,-114.96000671386719_dp,0,0,3.0_dp,-6.0_dp,&
      107.950927734375_dp,83.425048828125_dp,14*0, &
    87.521484375_dp,-655.79833984375_dp,27.557315826416016_dp,-110.86556220054626_dp,0,0,0,-60.0_dp,23.34375_dp,&
      24.50335693359375_dp,14*0, &
    158.47265625_dp,-601.57421875_dp,12.06060791015625_dp,-49.39967346191406_dp,0,0,0,0,18.47515869140625_dp,&
      3.931396484375_dp,14*0, &
    28.265625_dp,-116.703125_dp,4.291259765625_dp,-9.37127685546875_dp,0,0,0,-15.0_dp,2.7421875_dp,2.84765625_dp,&
      14*0, &
    2.25_dp,-32.9375_dp,1.125_dp,-6.0107421875_dp,0,0,0,0,.84375_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-5.6953125_dp,5.361328125_dp,18*0, &
    0,0,0,0,-69.11279296875_dp,75.416015625_dp,18*0, &
    0,0,0,0,-15.6785888671875_dp,27.450347900390625_dp,18*0, &
    0,0,0,0,-25.37841796875_dp,81.544189453125_dp,18*0, &
    0,0,0,0,-68.63507080078125_dp,143.14329528808594_dp,18*0, &
    0,0,0,0,-26.6572265625_dp,39.684814453125_dp,18*0, &
    0,0,0,0,-24.056488037109375_dp,66.04476928710938_dp,18*0, &
    0,0,0,0,-4.5615234375_dp,23.590576171875_dp,18*0, &
    0,0,0,0,-1.6875_dp,7.587890625_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    25.25_dp,-27.375_dp,5.05859375_dp,-4.7080078125_dp,0,0,0,0,0,.5625_dp,14*0, &
    74.84375_dp,-107.0859375_dp,-1.52294921875_dp,-5.67242431640625_dp,0,0,10.0_dp,-10.0_dp,28.75_dp,2.1796875_dp,&
      14*0, &
    97.5546875_dp,-113.96484375_dp,18.31890869140625_dp,-24.309494018554688_dp,0,0,0,0,1.6875_dp,-2.524658203125_dp,&
      14*0, &
    596.3232421875_dp,-883.41455078125_dp,30.24169921875_dp,-47.54083251953125_dp,0,0,0,-30.0_dp,.9228515625_dp,&
      16.125_dp,14*0, &
    -43.5703125_dp,-36.369140625_dp,28.74609375_dp,-35.57958984375_dp,0,0,0,0,51.9375_dp,10.9658203125_dp,14*0, &
    424.51171875_dp,-883.41455078125_dp,7.962890625_dp,-47.54083251953125_dp,0,0,0,-30.0_dp,4.74609375_dp,16.125_dp,&
      14*0, &
    -10.12109375_dp,-113.96484375_dp,8.364181518554688_dp,-24.309494018554688_dp,0,0,0,0,13.78125_dp,&
      -2.524658203125_dp,14*0, &
    33.75_dp,-107.0859375_dp,2.5048828125_dp,-5.67242431640625_dp,0,0,0,-10.0_dp,.896484375_dp,2.1796875_dp,14*0, &
    2.1875_dp,-27.375_dp,1.12109375_dp,-4.7080078125_dp,0,0,0,0,.84375_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-4.359375_dp,3.7265625_dp,18*0, &
    0,0,0,0,-33.20068359375_dp,40.4630126953125_dp,18*0, &
    0,0,0,0,-14.53125_dp,17.3671875_dp,18*0, &
    0,0,0,0,-3.5595703125_dp,26.997802734375_dp,18*0, &
    0,0,0,0,-17.2734375_dp,28.37109375_dp,18*0 /
  data terms(:, 861:896) / &
    0,0,0,0,-1.3447265625_dp,16.7003173828125_dp,18*0, &
    0,0,0,0,-1.6640625_dp,5.484375_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.25_dp,1.125_dp,-1.125_dp,20*0, &
    21.0_dp,-25.59375_dp,3.65625_dp,-3.041015625_dp,0,0,0,0,0,.5625_dp,14*0, &
    19.359375_dp,-13.3125_dp,-2.366455078125_dp,-3.47515869140625_dp,0,0,6.0_dp,-6.0_dp,18.0_dp,.9140625_dp,14*0, &
    144.984375_dp,-255.1640625_dp,6.703125_dp,-7.822265625_dp,0,0,0,0,.84375_dp,-3.5625_dp,14*0, &
    17.5_dp,10.03125_dp,6.5625_dp,-18.7109375_dp,0,0,0,-12.0_dp,0,6.328125_dp,14*0, &
    112.39453125_dp,-255.1640625_dp,4.828125_dp,-7.822265625_dp,0,0,0,0,8.4375_dp,-3.5625_dp,14*0, &
    1.265625_dp,-13.3125_dp,.67236328125_dp,-3.47515869140625_dp,0,0,0,-6.0_dp,0,.9140625_dp,14*0, &
    3.0_dp,-25.59375_dp,1.03125_dp,-3.041015625_dp,0,0,0,0,.796875_dp,.5625_dp,14*0, &
    0,-2.25_dp,0,-1.125_dp,20*0, &
    0,0,0,0,-1.125_dp,1.125_dp,18*0, &
    0,0,0,0,-1.828125_dp,1.37109375_dp,18*0, &
    0,0,0,0,-13.125_dp,20.0625_dp,18*0, &
    0,0,0,0,-6.328125_dp,4.74609375_dp,18*0, &
    0,0,0,0,0,12.9375_dp,18*0, &
    0,0,0,0,-1.1953125_dp,1.79296875_dp,18*0, &
    0,0,0,0,0,1.6875_dp,18*0, &
    2.25_dp,-2.375_dp,1.125_dp,-1.109375_dp,20*0, &
    11.8125_dp,-9.28125_dp,1.1953125_dp,-.896484375_dp,0,0,0,0,0,.5625_dp,14*0, &
    40.453125_dp,-69.0546875_dp,-1.125_dp,-2.796875_dp,0,0,3.0_dp,-3.0_dp,9.75_dp,15*0, &
    -11.25_dp,4.21875_dp,0,0,0,0,0,0,0,-1.875_dp,14*0, &
    41.71875_dp,-69.0546875_dp,1.25_dp,-2.796875_dp,0,0,0,-3.0_dp,16*0, &
    -1.125_dp,-9.28125_dp,.59765625_dp,-.896484375_dp,0,0,0,0,0,.5625_dp,14*0, &
    0,-2.375_dp,0,-1.109375_dp,20*0, &
    0,0,0,0,-1.125_dp,.84375_dp,18*0, &
    0,0,0,0,-3.75_dp,8.4375_dp,18*0, &
    0,0,0,0,0,1.59375_dp,18*0, &
    2.0_dp,-1.125_dp,1.0625_dp,-.796875_dp,20*0, &
    16.875_dp,-25.3125_dp,22*0, &
    -7.5_dp,7.5_dp,0,0,0,0,0,0,3.75_dp,15*0, &
    8.4375_dp,-25.3125_dp,22*0, &
    0,-1.125_dp,0,-.796875_dp,20*0, &
    3.75_dp,-5.625_dp,22*0, &
    0,-5.625_dp,22*0 /

  ! lambda <= 1, 0 <= w^(1/8) < 0.4; largest error measured 2.4e-12.
  data degrees(:, 897:1053) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 0, 16, 0, 17, 1, 0, 1, &
    1, 1, 2, 1, 3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 2, 0, 2, 1, 2, 2, 2, 3, 2, 4, 2, 5, 2, &
    6, 2, 7, 2, 8, 2, 9, 2, 10, 2, 11, 2, 12, 2, 13, 2, 14, 3, 0, 3, 1, 3, 2, 3, 3, 3, 4, 3, 5, 3, 6, 3, 7, 3, 8, 3, 9, 3, 10, &
    3, 11, 3, 12, 3, 13, 4, 0, 4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 4, 13, 5, 0, 5, 1, 5, &
    2, 5, 3, 5, 4, 5, 5, 5, 6, 5, 7, 5, 8, 5, 9, 5, 10, 5, 11, 5, 12, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, 7, 6, 8, 6, &
    9, 6, 10, 6, 11, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, 7, 8, 7, 9, 7, 10, 8, 0, 8, 1, 8, 2, 8, 3, 8, 4, 8, 5, 8, &
    6, 8, 7, 8, 8, 8, 9, 9, 0, 9, 1, 9, 2, 9, 3, 9, 4, 9, 5, 9, 6, 9, 7, 9, 8, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 10, 6, &
    10, 7, 11, 0, 11, 1, 11, 2, 11, 3, 11, 4, 11, 5, 12, 0, 12, 1, 12, 2, 12, 3, 12, 4, 13, 0, 13, 1, 13, 2, 13, 3, 14, 0, 14, &
    1, 14, 2 /
  data terms(:, 897:936) / &
    1.1151667310359_dp,-1.1088726849649_dp,.9381595676884_dp,-.3325741952699_dp,.2063338105971_dp,.026253763324_dp,&
      1.0182180606548_dp,-1.2005877403421_dp,.795771222636_dp,-.1937079206816_dp,-.0137514722184_dp,-1.044232941314_dp,&
      -.1073454120162_dp,.1051380591974_dp,-.0510878154457_dp,-.1576292843707_dp,.9436117728073_dp,.1540585442881_dp,&
      .911288891972_dp,-.5647816774843_dp,1.00859315332_dp,-.8461883472978_dp,2*0, &
    .0460816639112_dp,-.1190057282269_dp,-.1170871224336_dp,.2367448722976_dp,.3078426403374_dp,-.7753379785273_dp,&
      .0255945791747_dp,.0008147587474_dp,-.2907730783093_dp,.0343453702699_dp,-.1872762498265_dp,.6303357990287_dp,&
      -.1563758344726_dp,.4647144375806_dp,-.0636852245856_dp,-.0982329250534_dp,-.1390235516509_dp,-.2405262092577_dp,&
      -.1283983821234_dp,.1398733027019_dp,.0118784721097_dp,.3592778315404_dp,2*0, &
    -.0879765664747_dp,.1526618833834_dp,-.0512574356475_dp,-.0038752634599_dp,.082875911393_dp,.0650893578655_dp,&
      .0076918265163_dp,.0001787096413_dp,-.0798820646372_dp,-.0331295618641_dp,-.1884154742872_dp,.3329004556143_dp,&
      -.043976809123_dp,-.0506869429169_dp,-.0020260700288_dp,-.0744092245422_dp,-.0774539424324_dp,.0620740337228_dp,&
      -.044672697675_dp,-.1001042717195_dp,.0036061564127_dp,-.0902115736337_dp,2*0, &
    -.0161274692716_dp,-.0046311799028_dp,.0011323419383_dp,.0115713131945_dp,-.0156074284535_dp,-.0089766789178_dp,&
      7.19018538e-5_dp,3.57329958e-5_dp,.0042584136228_dp,.0004203777371_dp,.0017033316788_dp,-.0952034918249_dp,&
      -.0005542411944_dp,.0288368683568_dp,.0091599743203_dp,-.0032966922191_dp,.0177808769936_dp,-.0493751817938_dp,&
      -.0124746627165_dp,.0345674512053_dp,.0005121640175_dp,.0004124060407_dp,2*0, &
    .0026837226328_dp,-.0001898287445_dp,-.0026877815675_dp,2.07498088e-5_dp,.0024457454651_dp,.0014764086905_dp,&
      -.0001884876545_dp,6.8005162e-6_dp,-.0020598788302_dp,-.0003047918516_dp,.0160774364023_dp,-.0029481138797_dp,&
      -.0052248037269_dp,.0007394599062_dp,-.0009746156299_dp,-.0004604111606_dp,.0119629135458_dp,.0102966308578_dp,&
      -.0069469793881_dp,-.0067212113525_dp,.0002567585075_dp,-5.66767977e-5_dp,2*0, &
    -9.37085052e-5_dp,-8.8154158e-6_dp,.0001053778656_dp,.0002074360695_dp,-.0004661240267_dp,-.000270538374_dp,&
      4.46949243e-5_dp,1.2551728e-6_dp,.0002671100124_dp,2.24433692e-5_dp,-.0005006389234_dp,-.0003143102409_dp,&
      .00024897012_dp,.0003153781179_dp,.0003383173446_dp,-1.54752412e-5_dp,-.0006355289913_dp,.0001514645365_dp,&
      .0003503331063_dp,-3.99691165e-5_dp,3.91219358e-5_dp,4.6338652e-6_dp,2*0, &
    -6.5839138e-6_dp,-9.55126e-8_dp,-5.49418569e-5_dp,-1.16224868e-5_dp,9.32896777e-5_dp,4.16345567e-5_dp,&
      -8.6689989e-6_dp,2.268818e-7_dp,-6.55998662e-5_dp,-7.5373751e-6_dp,6.23144681e-5_dp,-3.8468973e-5_dp,&
      -.0001078915565_dp,-3.52908853e-5_dp,-7.57971194e-5_dp,-1.43613346e-5_dp,6.96681108e-5_dp,1.80013009e-5_dp,&
      -.0001435638169_dp,-2.71775199e-5_dp,-1.97069258e-5_dp,1.2759206e-6_dp,2*0, &
    5.1227929e-6_dp,8.37365e-8_dp,6.5556568e-6_dp,5.5295662e-6_dp,-1.66578468e-5_dp,-7.4492982e-6_dp,1.317427e-6_dp,&
      4.03938e-8_dp,9.0752397e-6_dp,7.181435e-7_dp,3.40480491e-5_dp,-5.0795439e-6_dp,1.9189064e-5_dp,1.36378001e-5_dp,&
      1.81600993e-5_dp,7.649578e-7_dp,4.45425176e-5_dp,2.3294546e-6_dp,3.24680196e-5_dp,2.1728954e-6_dp,4.9604701e-6_dp,&
      -4.380082e-7_dp,2*0, &
    -1.3615196e-6_dp,2.18867e-8_dp,-1.9100189e-6_dp,-4.635443e-7_dp,3.0567744e-6_dp,1.1286845e-6_dp,-2.063258e-7_dp,&
      7.1092e-9_dp,-1.8459631e-6_dp,-1.904773e-7_dp,-9.1158887e-6_dp,-7.035576e-7_dp,-5.5923612e-6_dp,-1.9841036e-6_dp,&
      -3.6082487e-6_dp,-4.587657e-7_dp,-1.71558287e-5_dp,3.179592e-7_dp,-1.18233052e-5_dp,-9.839192e-7_dp,&
      -1.2440522e-6_dp,1.261744e-7_dp,2*0, &
    2.722752e-7_dp,4.3011e-9_dp,2.731306e-7_dp,1.491518e-7_dp,-5.111619e-7_dp,-1.969334e-7_dp,2.64143e-8_dp,&
      1.2398e-9_dp,2.562017e-7_dp,2.02227e-8_dp,2.5789804e-6_dp,-1.006919e-7_dp,1.1083064e-6_dp,4.767356e-7_dp,&
      7.121063e-7_dp,4.07084e-8_dp,5.3277079e-6_dp,4.50058e-8_dp,3.0801154e-6_dp,1.165468e-7_dp,3.047848e-7_dp,&
      -2.1809e-8_dp,2*0, &
    -5.07866e-8_dp,7.695e-10_dp,-6.1523e-8_dp,-1.42525e-8_dp,8.80061e-8_dp,2.9699e-8_dp,-3.8903e-9_dp,2.146e-10_dp,&
      -4.84002e-8_dp,-4.8253e-9_dp,-4.989755e-7_dp,-1.47573e-8_dp,-2.448457e-7_dp,-7.09037e-8_dp,-1.270966e-7_dp,&
      -1.35959e-8_dp,-1.253155e-6_dp,6.5396e-9_dp,-7.80265e-7_dp,-3.14831e-8_dp,-7.34533e-8_dp,4.3226e-9_dp,2*0, &
    8.2109e-9_dp,1.32e-10_dp,8.8501e-9_dp,3.9359e-9_dp,-1.41415e-8_dp,-5.1047e-9_dp,4.345e-10_dp,3.69e-11_dp,&
      6.7299e-9_dp,5.418e-10_dp,9.95755e-8_dp,-2.2021e-9_dp,4.4394e-8_dp,1.45236e-8_dp,2.26102e-8_dp,1.3961e-9_dp,&
      2.723014e-7_dp,9.692e-10_dp,1.683918e-7_dp,4.0613e-9_dp,1.62983e-8_dp,-5.871e-10_dp,2*0, &
    -1.3341e-9_dp,2.22e-11_dp,-1.7633e-9_dp,-3.976e-10_dp,2.3515e-9_dp,7.695e-10_dp,-6.57e-11_dp,6.3e-12_dp,&
      -1.2331e-9_dp,-1.223e-10_dp,-1.66002e-8_dp,-3.333e-10_dp,-8.4416e-9_dp,-2.1481e-9_dp,-3.7784e-9_dp,-3.786e-10_dp,&
      -5.25196e-8_dp,1.459e-10_dp,-3.4747e-8_dp,-9.158e-10_dp,-3.396e-9_dp,1.011e-10_dp,2*0, &
    1.929e-10_dp,3.7e-12_dp,2.49e-10_dp,1.022e-10_dp,-3.704e-10_dp,-1.312e-10_dp,6.1e-12_dp,1.1e-12_dp,1.723e-10_dp,&
      1.42e-11_dp,2.8545e-9_dp,-5.1e-11_dp,1.417e-9_dp,4.085e-10_dp,6.351e-10_dp,4.12e-11_dp,9.6696e-9_dp,2.22e-11_dp,&
      6.541e-9_dp,1.212e-10_dp,6.532e-10_dp,-1.11e-11_dp,2*0, &
    -2.91e-11_dp,6e-13_dp,-4.67e-11_dp,-1.06e-11_dp,6.06e-11_dp,1.98e-11_dp,-1.1e-12_dp,2e-13_dp,-3.12e-11_dp,&
      -3.1e-12_dp,-4.323e-10_dp,-7.9e-12_dp,-2.473e-10_dp,-6e-11_dp,-1.023e-10_dp,-1.01e-11_dp,-1.6544e-9_dp,3.4e-12_dp,&
      -1.194e-9_dp,-2.51e-11_dp,-1.191e-10_dp,1.9e-12_dp,2*0, &
    3.9e-12_dp,1e-13_dp,6.5e-12_dp,2.6e-12_dp,-9.5e-12_dp,-3.4e-12_dp,1e-13_dp,0,4.4e-12_dp,4e-13_dp,6.82e-11_dp,&
      -1.2e-12_dp,3.94e-11_dp,1.1e-11_dp,1.67e-11_dp,1.1e-12_dp,2.749e-10_dp,5e-13_dp,2.053e-10_dp,3.4e-12_dp,&
      2.04e-11_dp,-1e-13_dp,2*0, &
    -6e-13_dp,0,-1.2e-12_dp,-3e-13_dp,1.5e-12_dp,5e-13_dp,0,0,-8e-13_dp,-1e-13_dp,-9.6e-12_dp,-2e-13_dp,&
      -6.6e-12_dp,-1.6e-12_dp,-2.6e-12_dp,-3e-13_dp,-4.33e-11_dp,1e-13_dp,-3.47e-11_dp,-7e-13_dp,-3.4e-12_dp,3*0, &
    1e-13_dp,0,2e-13_dp,1e-13_dp,-2e-13_dp,-1e-13_dp,0,0,1e-13_dp,0,1.4e-12_dp,0,1e-12_dp,3e-13_dp,4e-13_dp,0,&
      6.7e-12_dp,0,5.6e-12_dp,1e-13_dp,5e-13_dp,3*0, &
    .0007325791046_dp,-.0025770200837_dp,.0006300152517_dp,-.0022960183646_dp,-.0012618321331_dp,.0041506443423_dp,&
      -.0001773779271_dp,.0025583564298_dp,.001109169493_dp,.0011028126986_dp,.0015307045163_dp,-.0049014931821_dp,&
      .0005693278495_dp,-.00178685828_dp,.0002540489364_dp,.0013614976106_dp,.0007450590392_dp,.0017542801602_dp,&
      .0004400426779_dp,.0016358093953_dp,-.0001056833559_dp,.0020624323216_dp,2*0, &
    .0010570200407_dp,-.0028475346386_dp,.0008534600892_dp,-.0019443901281_dp,-.0017027634564_dp,.0035913493789_dp,&
      -.0002814313662_dp,.0014129774023_dp,.0015711704255_dp,.000670591374_dp,.0021628138169_dp,-.0051881557048_dp,&
      .0008105168116_dp,-.0017075406503_dp,.0003356346593_dp,.0014251352969_dp,.0010261809628_dp,.0031297047041_dp,&
      .0006551627576_dp,.0001802348948_dp,-.0001648912947_dp,.0005447256641_dp,2*0, &
    .0003821818116_dp,-.0005119186868_dp,.0002685036668_dp,-.0003500146446_dp,-.0005063581958_dp,.0004541851109_dp,&
      -.0001396061158_dp,.000308724259_dp,.0005582120479_dp,.0001720450441_dp,.0007151053935_dp,-.0005779623525_dp,&
      .0003078564434_dp,-.0004894285266_dp,9.02273384e-5_dp,.0004291955007_dp,.0002937347172_dp,.0002142610961_dp,&
      .000288093844_dp,.0003167846853_dp,-7.8356843e-5_dp,.0002533492762_dp,2*0, &
    6.65950543e-5_dp,-6.78492972e-5_dp,5.59508017e-5_dp,-9.32143064e-5_dp,-7.9688767e-5_dp,9.43129129e-5_dp,&
      -4.33767857e-5_dp,6.14971195e-5_dp,.0001159442711_dp,3.49051927e-5_dp,9.04699197e-5_dp,-8.1152396e-6_dp,&
      8.2888015e-5_dp,-.0001258375514_dp,9.4991796e-6_dp,9.34984323e-5_dp,2.9752129e-6_dp,7.50604162e-5_dp,&
      9.38841756e-5_dp,2.31748303e-5_dp,-2.40786931e-5_dp,6.14053284e-5_dp,2*0, &
    1.0491145e-5_dp,-1.16438278e-5_dp,1.27606795e-5_dp,-1.64043218e-5_dp,-1.66632342e-5_dp,1.70558115e-5_dp,&
      -9.4310255e-6_dp,1.16600517e-5_dp,2.32845777e-5_dp,7.0468678e-6_dp,7.219492e-6_dp,1.05526609e-5_dp,1.9926587e-5_dp,&
      -2.86530184e-5_dp,8.120587e-7_dp,1.85624947e-5_dp,-1.45368146e-5_dp,4.7557063e-6_dp,2.68771531e-5_dp,&
      1.04859669e-5_dp,-6.4106616e-6_dp,1.27910984e-5_dp,2*0, &
    1.9071234e-6_dp,-2.0038517e-6_dp,2.2440167e-6_dp,-3.0302556e-6_dp,-2.9164413e-6_dp,3.3341939e-6_dp,-1.9056463e-6_dp,&
      2.1439946e-6_dp,4.2571801e-6_dp,1.2966174e-6_dp,-5.747967e-7_dp,3.2122851e-6_dp,4.5093289e-6_dp,-5.7969295e-6_dp,&
      -3.0962e-8_dp,3.5199681e-6_dp,-6.1455107e-6_dp,-2.9559e-9_dp,7.2840968e-6_dp,2.4906364e-6_dp,-1.7826361e-6_dp,&
      2.4784849e-6_dp,2*0, &
    3.158111e-7_dp,-3.452757e-7_dp,4.359796e-7_dp,-5.237104e-7_dp,-5.929851e-7_dp,5.711102e-7_dp,-3.552425e-7_dp,&
      3.860593e-7_dp,8.245131e-7_dp,2.476725e-7_dp,-4.03422e-7_dp,7.377395e-7_dp,9.467122e-7_dp,-1.0984871e-6_dp,&
      4.1012e-9_dp,6.594723e-7_dp,-1.5081115e-6_dp,-1.030368e-7_dp,1.5661984e-6_dp,5.238967e-7_dp,-3.652554e-7_dp,&
      4.642122e-7_dp,2*0, &
    5.43248e-8_dp,-5.95227e-8_dp,7.32882e-8_dp,-9.66415e-8_dp,-9.53022e-8_dp,1.099762e-7_dp,-6.64371e-8_dp,&
      6.84641e-8_dp,1.422176e-7_dp,4.38553e-8_dp,-9.71027e-8_dp,1.526349e-7_dp,1.743382e-7_dp,-2.115909e-7_dp,&
      -9.5886e-9_dp,1.18872e-7_dp,-3.077011e-7_dp,-3.15432e-8_dp,3.01981e-7_dp,1.006144e-7_dp,-7.43887e-8_dp,&
      8.48539e-8_dp,2*0, &
    9.9224e-9_dp,-1.02625e-8_dp,1.44927e-8_dp,-1.63421e-8_dp,-1.98451e-8_dp,1.82838e-8_dp,-1.17287e-8_dp,1.20009e-8_dp,&
      2.72713e-8_dp,8.1609e-9_dp,-1.88369e-8_dp,2.99191e-8_dp,3.55363e-8_dp,-3.71367e-8_dp,2.449e-10_dp,2.18239e-8_dp,&
      -5.75265e-8_dp,-7.3597e-9_dp,6.08778e-8_dp,1.95691e-8_dp,-1.31842e-8_dp,1.51342e-8_dp,2*0, &
    1.526e-9_dp,-1.7693e-9_dp,2.2863e-9_dp,-3.0208e-9_dp,-2.9886e-9_dp,3.4929e-9_dp,-2.1137e-9_dp,2.0842e-9_dp,&
      4.5571e-9_dp,1.4164e-9_dp,-5.0911e-9_dp,5.6754e-9_dp,5.7434e-9_dp,-7.1287e-9_dp,-5.653e-10_dp,3.8219e-9_dp,&
      -1.27945e-8_dp,-1.5424e-9_dp,9.8144e-9_dp,3.4927e-9_dp,-2.6207e-9_dp,2.7048e-9_dp,2*0, &
    3.099e-10_dp,-3.05e-10_dp,4.688e-10_dp,-5.031e-10_dp,-6.369e-10_dp,5.709e-10_dp,-3.643e-10_dp,3.592e-10_dp,&
      8.678e-10_dp,2.594e-10_dp,-5.942e-10_dp,1.0532e-9_dp,1.2475e-9_dp,-1.1913e-9_dp,1.77e-11_dp,6.949e-10_dp,&
      -1.6216e-9_dp,-3.054e-10_dp,2.2653e-9_dp,6.645e-10_dp,-4.124e-10_dp,4.688e-10_dp,2*0, &
    4.37e-11_dp,-5.26e-11_dp,7.01e-11_dp,-9.3e-11_dp,-9.22e-11_dp,1.083e-10_dp,-6.4e-11_dp,6.15e-11_dp,1.426e-10_dp,&
      4.45e-11_dp,-2.082e-10_dp,1.924e-10_dp,1.765e-10_dp,-2.297e-10_dp,-2.41e-11_dp,1.195e-10_dp,-5.069e-10_dp,&
      -5.84e-11_dp,2.695e-10_dp,1.139e-10_dp,-8.82e-11_dp,8.26e-11_dp,2*0, &
    9.4e-12_dp,-9.1e-12_dp,1.48e-11_dp,-1.53e-11_dp,-1.98e-11_dp,1.75e-11_dp,-1.09e-11_dp,1.05e-11_dp,2.7e-11_dp,&
      8.1e-12_dp,-1.77e-11_dp,3.47e-11_dp,4.17e-11_dp,-3.72e-11_dp,7e-13_dp,2.16e-11_dp,-3.79e-11_dp,-1.09e-11_dp,&
      8.24e-11_dp,2.15e-11_dp,-1.17e-11_dp,1.41e-11_dp,2*0, &
    1.3e-12_dp,-1.6e-12_dp,2.1e-12_dp,-2.8e-12_dp,-2.8e-12_dp,3.3e-12_dp,-1.9e-12_dp,1.8e-12_dp,4.4e-12_dp,&
      1.4e-12_dp,-7.3e-12_dp,6.2e-12_dp,5.3e-12_dp,-7.2e-12_dp,-9e-13_dp,3.7e-12_dp,-1.84e-11_dp,-2e-12_dp,6.7e-12_dp,&
      3.6e-12_dp,-2.9e-12_dp,2.5e-12_dp,2*0, &
    3e-13_dp,-3e-13_dp,5e-13_dp,-5e-13_dp,-6e-13_dp,5e-13_dp,-3e-13_dp,3e-13_dp,8e-13_dp,2e-13_dp,-6e-13_dp,&
      1.1e-12_dp,1.3e-12_dp,-1.1e-12_dp,0,7e-13_dp,-9e-13_dp,-4e-13_dp,2.8e-12_dp,7e-13_dp,-3e-13_dp,4e-13_dp,2*0, &
    .0004861621819_dp,-.0017156434448_dp,.0004218411311_dp,-.0015363303235_dp,-.0008447905503_dp,.0027723494685_dp,&
      -.000117123508_dp,.0016754095246_dp,.0007419894865_dp,.0007337643866_dp,.001018314013_dp,-.003260152737_dp,&
      .0003813585352_dp,-.0011931219076_dp,.0001697632835_dp,.0009075462795_dp,.0004959020434_dp,.0011612921063_dp,&
      .000295175077_dp,.0010878342205_dp,-6.96499179e-5_dp,.001359186625_dp,2*0, &
    .0007021688007_dp,-.0018937184634_dp,.0005716627848_dp,-.0013001391517_dp,-.001139892887_dp,.0023943766126_dp,&
      -.0001856044648_dp,.0009125430289_dp,.0010506150858_dp,.0004448248353_dp,.0014392932558_dp,-.0034438043616_dp,&
      .0005428105794_dp,-.0011383653197_dp,.0002240000011_dp,.0009495742907_dp,.0006828914474_dp,.0020760105956_dp,&
      .0004394190575_dp,.0001156165512_dp,-.0001085278314_dp,.0003526268566_dp,2*0, &
    .000254421852_dp,-.0003394923986_dp,.0001799306202_dp,-.000233658034_dp,-.0003384838747_dp,.0003002477913_dp,&
      -9.16818072e-5_dp,.0001967449074_dp,.0003724368838_dp,.0001139862017_dp,.0004756538591_dp,-.0003772378298_dp,&
      .0002058488809_dp,-.0003256610321_dp,5.97099777e-5_dp,.0002856115149_dp,.0001948344878_dp,.0001395626932_dp,&
      .0001930631818_dp,.000209413964_dp,-5.13431185e-5_dp,.0001648006966_dp,2*0, &
    4.42528222e-5_dp,-4.47324101e-5_dp,3.73956228e-5_dp,-6.21598772e-5_dp,-5.28381332e-5_dp,6.22197806e-5_dp,&
      -2.82293583e-5_dp,3.86792319e-5_dp,7.6847481e-5_dp,2.29486237e-5_dp,5.9292152e-5_dp,-3.0692936e-6_dp,&
      5.51977627e-5_dp,-8.3498943e-5_dp,5.9733549e-6_dp,6.19239977e-5_dp,1.1736473e-6_dp,4.91184105e-5_dp,&
      6.28129681e-5_dp,1.49667881e-5_dp,-1.56501092e-5_dp,3.95411427e-5_dp,2*0, &
    6.9188427e-6_dp,-7.6572594e-6_dp,8.5271509e-6_dp,-1.08865266e-5_dp,-1.10281473e-5_dp,1.11572888e-5_dp,&
      -6.0495958e-6_dp,7.2371758e-6_dp,1.53600383e-5_dp,4.6136261e-6_dp,4.3867141e-6_dp,7.4759817e-6_dp,1.32510759e-5_dp,&
      -1.89348074e-5_dp,4.509253e-7_dp,1.22220367e-5_dp,-9.9553098e-6_dp,2.885706e-6_dp,1.79547388e-5_dp,6.9245334e-6_dp,&
      -4.1430288e-6_dp,8.1457384e-6_dp,2*0, &
    1.2588039e-6_dp,-1.3147412e-6_dp,1.4899666e-6_dp,-2.0075412e-6_dp,-1.9101328e-6_dp,2.1777923e-6_dp,-1.2078925e-6_dp,&
      1.3128406e-6_dp,2.785178e-6_dp,8.419622e-7_dp,-4.551702e-7_dp,2.2023244e-6_dp,2.9793584e-6_dp,-3.8082705e-6_dp,&
      -4.19609e-8_dp,2.3032537e-6_dp,-4.108646e-6_dp,-5.3131e-8_dp,4.8281834e-6_dp,1.6378978e-6_dp,-1.1503331e-6_dp,&
      1.5598203e-6_dp,2*0, &
    2.074447e-7_dp,-2.260451e-7_dp,2.893887e-7_dp,-3.451805e-7_dp,-3.887817e-7_dp,3.692666e-7_dp,-2.21782e-7_dp,&
      2.33117e-7_dp,5.380341e-7_dp,1.602585e-7_dp,-2.808816e-7_dp,4.979637e-7_dp,6.225183e-7_dp,-7.164471e-7_dp,&
      -6.075e-10_dp,4.292609e-7_dp,-9.960462e-7_dp,-7.65874e-8_dp,1.0289421e-6_dp,3.427914e-7_dp,-2.324522e-7_dp,&
      2.887984e-7_dp,2*0 /
  data terms(:, 937:976) / &
    3.55966e-8_dp,-3.8887e-8_dp,4.82639e-8_dp,-6.36483e-8_dp,-6.15613e-8_dp,7.11201e-8_dp,-4.10128e-8_dp,4.07449e-8_dp,&
      9.18801e-8_dp,2.81377e-8_dp,-6.59056e-8_dp,1.018883e-7_dp,1.134831e-7_dp,-1.374701e-7_dp,-7.3043e-9_dp,&
      7.68468e-8_dp,-2.006702e-7_dp,-2.21098e-8_dp,1.962777e-7_dp,6.53344e-8_dp,-4.69936e-8_dp,5.21767e-8_dp,2*0, &
    6.5129e-9_dp,-6.6911e-9_dp,9.568e-9_dp,-1.06978e-8_dp,-1.29003e-8_dp,1.16868e-8_dp,-7.1208e-9_dp,7.0343e-9_dp,&
      1.76121e-8_dp,5.2207e-9_dp,-1.25235e-8_dp,1.9789e-8_dp,2.31269e-8_dp,-2.3893e-8_dp,7.13e-11_dp,1.40482e-8_dp,&
      -3.69845e-8_dp,-5.0313e-9_dp,3.94245e-8_dp,1.26567e-8_dp,-8.1743e-9_dp,9.1854e-9_dp,2*0, &
    9.913e-10_dp,-1.1513e-9_dp,1.492e-9_dp,-1.9779e-9_dp,-1.9039e-9_dp,2.2364e-9_dp,-1.2682e-9_dp,1.2023e-9_dp,&
      2.9093e-9_dp,8.982e-10_dp,-3.3979e-9_dp,3.7232e-9_dp,3.6729e-9_dp,-4.5827e-9_dp,-4.125e-10_dp,2.4415e-9_dp,&
      -8.265e-9_dp,-1.0377e-9_dp,6.2223e-9_dp,2.2379e-9_dp,-1.6229e-9_dp,1.6235e-9_dp,2*0, &
    2.033e-10_dp,-1.981e-10_dp,3.08e-10_dp,-3.271e-10_dp,-4.105e-10_dp,3.608e-10_dp,-2.147e-10_dp,2.038e-10_dp,&
      5.547e-10_dp,1.641e-10_dp,-3.786e-10_dp,6.857e-10_dp,8.056e-10_dp,-7.562e-10_dp,9.6e-12_dp,4.424e-10_dp,&
      -9.951e-10_dp,-2.029e-10_dp,1.4577e-9_dp,4.248e-10_dp,-2.473e-10_dp,2.772e-10_dp,2*0, &
    2.82e-11_dp,-3.41e-11_dp,4.53e-11_dp,-6.05e-11_dp,-5.8e-11_dp,6.87e-11_dp,-3.72e-11_dp,3.43e-11_dp,9e-11_dp,&
      2.79e-11_dp,-1.378e-10_dp,1.244e-10_dp,1.106e-10_dp,-1.461e-10_dp,-1.73e-11_dp,7.55e-11_dp,-3.272e-10_dp,&
      -3.84e-11_dp,1.639e-10_dp,7.2e-11_dp,-5.38e-11_dp,4.83e-11_dp,2*0, &
    6.2e-12_dp,-5.9e-12_dp,9.7e-12_dp,-9.9e-12_dp,-1.27e-11_dp,1.1e-11_dp,-6.2e-12_dp,5.7e-12_dp,1.71e-11_dp,&
      5e-12_dp,-1.08e-11_dp,2.23e-11_dp,2.67e-11_dp,-2.33e-11_dp,4e-13_dp,1.36e-11_dp,-2.12e-11_dp,-7.1e-12_dp,&
      5.29e-11_dp,1.36e-11_dp,-6.7e-12_dp,8.1e-12_dp,2*0, &
    8e-13_dp,-1e-12_dp,1.4e-12_dp,-1.8e-12_dp,-1.8e-12_dp,2.1e-12_dp,-1.1e-12_dp,1e-12_dp,2.7e-12_dp,9e-13_dp,&
      -4.8e-12_dp,4e-12_dp,3.3e-12_dp,-4.5e-12_dp,-6e-13_dp,2.3e-12_dp,-1.19e-11_dp,-1.3e-12_dp,3.8e-12_dp,2.2e-12_dp,&
      -1.7e-12_dp,1.4e-12_dp,2*0, &
    2e-13_dp,-2e-13_dp,3e-13_dp,-3e-13_dp,-4e-13_dp,3e-13_dp,-2e-13_dp,2e-13_dp,5e-13_dp,2e-13_dp,-3e-13_dp,&
      7e-13_dp,8e-13_dp,-7e-13_dp,0,4e-13_dp,-4e-13_dp,-2e-13_dp,1.8e-12_dp,4e-13_dp,-2e-13_dp,2e-13_dp,2*0, &
    .0002394690728_dp,-.0008506624389_dp,.0002115933989_dp,-.0007696235569_dp,-.0004236546672_dp,.0013838257785_dp,&
      -5.71019695e-5_dp,.0008027718136_dp,.000371508309_dp,.0003634085918_dp,.0005041394104_dp,-.0016134616766_dp,&
      .0001914450439_dp,-.0005951653569_dp,8.48149384e-5_dp,.0004511455721_dp,.0002457614383_dp,.0005691252638_dp,&
      .0001485973678_dp,.0005382163073_dp,-3.38201382e-5_dp,.0006600270083_dp,2*0, &
    .0003465747482_dp,-.0009368914471_dp,.0002869503137_dp,-.0006503583804_dp,-.0005715417019_dp,.0011906769029_dp,&
      -9.02589034e-5_dp,.0004241818338_dp,.000525595345_dp,.0002189214418_dp,.0007130231025_dp,-.0016972132724_dp,&
      .0002723869085_dp,-.0005660220254_dp,.0001116283156_dp,.0004716298443_dp,.0003383075989_dp,.0010217201886_dp,&
      .0002211550997_dp,5.29065574e-5_dp,-5.25527088e-5_dp,.000164802556_dp,2*0, &
    .0001261240456_dp,-.0001669763815_dp,9.03956806e-5_dp,-.0001164798348_dp,-.0001692153141_dp,.0001466980892_dp,&
      -4.4188758e-5_dp,8.87346305e-5_dp,.0001854815749_dp,5.59589028e-5_dp,.0002354036237_dp,-.0001793925849_dp,&
      .0001029670018_dp,-.0001612893383_dp,2.92441751e-5_dp,.0001414855415_dp,9.58775243e-5_dp,6.60710774e-5_dp,&
      9.70019631e-5_dp,.0001023458494_dp,-2.46276634e-5_dp,7.78443393e-5_dp,2*0, &
    2.18541952e-5_dp,-2.17295974e-5_dp,1.86868385e-5_dp,-3.09196084e-5_dp,-2.59778752e-5_dp,3.02700528e-5_dp,&
      -1.33434593e-5_dp,1.69131913e-5_dp,3.77559704e-5_dp,1.10859327e-5_dp,2.84465575e-5_dp,8.426859e-7_dp,&
      2.73824706e-5_dp,-4.1119291e-5_dp,2.6073243e-6_dp,3.03764902e-5_dp,-2.346183e-7_dp,2.34920593e-5_dp,&
      3.14559468e-5_dp,6.9558971e-6_dp,-7.3764872e-6_dp,1.82650909e-5_dp,2*0, &
    3.3631096e-6_dp,-3.6994915e-6_dp,4.2593532e-6_dp,-5.3615986e-6_dp,-5.4012544e-6_dp,5.3313821e-6_dp,-2.7689631e-6_dp,&
      3.0635684e-6_dp,7.4727502e-6_dp,2.2090458e-6_dp,1.7500165e-6_dp,4.162448e-6_dp,6.5548049e-6_dp,-9.2457868e-6_dp,&
      1.331387e-7_dp,5.9224894e-6_dp,-5.2165638e-6_dp,1.1474183e-6_dp,8.9641136e-6_dp,3.3770835e-6_dp,-1.9285579e-6_dp,&
      3.6690964e-6_dp,2*0, &
    6.129497e-7_dp,-6.320383e-7_dp,7.345528e-7_dp,-9.851868e-7_dp,-9.151353e-7_dp,1.0373166e-6_dp,-5.378404e-7_dp,&
      5.36868e-7_dp,1.3314887e-6_dp,3.96046e-7_dp,-2.98943e-7_dp,1.1562478e-6_dp,1.4542421e-6_dp,-1.8367119e-6_dp,&
      -4.22839e-8_dp,1.1014623e-6_dp,-2.0545106e-6_dp,-7.79276e-8_dp,2.3724691e-6_dp,7.918535e-7_dp,-5.337356e-7_dp,&
      6.833727e-7_dp,2*0, &
    9.99754e-8_dp,-1.081552e-7_dp,1.425787e-7_dp,-1.675827e-7_dp,-1.867002e-7_dp,1.720235e-7_dp,-9.52089e-8_dp,&
      9.1844e-8_dp,2.558234e-7_dp,7.48067e-8_dp,-1.516715e-7_dp,2.537347e-7_dp,3.008337e-7_dp,-3.402427e-7_dp,&
      -3.6383e-9_dp,2.029828e-7_dp,-4.857758e-7_dp,-4.60011e-8_dp,4.962919e-7_dp,1.639596e-7_dp,-1.044958e-7_dp,&
      1.230353e-7_dp,2*0, &
    1.70651e-8_dp,-1.85217e-8_dp,2.33903e-8_dp,-3.08519e-8_dp,-2.86186e-8_dp,3.31499e-8_dp,-1.71182e-8_dp,&
      1.54138e-8_dp,4.27428e-8_dp,1.28884e-8_dp,-3.39391e-8_dp,5.07811e-8_dp,5.36642e-8_dp,-6.47455e-8_dp,-4.5433e-9_dp,&
      3.57974e-8_dp,-9.52737e-8_dp,-1.20713e-8_dp,9.25173e-8_dp,3.07405e-8_dp,-2.07655e-8_dp,2.15865e-8_dp,2*0, &
    3.1338e-9_dp,-3.1729e-9_dp,4.6617e-9_dp,-5.1188e-9_dp,-6.0829e-9_dp,5.3058e-9_dp,-2.8449e-9_dp,2.5446e-9_dp,&
      8.1883e-9_dp,2.3759e-9_dp,-6.1892e-9_dp,9.679e-9_dp,1.09329e-8_dp,-1.10124e-8_dp,-5.49e-11_dp,6.4829e-9_dp,&
      -1.70138e-8_dp,-2.6247e-9_dp,1.84382e-8_dp,5.9036e-9_dp,-3.4497e-9_dp,3.6729e-9_dp,2*0, &
    4.663e-10_dp,-5.436e-10_dp,7.091e-10_dp,-9.47e-10_dp,-8.577e-10_dp,1.0196e-9_dp,-4.907e-10_dp,4.138e-10_dp,&
      1.318e-9_dp,4.007e-10_dp,-1.693e-9_dp,1.7901e-9_dp,1.6696e-9_dp,-2.1087e-9_dp,-2.406e-10_dp,1.1075e-9_dp,&
      -3.8444e-9_dp,-5.248e-10_dp,2.7724e-9_dp,1.0222e-9_dp,-6.832e-10_dp,6.301e-10_dp,2*0, &
    9.77e-11_dp,-9.31e-11_dp,1.485e-10_dp,-1.543e-10_dp,-1.9e-10_dp,1.596e-10_dp,-7.89e-11_dp,6.63e-11_dp,&
      2.522e-10_dp,7.28e-11_dp,-1.705e-10_dp,3.244e-10_dp,3.746e-10_dp,-3.38e-10_dp,2.7e-12_dp,1.992e-10_dp,&
      -4.086e-10_dp,-1.001e-10_dp,6.725e-10_dp,1.931e-10_dp,-9.54e-11_dp,1.031e-10_dp,2*0, &
    1.3e-11_dp,-1.6e-11_dp,2.11e-11_dp,-2.86e-11_dp,-2.53e-11_dp,3.06e-11_dp,-1.31e-11_dp,1.05e-11_dp,3.97e-11_dp,&
      1.21e-11_dp,-6.75e-11_dp,5.79e-11_dp,4.79e-11_dp,-6.57e-11_dp,-9.9e-12_dp,3.33e-11_dp,-1.521e-10_dp,-1.85e-11_dp,&
      6.57e-11_dp,3.19e-11_dp,-2.18e-11_dp,1.74e-11_dp,2*0, &
    2.9e-12_dp,-2.7e-12_dp,4.6e-12_dp,-4.6e-12_dp,-5.8e-12_dp,4.7e-12_dp,-2.1e-12_dp,1.6e-12_dp,7.6e-12_dp,&
      2.2e-12_dp,-4.4e-12_dp,1.02e-11_dp,1.22e-11_dp,-1.01e-11_dp,2e-13_dp,6e-12_dp,-6.4e-12_dp,-3.4e-12_dp,&
      2.44e-11_dp,6e-12_dp,-2.2e-12_dp,2.8e-12_dp,2*0, &
    4e-13_dp,-5e-13_dp,6e-13_dp,-9e-13_dp,-7e-13_dp,9e-13_dp,-3e-13_dp,2e-13_dp,1.2e-12_dp,4e-13_dp,-2.3e-12_dp,&
      1.8e-12_dp,1.3e-12_dp,-2e-12_dp,-3e-13_dp,1e-12_dp,-5.5e-12_dp,-6e-13_dp,1.2e-12_dp,1e-12_dp,-7e-13_dp,5e-13_dp,&
      2*0, &
    8.32538751e-5_dp,-.0002997657879_dp,7.62676836e-5_dp,-.0002767627952_dp,-.0001526565281_dp,.0004941877372_dp,&
      -1.94465546e-5_dp,.0002634875937_dp,.0001334611844_dp,.0001278024735_dp,.000177098999_dp,-.0005664867829_dp,&
      6.91207552e-5_dp,-.0002122710223_dp,3.03436558e-5_dp,.0001598118632_dp,8.65195341e-5_dp,.0001958828123_dp,&
      5.39377055e-5_dp,.0001889154034_dp,-1.14190066e-5_dp,.0002229961004_dp,2*0, &
    .0001209899951_dp,-.0003286704124_dp,.0001035695606_dp,-.0002331737822_dp,-.0002058669567_dp,.0004220223843_dp,&
      -3.05746383e-5_dp,.0001298331186_dp,.000188506937_dp,7.60007839e-5_dp,.0002508068385_dp,-.0005908211253_dp,&
      9.82669926e-5_dp,-.0002005737595_dp,3.97384236e-5_dp,.0001667657903_dp,.0001190141517_dp,.0003547462995_dp,&
      8.02324974e-5_dp,1.55438436e-5_dp,-1.76397995e-5_dp,5.1144144e-5_dp,2*0, &
    4.44137108e-5_dp,-5.78611577e-5_dp,3.26753818e-5_dp,-4.14626467e-5_dp,-6.05945591e-5_dp,5.01364641e-5_dp,&
      -1.46863093e-5_dp,2.51629916e-5_dp,6.59353891e-5_dp,1.93268057e-5_dp,8.26354225e-5_dp,-5.78024316e-5_dp,&
      3.69143948e-5_dp,-5.67014217e-5_dp,1.00525354e-5_dp,4.97642332e-5_dp,3.32756543e-5_dp,2.10690192e-5_dp,&
      3.50743133e-5_dp,3.50386854e-5_dp,-8.0986149e-6_dp,2.4766229e-5_dp,2*0, &
    7.6345433e-6_dp,-7.3321414e-6_dp,6.6829679e-6_dp,-1.09591228e-5_dp,-8.9942629e-6_dp,1.02526216e-5_dp,&
      -4.2461786e-6_dp,4.3975962e-6_dp,1.30594318e-5_dp,3.701001e-6_dp,9.3506161e-6_dp,1.9647911e-6_dp,9.6570903e-6_dp,&
      -1.42899988e-5_dp,6.700211e-7_dp,1.04730044e-5_dp,-6.569313e-7_dp,7.6728523e-6_dp,1.13014354e-5_dp,2.1269025e-6_dp,&
      -2.3316876e-6_dp,5.5123259e-6_dp,2*0, &
    1.1363222e-6_dp,-1.2333875e-6_dp,1.5220035e-6_dp,-1.8622983e-6_dp,-1.8554857e-6_dp,1.7365004e-6_dp,-8.15104e-7_dp,&
      7.191846e-7_dp,2.5327432e-6_dp,7.234833e-7_dp,3.171547e-7_dp,1.787009e-6_dp,2.2986435e-6_dp,-3.1577057e-6_dp,&
      -1.62915e-8_dp,1.9902424e-6_dp,-2.0351629e-6_dp,2.053894e-7_dp,3.2017176e-6_dp,1.1515477e-6_dp,-5.920611e-7_dp,&
      1.0386019e-6_dp,2*0, &
    2.078445e-7_dp,-2.083755e-7_dp,2.556461e-7_dp,-3.396694e-7_dp,-2.998615e-7_dp,3.355711e-7_dp,-1.47141e-7_dp,&
      1.1124e-7_dp,4.345642e-7_dp,1.246045e-7_dp,-1.567457e-7_dp,4.523678e-7_dp,4.962507e-7_dp,-6.111055e-7_dp,&
      -2.98524e-8_dp,3.597148e-7_dp,-7.359759e-7_dp,-6.35121e-8_dp,8.208765e-7_dp,2.650652e-7_dp,-1.62642e-7_dp,&
      1.791017e-7_dp,2*0, &
    3.31486e-8_dp,-3.52778e-8_dp,4.95599e-8_dp,-5.6483e-8_dp,-6.1521e-8_dp,5.28435e-8_dp,-2.33465e-8_dp,1.62272e-8_dp,&
      8.2529e-8_dp,2.31252e-8_dp,-6.21115e-8_dp,9.41357e-8_dp,1.005258e-7_dp,-1.094198e-7_dp,-3.578e-9_dp,6.46468e-8_dp,&
      -1.654644e-7_dp,-2.17825e-8_dp,1.651564e-7_dp,5.36256e-8_dp,-2.93598e-8_dp,2.95981e-8_dp,2*0, &
    5.5921e-9_dp,-5.9787e-9_dp,7.8539e-9_dp,-1.03644e-8_dp,-8.7485e-9_dp,1.02046e-8_dp,-3.8186e-9_dp,2.1946e-9_dp,&
      1.31085e-8_dp,3.8046e-9_dp,-1.283e-8_dp,1.80628e-8_dp,1.70903e-8_dp,-2.04387e-8_dp,-2.2365e-9_dp,1.10104e-8_dp,&
      -3.06108e-8_dp,-5.0154e-9_dp,2.92487e-8_dp,9.6881e-9_dp,-5.5664e-9_dp,4.6972e-9_dp,2*0, &
    1.0355e-9_dp,-1.0138e-9_dp,1.5835e-9_dp,-1.6717e-9_dp,-1.9253e-9_dp,1.5291e-9_dp,-5.328e-10_dp,2.628e-10_dp,&
      2.5101e-9_dp,6.904e-10_dp,-2.1631e-9_dp,3.3149e-9_dp,3.4815e-9_dp,-3.3014e-9_dp,-7.94e-11_dp,1.9501e-9_dp,&
      -5.0705e-9_dp,-1.0125e-9_dp,5.7275e-9_dp,1.8238e-9_dp,-8.001e-10_dp,6.986e-10_dp,2*0, &
    1.463e-10_dp,-1.719e-10_dp,2.282e-10_dp,-3.097e-10_dp,-2.422e-10_dp,2.974e-10_dp,-7.88e-11_dp,2.4e-11_dp,&
      3.787e-10_dp,1.104e-10_dp,-6.019e-10_dp,5.913e-10_dp,4.831e-10_dp,-6.302e-10_dp,-1.094e-10_dp,3.191e-10_dp,&
      -1.1791e-9_dp,-1.915e-10_dp,7.601e-10_dp,2.999e-10_dp,-1.576e-10_dp,1.045e-10_dp,2*0, &
    3.22e-11_dp,-2.92e-11_dp,4.93e-11_dp,-4.88e-11_dp,-5.76e-11_dp,4.29e-11_dp,-9.1e-12_dp,3e-13_dp,7.32e-11_dp,&
      1.98e-11_dp,-4.79e-11_dp,1.034e-10_dp,1.149e-10_dp,-9.36e-11_dp,-4e-13_dp,5.63e-11_dp,-8.51e-11_dp,-3.48e-11_dp,&
      2.026e-10_dp,5.61e-11_dp,-1.51e-11_dp,1.34e-11_dp,2*0, &
    3.9e-12_dp,-4.9e-12_dp,6.5e-12_dp,-9.1e-12_dp,-6.6e-12_dp,8.4e-12_dp,-1e-12_dp,-6e-13_dp,1.07e-11_dp,3.1e-12_dp,&
      -2.33e-11_dp,1.78e-11_dp,1.21e-11_dp,-1.85e-11_dp,-4.3e-12_dp,8.9e-12_dp,-4.67e-11_dp,-6.2e-12_dp,1.25e-11_dp,&
      8.6e-12_dp,-4.4e-12_dp,1.8e-12_dp,2*0, &
    1e-12_dp,-8e-13_dp,1.5e-12_dp,-1.4e-12_dp,-1.7e-12_dp,1.2e-12_dp,0,-2e-13_dp,2.1e-12_dp,5e-13_dp,-8e-13_dp,&
      3e-12_dp,3.6e-12_dp,-2.6e-12_dp,0,1.6e-12_dp,5e-13_dp,-1.1e-12_dp,7.3e-12_dp,1.6e-12_dp,0,2e-13_dp,2*0, &
    1e-13_dp,-1e-13_dp,2e-13_dp,-3e-13_dp,-2e-13_dp,2e-13_dp,0,-1e-13_dp,3e-13_dp,1e-13_dp,-8e-13_dp,5e-13_dp,&
      3e-13_dp,-5e-13_dp,-2e-13_dp,2e-13_dp,-1.7e-12_dp,-2e-13_dp,0,2e-13_dp,-1e-13_dp,3*0, &
    1.80477242e-5_dp,-6.72367519e-5_dp,1.80138414e-5_dp,-6.50750325e-5_dp,-3.6044405e-5_dp,.0001144052543_dp,&
      -4.0062549e-6_dp,4.89266096e-5_dp,3.13058582e-5_dp,2.85548857e-5_dp,3.94110127e-5_dp,-.0001259770632_dp,&
      1.63919566e-5_dp,-4.89931104e-5_dp,7.0544642e-6_dp,3.63074185e-5_dp,1.9360709e-5_dp,4.1451323e-5_dp,&
      1.29389548e-5_dp,4.20381105e-5_dp,-2.2968502e-6_dp,4.50424469e-5_dp,2*0, &
    2.64990691e-5_dp,-7.28977641e-5_dp,2.45318173e-5_dp,-5.44179335e-5_dp,-4.85617947e-5_dp,9.59575137e-5_dp,&
      -6.2086374e-6_dp,1.88140034e-5_dp,4.40529271e-5_dp,1.64366506e-5_dp,5.59901303e-5_dp,-.0001286200967_dp,&
      2.32611097e-5_dp,-4.55797644e-5_dp,9.1339215e-6_dp,3.77107169e-5_dp,2.65864693e-5_dp,7.67848116e-5_dp,&
      1.92227664e-5_dp,1.8311775e-6_dp,-3.4903057e-6_dp,7.8755969e-6_dp,2*0, &
    9.9323435e-6_dp,-1.24260115e-5_dp,7.7597616e-6_dp,-9.5004719e-6_dp,-1.40990262e-5_dp,1.03805191e-5_dp,&
      -2.8262284e-6_dp,2.4568662e-6_dp,1.50952353e-5_dp,4.1244808e-6_dp,1.83542556e-5_dp,-1.0030643e-5_dp,8.6134776e-6_dp,&
      -1.26382927e-5_dp,2.1205364e-6_dp,1.11079689e-5_dp,7.1900556e-6_dp,3.5249437e-6_dp,8.3399244e-6_dp,7.3259677e-6_dp,&
      -1.5087738e-6_dp,4.1768742e-6_dp,2*0, &
    1.6718355e-6_dp,-1.461935e-6_dp,1.5475579e-6_dp,-2.4860615e-6_dp,-1.9268731e-6_dp,2.071491e-6_dp,-7.112519e-7_dp,&
      1.76664e-7_dp,2.7962718e-6_dp,7.20025e-7_dp,1.7321241e-6_dp,1.3399082e-6_dp,2.1682798e-6_dp,-3.0960524e-6_dp,&
      1.73026e-8_dp,2.2236418e-6_dp,-4.55346e-7_dp,1.3969444e-6_dp,2.6487251e-6_dp,3.05687e-7_dp,-3.811183e-7_dp,&
      7.580786e-7_dp,2*0 /
  data terms(:, 977:1016) / &
    2.273973e-7_dp,-2.37129e-7_dp,3.517127e-7_dp,-4.01669e-7_dp,-3.896606e-7_dp,3.121657e-7_dp,-9.80805e-8_dp,&
      -2.3922e-8_dp,5.142236e-7_dp,1.330229e-7_dp,-9.01007e-8_dp,5.723413e-7_dp,5.092288e-7_dp,-6.542605e-7_dp,&
      -3.71841e-8_dp,3.944134e-7_dp,-5.617676e-7_dp,-6.03243e-8_dp,7.406201e-7_dp,2.386406e-7_dp,-8.66285e-8_dp,&
      1.018341e-7_dp,2*0, &
    4.19847e-8_dp,-3.86721e-8_dp,5.53942e-8_dp,-7.18562e-8_dp,-5.49828e-8_dp,5.9105e-8_dp,-1.07885e-8_dp,&
      -1.47534e-8_dp,7.90348e-8_dp,2.00226e-8_dp,-6.26152e-8_dp,1.252931e-7_dp,1.025808e-7_dp,-1.177836e-7_dp,&
      -1.45723e-8_dp,6.55141e-8_dp,-1.713159e-7_dp,-3.33745e-8_dp,1.759351e-7_dp,5.22088e-8_dp,-2.3135e-8_dp,&
      8.5574e-9_dp,2*0, &
    6.2662e-9_dp,-6.3208e-9_dp,1.0707e-8_dp,-1.12299e-8_dp,-1.15052e-8_dp,7.688e-9_dp,7.46e-11_dp,-4.5014e-9_dp,&
      1.44964e-8_dp,3.485e-9_dp,-1.85239e-8_dp,2.35723e-8_dp,1.96239e-8_dp,-1.89813e-8_dp,-1.9864e-9_dp,1.08536e-8_dp,&
      -3.40207e-8_dp,-7.8076e-9_dp,3.18553e-8_dp,9.867e-9_dp,-2.6794e-9_dp,-3.537e-10_dp,2*0, &
    1.0185e-9_dp,-1.0338e-9_dp,1.545e-9_dp,-2.0424e-9_dp,-1.2484e-9_dp,1.5047e-9_dp,2.854e-10_dp,-1.1241e-9_dp,&
      1.9156e-9_dp,4.676e-10_dp,-3.329e-9_dp,4.1269e-9_dp,2.8668e-9_dp,-3.3328e-9_dp,-8.308e-10_dp,1.6248e-9_dp,&
      -5.2847e-9_dp,-1.517e-9_dp,4.7842e-9_dp,1.5764e-9_dp,-3.39e-10_dp,-4.12e-10_dp,2*0, &
    1.936e-10_dp,-1.69e-10_dp,3.222e-10_dp,-3.024e-10_dp,-3.168e-10_dp,1.63e-10_dp,1.208e-10_dp,-2.542e-10_dp,&
      3.685e-10_dp,7.86e-11_dp,-4.721e-10_dp,6.9e-10_dp,5.86e-10_dp,-4.368e-10_dp,-4.69e-11_dp,2.626e-10_dp,&
      -6.472e-10_dp,-2.706e-10_dp,8.814e-10_dp,2.76e-10_dp,3.52e-11_dp,-1.405e-10_dp,2*0, &
    2.28e-11_dp,-2.76e-11_dp,3.93e-11_dp,-5.64e-11_dp,-2.27e-11_dp,3.43e-11_dp,3e-11_dp,-5.41e-11_dp,4.07e-11_dp,&
      8.9e-12_dp,-1.374e-10_dp,1.113e-10_dp,5.31e-11_dp,-8.28e-11_dp,-3.71e-11_dp,3.46e-11_dp,-1.729e-10_dp,&
      -4.58e-11_dp,5.71e-11_dp,3.61e-11_dp,7.1e-12_dp,-3.46e-11_dp,2*0, &
    6e-12_dp,-4.5e-12_dp,9.5e-12_dp,-7.9e-12_dp,-8.1e-12_dp,2.7e-12_dp,7.3e-12_dp,-1.11e-11_dp,8.5e-12_dp,1.4e-12_dp,&
      -4.1e-12_dp,1.74e-11_dp,1.69e-11_dp,-7.8e-12_dp,-6e-13_dp,5.5e-12_dp,1.18e-11_dp,-7.4e-12_dp,2.79e-11_dp,&
      6.4e-12_dp,6.1e-12_dp,-8.2e-12_dp,2*0, &
    5e-13_dp,-7e-13_dp,9e-13_dp,-1.5e-12_dp,-2e-13_dp,7e-13_dp,1.5e-12_dp,-2.2e-12_dp,7e-13_dp,1e-13_dp,-4.9e-12_dp,&
      2.6e-12_dp,2e-13_dp,-1.8e-12_dp,-1.4e-12_dp,6e-13_dp,-7e-12_dp,-1.2e-12_dp,-2.7e-12_dp,6e-13_dp,7e-13_dp,&
      -1.7e-12_dp,2*0, &
    2e-13_dp,-1e-13_dp,3e-13_dp,-2e-13_dp,-2e-13_dp,0,3e-13_dp,-4e-13_dp,2e-13_dp,0,2e-13_dp,4e-13_dp,5e-13_dp,&
      -1e-13_dp,0,1e-13_dp,1.6e-12_dp,-2e-13_dp,1e-12_dp,1e-13_dp,4e-13_dp,-4e-13_dp,2*0, &
    1.3939857e-6_dp,-6.2716171e-6_dp,2.0747763e-6_dp,-7.4045021e-6_dp,-4.1562584e-6_dp,1.2278617e-5_dp,-2.221385e-7_dp,&
      2.542811e-7_dp,3.5282903e-6_dp,2.6356026e-6_dp,3.5281864e-6_dp,-1.12969909e-5_dp,1.9199036e-6_dp,-5.1923636e-6_dp,&
      7.705023e-7_dp,3.6016903e-6_dp,1.7858461e-6_dp,2.7872551e-6_dp,1.5750613e-6_dp,3.8223998e-6_dp,-1.001427e-7_dp,&
      2.135184e-6_dp,2*0, &
    2.1699255e-6_dp,-6.4168669e-6_dp,2.8516835e-6_dp,-5.9904703e-6_dp,-5.5761711e-6_dp,9.5155367e-6_dp,-3.016798e-7_dp,&
      -2.617335e-6_dp,4.8935459e-6_dp,1.2671646e-6_dp,5.0903213e-6_dp,-1.02753198e-5_dp,2.7049156e-6_dp,-4.5079823e-6_dp,&
      9.531271e-7_dp,3.6526972e-6_dp,2.4325863e-6_dp,5.9787899e-6_dp,2.3285928e-6_dp,-5.531225e-7_dp,-1.241639e-7_dp,&
      -7.600265e-7_dp,2*0, &
    9.03917e-7_dp,-8.959921e-7_dp,9.06454e-7_dp,-9.574066e-7_dp,-1.5316119e-6_dp,5.652789e-7_dp,-6.27143e-8_dp,&
      -1.110465e-6_dp,1.541729e-6_dp,2.919682e-7_dp,1.625193e-6_dp,3.800037e-7_dp,9.473307e-7_dp,-1.1383891e-6_dp,&
      1.396861e-7_dp,1.0094985e-6_dp,5.503864e-7_dp,-2.103651e-7_dp,9.821462e-7_dp,4.616227e-7_dp,-7.6565e-9_dp,&
      -1.796865e-7_dp,2*0, &
    1.344838e-7_dp,-4.97537e-8_dp,1.628089e-7_dp,-2.396873e-7_dp,-1.363555e-7_dp,8.81898e-8_dp,3.73878e-8_dp,&
      -3.195814e-7_dp,2.012652e-7_dp,1.87411e-8_dp,-2.1924e-9_dp,5.246534e-7_dp,2.017606e-7_dp,-2.392753e-7_dp,&
      -5.66453e-8_dp,1.511267e-7_dp,-1.781648e-7_dp,-1.1975e-8_dp,2.95446e-7_dp,-4.51199e-8_dp,2.56711e-8_dp,&
      -1.27318e-7_dp,2*0, &
    8.1375e-9_dp,-3.3502e-9_dp,3.66396e-8_dp,-2.92601e-8_dp,-2.40227e-8_dp,-5.7509e-9_dp,2.7136e-8_dp,-7.79835e-8_dp,&
      2.42843e-8_dp,-3.219e-10_dp,-7.98738e-8_dp,1.288063e-7_dp,4.4444e-8_dp,-3.7115e-8_dp,-1.79667e-8_dp,1.38081e-8_dp,&
      -9.85534e-8_dp,-5.22853e-8_dp,7.86148e-8_dp,1.43366e-8_dp,1.16756e-8_dp,-4.43986e-8_dp,2*0, &
    1.6799e-9_dp,2.225e-10_dp,4.1381e-9_dp,-4.5629e-9_dp,3.874e-10_dp,-1.6808e-9_dp,8.3974e-9_dp,-1.73487e-8_dp,&
      -6.495e-10_dp,-1.5556e-9_dp,-1.78559e-8_dp,2.19972e-8_dp,5.6979e-9_dp,-2.5562e-9_dp,-4.7245e-9_dp,-5.178e-10_dp,&
      -1.85903e-8_dp,-1.13931e-8_dp,1.27637e-8_dp,1.861e-9_dp,3.499e-9_dp,-1.20505e-8_dp,2*0, &
    3.05e-11_dp,1.65e-10_dp,7.864e-10_dp,-3.682e-10_dp,-5.92e-11_dp,-1.1154e-9_dp,2.2282e-9_dp,-3.6366e-9_dp,&
      -3.642e-10_dp,-4.007e-10_dp,-3.7117e-9_dp,3.2288e-9_dp,5.554e-10_dp,6.372e-10_dp,-6.722e-10_dp,-5.623e-10_dp,&
      -1.7935e-9_dp,-1.9679e-9_dp,7.084e-10_dp,1.61e-11_dp,1.3992e-9_dp,-2.8335e-9_dp,2*0, &
    -1.62e-11_dp,4.89e-11_dp,4.25e-11_dp,-5.84e-11_dp,1.961e-10_dp,-1.997e-10_dp,4.966e-10_dp,-7.312e-10_dp,&
      -2.561e-10_dp,-1.195e-10_dp,-4.982e-10_dp,4.08e-10_dp,-1.512e-10_dp,2.237e-10_dp,-2.14e-10_dp,-2.095e-10_dp,&
      1.975e-10_dp,-3.025e-10_dp,-3.197e-10_dp,-1.033e-10_dp,3.473e-10_dp,-6.156e-10_dp,2*0, &
    -2e-13_dp,1.17e-11_dp,1.46e-11_dp,5.1e-12_dp,1.98e-11_dp,-6.22e-11_dp,1.087e-10_dp,-1.425e-10_dp,-4.64e-11_dp,&
      -2.44e-11_dp,-3.59e-11_dp,3.94e-11_dp,-2.82e-11_dp,8.81e-11_dp,-1.49e-11_dp,-4.92e-11_dp,1.511e-10_dp,-4.2e-11_dp,&
      -8.83e-11_dp,-2.96e-11_dp,9.19e-11_dp,-1.281e-10_dp,2*0, &
    -2.5e-12_dp,2.6e-12_dp,-1.7e-12_dp,7e-13_dp,1.14e-11_dp,-1.05e-11_dp,2.17e-11_dp,-2.71e-11_dp,-1.45e-11_dp,&
      -5.7e-12_dp,-1.36e-11_dp,9e-13_dp,-1.86e-11_dp,1.67e-11_dp,-8.5e-12_dp,-1.22e-11_dp,2.22e-11_dp,-5.1e-12_dp,&
      -4.25e-11_dp,-9.6e-12_dp,1.78e-11_dp,-2.52e-11_dp,2*0, &
    0,5e-13_dp,2e-13_dp,6e-13_dp,1.3e-12_dp,-2.7e-12_dp,4.3e-12_dp,-5.1e-12_dp,-2.4e-12_dp,-1.1e-12_dp,2.6e-12_dp,&
      -9e-13_dp,-2.1e-12_dp,4.7e-12_dp,-2e-13_dp,-2.4e-12_dp,1.42e-11_dp,-5e-13_dp,-4.5e-12_dp,-1.9e-12_dp,4.4e-12_dp,&
      -4.9e-12_dp,2*0, &
    -1e-13_dp,1e-13_dp,-1e-13_dp,1e-13_dp,5e-13_dp,-4e-13_dp,8e-13_dp,-9e-13_dp,-6e-13_dp,-2e-13_dp,-3e-13_dp,&
      -3e-13_dp,-1e-12_dp,8e-13_dp,-3e-13_dp,-5e-13_dp,7e-13_dp,0,-2.5e-12_dp,-5e-13_dp,7e-13_dp,-9e-13_dp,2*0, &
    -3.712726e-7_dp,9.76723e-7_dp,-1.276162e-7_dp,4.726055e-7_dp,2.476882e-7_dp,-1.0791331e-6_dp,1.078333e-7_dp,&
      -2.1066416e-6_dp,-2.40606e-7_dp,-4.11834e-7_dp,-6.30443e-7_dp,1.9733083e-6_dp,-1.024003e-7_dp,4.866921e-7_dp,&
      -6.14988e-8_dp,-4.456853e-7_dp,-2.882619e-7_dp,-9.684148e-7_dp,-6.12778e-8_dp,-6.152736e-7_dp,7.1606e-8_dp,&
      -1.2974245e-6_dp,2*0, &
    -5.024554e-7_dp,1.2047172e-6_dp,-1.664467e-7_dp,4.837244e-7_dp,3.443617e-7_dp,-1.2022717e-6_dp,1.815263e-7_dp,&
      -1.6938861e-6_dp,-3.645907e-7_dp,-3.29802e-7_dp,-8.687588e-7_dp,2.4701896e-6_dp,-1.531397e-7_dp,5.756155e-7_dp,&
      -9.51161e-8_dp,-5.006386e-7_dp,-4.024785e-7_dp,-1.5012055e-6_dp,-9.59399e-8_dp,-2.754511e-7_dp,1.183239e-7_dp,&
      -5.807657e-7_dp,2*0, &
    -1.579234e-7_dp,2.841368e-7_dp,-5.35569e-8_dp,1.237619e-7_dp,1.33946e-7_dp,-3.046191e-7_dp,1.077987e-7_dp,&
      -4.635263e-7_dp,-1.735298e-7_dp,-9.22867e-8_dp,-3.012218e-7_dp,6.175816e-7_dp,-7.69828e-8_dp,2.010319e-7_dp,&
      -5.04159e-8_dp,-1.724356e-7_dp,-1.461381e-7_dp,-2.451391e-7_dp,-5.26098e-8_dp,-1.756278e-7_dp,6.66982e-8_dp,&
      -2.361576e-7_dp,2*0, &
    -3.39338e-8_dp,5.51191e-8_dp,-1.78711e-8_dp,3.61872e-8_dp,4.52456e-8_dp,-6.94637e-8_dp,4.49095e-8_dp,&
      -1.073058e-7_dp,-6.19876e-8_dp,-2.7288e-8_dp,-8.38874e-8_dp,1.217914e-7_dp,-3.25769e-8_dp,6.31067e-8_dp,&
      -2.03332e-8_dp,-5.25548e-8_dp,-4.06078e-8_dp,-6.95474e-8_dp,-2.27316e-8_dp,-2.89651e-8_dp,2.60572e-8_dp,&
      -7.23764e-8_dp,2*0, &
    -8.4419e-9_dp,1.08038e-8_dp,-4.217e-9_dp,9.393e-9_dp,1.03458e-8_dp,-1.71778e-8_dp,1.34191e-8_dp,-2.25792e-8_dp,&
      -1.56917e-8_dp,-6.2763e-9_dp,-2.38275e-8_dp,1.786e-8_dp,-8.621e-9_dp,1.79101e-8_dp,-4.3415e-9_dp,-1.37859e-8_dp,&
      -7.7653e-9_dp,-1.52478e-8_dp,-7.6699e-9_dp,-5.7896e-9_dp,7.7786e-9_dp,-1.79479e-8_dp,2*0, &
    -1.5064e-9_dp,2.0629e-9_dp,-1.268e-9_dp,1.9315e-9_dp,2.7863e-9_dp,-3.4129e-9_dp,3.1999e-9_dp,-4.4588e-9_dp,&
      -3.8825e-9_dp,-1.4435e-9_dp,-3.2234e-9_dp,1.6608e-9_dp,-2.854e-9_dp,4.6084e-9_dp,-8.971e-10_dp,-3.2298e-9_dp,&
      1.661e-9_dp,-2.3127e-9_dp,-3.8498e-9_dp,-1.6982e-9_dp,2.1705e-9_dp,-3.9613e-9_dp,2*0, &
    -3.076e-10_dp,3.87e-10_dp,-2.491e-10_dp,4.276e-10_dp,5.228e-10_dp,-7.498e-10_dp,7.014e-10_dp,-8.401e-10_dp,&
      -7.775e-10_dp,-2.895e-10_dp,-3.982e-10_dp,-1.38e-11_dp,-7.213e-10_dp,1.0892e-9_dp,-1.2e-10_dp,-6.876e-10_dp,&
      9.837e-10_dp,-2.909e-10_dp,-1.2363e-9_dp,-4.301e-10_dp,5.699e-10_dp,-8.059e-10_dp,2*0, &
    -5.79e-11_dp,7.17e-11_dp,-6.16e-11_dp,8.05e-11_dp,1.259e-10_dp,-1.374e-10_dp,1.399e-10_dp,-1.524e-10_dp,&
      -1.695e-10_dp,-5.97e-11_dp,-1.05e-11_dp,-5.75e-11_dp,-1.831e-10_dp,2.246e-10_dp,-3.05e-11_dp,-1.429e-10_dp,&
      3.129e-10_dp,-2.74e-11_dp,-3.26e-10_dp,-1.028e-10_dp,1.238e-10_dp,-1.551e-10_dp,2*0, &
    -9.9e-12_dp,1.31e-11_dp,-1.06e-11_dp,1.68e-11_dp,2.1e-11_dp,-2.83e-11_dp,2.72e-11_dp,-2.68e-11_dp,-3.07e-11_dp,&
      -1.12e-11_dp,1.11e-11_dp,-1.94e-11_dp,-3.56e-11_dp,4.82e-11_dp,-1.7e-12_dp,-2.76e-11_dp,8.02e-11_dp,-5e-13_dp,&
      -6.78e-11_dp,-2.13e-11_dp,2.68e-11_dp,-2.88e-11_dp,2*0, &
    -2.1e-12_dp,2.4e-12_dp,-2.5e-12_dp,3e-12_dp,4.8e-12_dp,-4.9e-12_dp,5e-12_dp,-4.6e-12_dp,-6.2e-12_dp,-2.2e-12_dp,&
      1.9e-12_dp,-4.9e-12_dp,-8.5e-12_dp,8.9e-12_dp,-1e-12_dp,-5.4e-12_dp,1.47e-11_dp,6e-13_dp,-1.62e-11_dp,&
      -4.6e-12_dp,5e-12_dp,-5.1e-12_dp,2*0, &
    -3e-13_dp,4e-13_dp,-4e-13_dp,6e-13_dp,8e-13_dp,-1e-12_dp,9e-13_dp,-8e-13_dp,-1.1e-12_dp,-4e-13_dp,1.1e-12_dp,&
      -1.1e-12_dp,-1.4e-12_dp,1.8e-12_dp,0,-1e-12_dp,4.1e-12_dp,2e-13_dp,-2.5e-12_dp,-9e-13_dp,1e-12_dp,-9e-13_dp,2*0, &
    -1.042294e-7_dp,3.150634e-7_dp,-6.78649e-8_dp,2.355199e-7_dp,1.313603e-7_dp,-4.431918e-7_dp,2.38553e-8_dp,&
      -3.638937e-7_dp,-1.159596e-7_dp,-1.263945e-7_dp,-1.962394e-7_dp,6.018894e-7_dp,-5.83971e-8_dp,1.940843e-7_dp,&
      -2.64186e-8_dp,-1.551561e-7_dp,-9.17113e-8_dp,-2.394276e-7_dp,-4.40778e-8_dp,-1.810406e-7_dp,1.51852e-8_dp,&
      -2.574175e-7_dp,2*0, &
    -1.472727e-7_dp,3.686013e-7_dp,-9.24064e-8_dp,2.194867e-7_dp,1.798442e-7_dp,-4.26436e-7_dp,3.87247e-8_dp,&
      -2.281507e-7_dp,-1.674106e-7_dp,-8.87886e-8_dp,-2.752042e-7_dp,6.86819e-7_dp,-8.45226e-8_dp,2.033861e-7_dp,&
      -3.6337e-8_dp,-1.703076e-7_dp,-1.267036e-7_dp,-3.983542e-7_dp,-6.6683e-8_dp,-4.11305e-8_dp,2.42476e-8_dp,&
      -7.15074e-8_dp,2*0, &
    -5.16387e-8_dp,7.91786e-8_dp,-3.07303e-8_dp,4.85232e-8_dp,5.88914e-8_dp,-7.7489e-8_dp,2.06411e-8_dp,-4.95106e-8_dp,&
      -6.49365e-8_dp,-2.38794e-8_dp,-9.31727e-8_dp,1.196314e-7_dp,-3.48612e-8_dp,6.35514e-8_dp,-1.22965e-8_dp,&
      -5.46492e-8_dp,-3.93134e-8_dp,-4.67328e-8_dp,-3.11104e-8_dp,-3.94395e-8_dp,1.2356e-8_dp,-3.1349e-8_dp,2*0, &
    -1.03692e-8_dp,1.35824e-8_dp,-7.6424e-9_dp,1.32335e-8_dp,1.26197e-8_dp,-1.67281e-8_dp,7.2376e-9_dp,-8.6649e-9_dp,&
      -1.64134e-8_dp,-5.6923e-9_dp,-1.71354e-8_dp,1.43332e-8_dp,-1.08255e-8_dp,1.75212e-8_dp,-2.7346e-9_dp,&
      -1.35961e-8_dp,-4.3484e-9_dp,-1.31892e-8_dp,-1.08674e-8_dp,-4.2112e-9_dp,4.1638e-9_dp,-7.8985e-9_dp,2*0, &
    -2.0982e-9_dp,2.5816e-9_dp,-1.7744e-9_dp,2.7672e-9_dp,2.6947e-9_dp,-3.4954e-9_dp,1.7584e-9_dp,-1.2123e-9_dp,&
      -3.535e-9_dp,-1.1785e-9_dp,-3.1747e-9_dp,8.804e-10_dp,-2.6461e-9_dp,4.2744e-9_dp,-4.066e-10_dp,-2.9955e-9_dp,&
      5.189e-10_dp,-1.8789e-9_dp,-3.1747e-9_dp,-1.2039e-9_dp,1.1037e-9_dp,-1.5116e-9_dp,2*0, &
    -3.855e-10_dp,4.81e-10_dp,-3.824e-10_dp,5.395e-10_dp,5.698e-10_dp,-6.6e-10_dp,3.433e-10_dp,-1.072e-10_dp,&
      -7.169e-10_dp,-2.327e-10_dp,-2.476e-10_dp,-1.643e-10_dp,-6.782e-10_dp,9.32e-10_dp,-5.03e-11_dp,-6.066e-10_dp,&
      7.321e-10_dp,-1.848e-10_dp,-1.0159e-9_dp,-3.167e-10_dp,2.863e-10_dp,-2.295e-10_dp,2*0, &
    -7.23e-11_dp,8.83e-11_dp,-7.41e-11_dp,1.049e-10_dp,1.047e-10_dp,-1.251e-10_dp,5.8e-11_dp,8.1e-12_dp,-1.299e-10_dp,&
      -4.21e-11_dp,7.4e-12_dp,-8.04e-11_dp,-1.479e-10_dp,1.88e-10_dp,-1e-13_dp,-1.145e-10_dp,2.309e-10_dp,-5.1e-12_dp,&
      -2.477e-10_dp,-7.08e-11_dp,6.2e-11_dp,-2.35e-11_dp,2*0, &
    -1.32e-11_dp,1.6e-11_dp,-1.48e-11_dp,1.93e-11_dp,2.03e-11_dp,-2.17e-11_dp,8e-12_dp,7.4e-12_dp,-2.34e-11_dp,&
      -7.5e-12_dp,1.08e-11_dp,-2.17e-11_dp,-3.06e-11_dp,3.46e-11_dp,7e-13_dp,-2.07e-11_dp,5.47e-11_dp,3.6e-12_dp,&
      -5.21e-11_dp,-1.45e-11_dp,1.09e-11_dp,6e-13_dp,2*0 /
  data terms(:, 1017:1053) / &
    -2.3e-12_dp,2.9e-12_dp,-2.7e-12_dp,3.6e-12_dp,3.3e-12_dp,-3.8e-12_dp,8e-13_dp,2.6e-12_dp,-3.7e-12_dp,-1.2e-12_dp,&
      3.5e-12_dp,-4.8e-12_dp,-5.5e-12_dp,6.3e-12_dp,6e-13_dp,-3.5e-12_dp,1.12e-11_dp,1.3e-12_dp,-9.4e-12_dp,&
      -2.7e-12_dp,1.7e-12_dp,1.2e-12_dp,2*0, &
    -4e-13_dp,5e-13_dp,-5e-13_dp,6e-13_dp,6e-13_dp,-6e-13_dp,0,7e-13_dp,-6e-13_dp,-2e-13_dp,7e-13_dp,-1e-12_dp,&
      -1e-12_dp,1e-12_dp,1e-13_dp,-6e-13_dp,1.8e-12_dp,3e-13_dp,-1.7e-12_dp,-5e-13_dp,2e-13_dp,4e-13_dp,2*0, &
    -7.3915e-9_dp,1.95086e-8_dp,-5.9259e-9_dp,1.64831e-8_dp,1.0362e-8_dp,-2.71003e-8_dp,4.654e-10_dp,8.444e-9_dp,&
      -8.3157e-9_dp,-5.2926e-9_dp,-1.30704e-8_dp,3.32336e-8_dp,-4.7292e-9_dp,1.20311e-8_dp,-1.5707e-9_dp,-8.8784e-9_dp,&
      -5.6398e-9_dp,-1.02751e-8_dp,-4.0037e-9_dp,-5.0361e-9_dp,3.432e-10_dp,4.1444e-9_dp,2*0, &
    -1.084e-8_dp,2.43432e-8_dp,-8.4977e-9_dp,1.84509e-8_dp,1.45871e-8_dp,-2.92037e-8_dp,6.411e-10_dp,1.60485e-8_dp,&
      -1.20232e-8_dp,-4.6315e-9_dp,-1.85713e-8_dp,3.86792e-8_dp,-6.9736e-9_dp,1.39557e-8_dp,-2.054e-9_dp,-1.10182e-8_dp,&
      -7.6827e-9_dp,-1.65275e-8_dp,-6.1836e-9_dp,-1.665e-10_dp,4.731e-10_dp,9.6011e-9_dp,2*0, &
    -4.2876e-9_dp,6.6215e-9_dp,-3.2921e-9_dp,5.3755e-9_dp,5.1561e-9_dp,-6.623e-9_dp,1.302e-10_dp,7.3985e-9_dp,&
      -4.5724e-9_dp,-1.3136e-9_dp,-6.3931e-9_dp,6.8345e-9_dp,-2.9465e-9_dp,4.5642e-9_dp,-4.977e-10_dp,-3.7447e-9_dp,&
      -2.0806e-9_dp,-2.8354e-9_dp,-2.9881e-9_dp,-3.262e-10_dp,1.076e-10_dp,3.7408e-9_dp,2*0, &
    -1.0165e-9_dp,1.3574e-9_dp,-8.95e-10_dp,1.4159e-9_dp,1.118e-9_dp,-1.3705e-9_dp,-1.173e-10_dp,2.5025e-9_dp,&
      -1.0104e-9_dp,-2.433e-10_dp,-9.724e-10_dp,2.972e-10_dp,-8.607e-10_dp,1.1588e-9_dp,1.55e-11_dp,-8.544e-10_dp,&
      8.28e-11_dp,-4.227e-10_dp,-1.0243e-9_dp,1.237e-10_dp,-5.89e-11_dp,1.3974e-9_dp,2*0, &
    -2.123e-10_dp,2.75e-10_dp,-2.103e-10_dp,2.951e-10_dp,2.185e-10_dp,-2.41e-10_dp,-1.061e-10_dp,7.142e-10_dp,&
      -1.613e-10_dp,-2.97e-11_dp,-6.31e-11_dp,-1.458e-10_dp,-1.904e-10_dp,2.272e-10_dp,4.3e-11_dp,-1.463e-10_dp,&
      1.757e-10_dp,1.58e-11_dp,-2.677e-10_dp,2.37e-11_dp,-5.29e-11_dp,4.531e-10_dp,2*0, &
    -4.13e-11_dp,5.33e-11_dp,-4.25e-11_dp,5.76e-11_dp,3.6e-11_dp,-3.64e-11_dp,-4.59e-11_dp,1.83e-10_dp,-1.52e-11_dp,&
      0,2.48e-11_dp,-5.36e-11_dp,-3.62e-11_dp,3.13e-11_dp,1.69e-11_dp,-1.76e-11_dp,6.61e-11_dp,2.28e-11_dp,&
      -5.84e-11_dp,6.7e-12_dp,-2.28e-11_dp,1.292e-10_dp,2*0, &
    -7.7e-12_dp,1e-11_dp,-8.1e-12_dp,1.06e-11_dp,4.9e-12_dp,-4.3e-12_dp,-1.5e-11_dp,4.36e-11_dp,1.4e-12_dp,&
      1.3e-12_dp,9.6e-12_dp,-1.2e-11_dp,-4.7e-12_dp,1.5e-12_dp,4.9e-12_dp,-4e-13_dp,1.17e-11_dp,7e-12_dp,-6.7e-12_dp,&
      2.7e-12_dp,-8.5e-12_dp,3.35e-11_dp,2*0, &
    -1.4e-12_dp,1.8e-12_dp,-1.4e-12_dp,1.9e-12_dp,4e-13_dp,-2e-13_dp,-4.2e-12_dp,9.8e-12_dp,1.2e-12_dp,6e-13_dp,&
      2.2e-12_dp,-2.1e-12_dp,-1e-13_dp,-9e-13_dp,1.2e-12_dp,6e-13_dp,6e-13_dp,1.6e-12_dp,7e-13_dp,1e-12_dp,&
      -2.7e-12_dp,8.1e-12_dp,2*0, &
    -3e-13_dp,3e-13_dp,-2e-13_dp,3e-13_dp,0,1e-13_dp,-1e-12_dp,2.1e-12_dp,4e-13_dp,2e-13_dp,4e-13_dp,-3e-13_dp,&
      2e-13_dp,-4e-13_dp,3e-13_dp,3e-13_dp,-4e-13_dp,3e-13_dp,7e-13_dp,3e-13_dp,-8e-13_dp,1.8e-12_dp,2*0, &
    -3.415e-10_dp,6.31e-11_dp,-4.033e-10_dp,2.855e-10_dp,4.679e-10_dp,3.089e-10_dp,-2.312e-10_dp,6.9587e-9_dp,&
      -2.089e-10_dp,6.235e-10_dp,-3.228e-10_dp,-8.372e-10_dp,-2.325e-10_dp,-7.33e-11_dp,3.44e-11_dp,1.835e-10_dp,&
      -1.41e-11_dp,8.937e-10_dp,-2.768e-10_dp,1.5837e-9_dp,-1.335e-10_dp,4.7201e-9_dp,2*0, &
    -5.603e-10_dp,5.67e-10_dp,-6.6e-10_dp,1.1985e-9_dp,7.598e-10_dp,-8.153e-10_dp,-3.982e-10_dp,6.6376e-9_dp,&
      -3.297e-10_dp,1.14e-10_dp,-4.928e-10_dp,-4.712e-10_dp,-3.79e-10_dp,3.936e-10_dp,6.31e-11_dp,-1.762e-10_dp,&
      8.2e-12_dp,1.7888e-9_dp,-4.583e-10_dp,4.316e-10_dp,-2.29e-10_dp,3.2237e-9_dp,2*0, &
    -3.033e-10_dp,5.29e-10_dp,-3.478e-10_dp,6.518e-10_dp,3.828e-10_dp,-6.412e-10_dp,-2.555e-10_dp,2.2845e-9_dp,&
      -1.457e-10_dp,1.4e-12_dp,-1.957e-10_dp,1.75e-10_dp,-1.939e-10_dp,2.091e-10_dp,5.22e-11_dp,-1.339e-10_dp,&
      6.29e-11_dp,-1.388e-10_dp,-2.523e-10_dp,4.939e-10_dp,-1.456e-10_dp,1.29e-9_dp,2*0, &
    -1.049e-10_dp,1.574e-10_dp,-1.135e-10_dp,1.66e-10_dp,1.074e-10_dp,-1.292e-10_dp,-1.242e-10_dp,6.538e-10_dp,&
      -2.13e-11_dp,1.1e-11_dp,-1.25e-11_dp,-6.27e-11_dp,-5.62e-11_dp,4.09e-11_dp,3.44e-11_dp,-2.63e-11_dp,6.32e-11_dp,&
      6.32e-11_dp,-8.76e-11_dp,7.75e-11_dp,-7.05e-11_dp,4.177e-10_dp,2*0, &
    -2.48e-11_dp,3.47e-11_dp,-2.7e-11_dp,3.68e-11_dp,1.83e-11_dp,-1.9e-11_dp,-4.73e-11_dp,1.659e-10_dp,7.1e-12_dp,&
      6.4e-12_dp,1.95e-11_dp,-3.4e-11_dp,-9e-12_dp,-1.6e-12_dp,1.42e-11_dp,2.1e-12_dp,2.73e-11_dp,2.11e-11_dp,&
      -1.77e-11_dp,2.16e-11_dp,-2.75e-11_dp,1.188e-10_dp,2*0, &
    -5.1e-12_dp,7.1e-12_dp,-5.5e-12_dp,7.4e-12_dp,1.9e-12_dp,-1.7e-12_dp,-1.49e-11_dp,3.86e-11_dp,4.9e-12_dp,&
      2.4e-12_dp,7.9e-12_dp,-8e-12_dp,3e-13_dp,-4.2e-12_dp,4.3e-12_dp,2.9e-12_dp,4.5e-12_dp,6.1e-12_dp,2e-13_dp,&
      5.4e-12_dp,-9.2e-12_dp,3.05e-11_dp,2*0, &
    -1e-12_dp,1.4e-12_dp,-1e-12_dp,1.4e-12_dp,-1e-13_dp,1e-13_dp,-4.1e-12_dp,8.4e-12_dp,1.8e-12_dp,7e-13_dp,&
      1.8e-12_dp,-1.2e-12_dp,8e-13_dp,-1.9e-12_dp,1.1e-12_dp,1.1e-12_dp,-6e-13_dp,1.3e-12_dp,1.8e-12_dp,1.4e-12_dp,&
      -2.8e-12_dp,7.2e-12_dp,2*0, &
    -2e-13_dp,3e-13_dp,-2e-13_dp,2e-13_dp,-1e-13_dp,1e-13_dp,-1e-12_dp,1.7e-12_dp,5e-13_dp,2e-13_dp,3e-13_dp,&
      -1e-13_dp,3e-13_dp,-6e-13_dp,2e-13_dp,3e-13_dp,-7e-13_dp,2e-13_dp,8e-13_dp,4e-13_dp,-7e-13_dp,1.6e-12_dp,2*0, &
    -1.109e-10_dp,2.09e-10_dp,-1.128e-10_dp,2.237e-10_dp,1.715e-10_dp,-2.877e-10_dp,-1.93e-11_dp,6.978e-10_dp,&
      -1.204e-10_dp,-2.1e-12_dp,-1.689e-10_dp,2.666e-10_dp,-8.03e-11_dp,1.332e-10_dp,-1.51e-11_dp,-8.82e-11_dp,&
      -6.06e-11_dp,-2.31e-11_dp,-7.66e-11_dp,1.037e-10_dp,-1.18e-11_dp,4.753e-10_dp,2*0, &
    -1.675e-10_dp,3.067e-10_dp,-1.702e-10_dp,3.457e-10_dp,2.517e-10_dp,-4.377e-10_dp,-3.48e-11_dp,6.941e-10_dp,&
      -1.77e-10_dp,-5.22e-11_dp,-2.404e-10_dp,3.555e-10_dp,-1.221e-10_dp,2.069e-10_dp,-1.79e-11_dp,-1.535e-10_dp,&
      -7.81e-11_dp,-1.2e-12_dp,-1.213e-10_dp,3.26e-11_dp,-2.15e-11_dp,3.594e-10_dp,2*0, &
    -7.28e-11_dp,1.165e-10_dp,-7.53e-11_dp,1.32e-10_dp,1.005e-10_dp,-1.502e-10_dp,-2.49e-11_dp,2.3e-10_dp,&
      -6.97e-11_dp,-2.01e-11_dp,-8.07e-11_dp,8.08e-11_dp,-5.49e-11_dp,7.62e-11_dp,-7e-13_dp,-6.09e-11_dp,-1.26e-11_dp,&
      -4.92e-11_dp,-6.14e-11_dp,4.2e-11_dp,-1.55e-11_dp,1.321e-10_dp,2*0, &
    -1.98e-11_dp,2.75e-11_dp,-2.22e-11_dp,3.37e-11_dp,2.42e-11_dp,-3.16e-11_dp,-1.35e-11_dp,5.96e-11_dp,-1.48e-11_dp,&
      -3.7e-12_dp,-7.9e-12_dp,-6e-12_dp,-1.58e-11_dp,1.85e-11_dp,3.4e-12_dp,-1.43e-11_dp,8.6e-12_dp,1e-13_dp,&
      -2.07e-11_dp,6.3e-12_dp,-8.4e-12_dp,4.06e-11_dp,2*0, &
    -4.3e-12_dp,5.7e-12_dp,-5.1e-12_dp,7.2e-12_dp,4.5e-12_dp,-5.7e-12_dp,-5.4e-12_dp,1.29e-11_dp,-1.7e-12_dp,&
      -4e-13_dp,2.2e-12_dp,-4.7e-12_dp,-3.1e-12_dp,2.9e-12_dp,1.7e-12_dp,-2.2e-12_dp,4.6e-12_dp,1.3e-12_dp,-4.7e-12_dp,&
      1.3e-12_dp,-3.4e-12_dp,1.07e-11_dp,2*0, &
    -8e-13_dp,1.1e-12_dp,-1e-12_dp,1.4e-12_dp,7e-13_dp,-1e-12_dp,-1.6e-12_dp,2.3e-12_dp,0,0,1.1e-12_dp,-9e-13_dp,&
      -4e-13_dp,2e-13_dp,5e-13_dp,-2e-13_dp,9e-13_dp,4e-13_dp,-5e-13_dp,3e-13_dp,-1.1e-12_dp,2.4e-12_dp,2*0, &
    0,-1.03e-11_dp,-5.4e-12_dp,2.5e-12_dp,5.9e-12_dp,6.5e-12_dp,-3.5e-12_dp,5.79e-11_dp,-2.4e-12_dp,7.8e-12_dp,&
      3.1e-12_dp,-2.78e-11_dp,-3e-12_dp,-2.4e-12_dp,6e-13_dp,2.5e-12_dp,2.9e-12_dp,1.55e-11_dp,-3.7e-12_dp,2.23e-11_dp,&
      -2.6e-12_dp,4.59e-11_dp,2*0, &
    -3e-13_dp,-8e-12_dp,-8.8e-12_dp,1.62e-11_dp,9.5e-12_dp,-1.14e-11_dp,-6e-12_dp,3.39e-11_dp,-3.8e-12_dp,-9e-13_dp,&
      5.2e-12_dp,-2.84e-11_dp,-4.8e-12_dp,4.5e-12_dp,1e-12_dp,-3e-12_dp,4.9e-12_dp,2.98e-11_dp,-6.1e-12_dp,3e-12_dp,&
      -4.4e-12_dp,1.66e-11_dp,2*0, &
    -5e-13_dp,7e-13_dp,-4.5e-12_dp,8.6e-12_dp,4.7e-12_dp,-9.6e-12_dp,-3.6e-12_dp,1.8e-12_dp,-1.7e-12_dp,-1.3e-12_dp,&
      3.3e-12_dp,-5.3e-12_dp,-2.4e-12_dp,2.4e-12_dp,7e-13_dp,-2.3e-12_dp,3.1e-12_dp,-1.6e-12_dp,-3.2e-12_dp,5.4e-12_dp,&
      -2.6e-12_dp,3.3e-12_dp,2*0, &
    -2e-13_dp,2e-13_dp,-1.4e-12_dp,1.9e-12_dp,1.2e-12_dp,-2.1e-12_dp,-1.5e-12_dp,-2.8e-12_dp,-3e-13_dp,-4e-13_dp,&
      1.8e-12_dp,-2.4e-12_dp,-6e-13_dp,5e-13_dp,4e-13_dp,-6e-13_dp,1.4e-12_dp,7e-13_dp,-9e-13_dp,1e-13_dp,-1.1e-12_dp,&
      -3e-13_dp,2*0, &
    0,0,-3e-13_dp,4e-13_dp,2e-13_dp,-4e-13_dp,-4e-13_dp,-1.7e-12_dp,0,-1e-13_dp,7e-13_dp,-4e-13_dp,-1e-13_dp,0,&
      1e-13_dp,-1e-13_dp,3e-13_dp,0,-1e-13_dp,-1e-13_dp,-4e-13_dp,-6e-13_dp,2*0, &
    8e-13_dp,-6e-13_dp,-1e-13_dp,1.1e-12_dp,4e-13_dp,-2.8e-12_dp,2e-13_dp,-1.5e-11_dp,-5e-13_dp,-1.5e-12_dp,&
      8e-13_dp,7e-13_dp,-2e-13_dp,1e-12_dp,-2e-13_dp,-1.1e-12_dp,2e-13_dp,-1.3e-12_dp,0,-2.3e-12_dp,0,-9e-12_dp,2*0, &
    1.4e-12_dp,-2e-12_dp,0,3e-13_dp,3e-13_dp,-2e-12_dp,4e-13_dp,-1.77e-11_dp,-7e-13_dp,-1.1e-12_dp,1.6e-12_dp,&
      -8e-13_dp,-1e-13_dp,7e-13_dp,-3e-13_dp,-1e-12_dp,4e-13_dp,-2.5e-12_dp,0,-1e-12_dp,0,-8.4e-12_dp,2*0, &
    9e-13_dp,-1.7e-12_dp,2e-13_dp,-5e-13_dp,-2e-13_dp,2e-13_dp,3e-13_dp,-7.8e-12_dp,-2e-13_dp,-4e-13_dp,1.1e-12_dp,&
      -1.7e-12_dp,0,0,-1e-13_dp,-2e-13_dp,3e-13_dp,1e-13_dp,1e-13_dp,-9e-13_dp,0,-4e-12_dp,2*0, &
    4e-13_dp,-6e-13_dp,1e-13_dp,-2e-13_dp,-1e-13_dp,1e-13_dp,2e-13_dp,-2.8e-12_dp,0,-1e-13_dp,4e-13_dp,-5e-13_dp,&
      0,0,0,-1e-13_dp,1e-13_dp,-1e-13_dp,1e-13_dp,-3e-13_dp,0,-1.6e-12_dp,2*0, &
    6e-13_dp,-1.5e-12_dp,4e-13_dp,-1e-12_dp,-7e-13_dp,1.5e-12_dp,0,-2.2e-12_dp,5e-13_dp,2e-13_dp,1e-12_dp,&
      -2.2e-12_dp,3e-13_dp,-7e-13_dp,1e-13_dp,5e-13_dp,4e-13_dp,6e-13_dp,3e-13_dp,0,0,-1.3e-12_dp,2*0, &
    1e-12_dp,-2e-12_dp,6e-13_dp,-1.3e-12_dp,-1e-12_dp,1.9e-12_dp,0,-2.8e-12_dp,8e-13_dp,2e-13_dp,1.6e-12_dp,&
      -2.9e-12_dp,5e-13_dp,-9e-13_dp,1e-13_dp,7e-13_dp,6e-13_dp,9e-13_dp,5e-13_dp,-1e-13_dp,0,-1.5e-12_dp,2*0, &
    5e-13_dp,-8e-13_dp,3e-13_dp,-5e-13_dp,-4e-13_dp,6e-13_dp,0,-1.2e-12_dp,3e-13_dp,1e-13_dp,7e-13_dp,-9e-13_dp,&
      2e-13_dp,-4e-13_dp,0,3e-13_dp,2e-13_dp,3e-13_dp,2e-13_dp,-1e-13_dp,0,-6e-13_dp,2*0 /

  ! lambda <= 1, 0.4 <= w^(1/8) < 0.6; largest error measured 3.2e-12.
  data degrees(:, 1054:1197) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 0, 16, 0, 17, 1, 0, 1, &
    1, 1, 2, 1, 3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 1, 15, 1, 16, 2, 0, 2, 1, 2, 2, 2, 3, &
    2, 4, 2, 5, 2, 6, 2, 7, 2, 8, 2, 9, 2, 10, 2, 11, 2, 12, 2, 13, 2, 14, 2, 15, 3, 0, 3, 1, 3, 2, 3, 3, 3, 4, 3, 5, 3, 6, 3, &
    7, 3, 8, 3, 9, 3, 10, 3, 11, 3, 12, 3, 13, 3, 14, 4, 0, 4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, &
    4, 12, 4, 13, 5, 0, 5, 1, 5, 2, 5, 3, 5, 4, 5, 5, 5, 6, 5, 7, 5, 8, 5, 9, 5, 10, 5, 11, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, &
    6, 6, 6, 7, 6, 8, 6, 9, 6, 10, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, 7, 8, 7, 9, 8, 0, 8, 1, 8, 2, 8, 3, 8, 4, 8, &
    5, 8, 6, 8, 7, 8, 8, 9, 0, 9, 1, 9, 2, 9, 3, 9, 4, 9, 5, 9, 6, 9, 7, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 11, 0, 11, 1, &
    11, 2, 11, 3, 11, 4, 12, 0, 12, 1, 12, 2 /
  data terms(:, 1054:1093) / &
    1.1253392935897_dp,-1.1469670646356_dp,.9481829093724_dp,-.3691577516992_dp,.1861746215931_dp,.0909388114941_dp,&
      1.0158511817834_dp,-1.1699763680178_dp,.8133543766013_dp,-.1773236054165_dp,.0085138687691_dp,-1.1159749426065_dp,&
      -.0981883126632_dp,.0774442191248_dp,-.047096702381_dp,-.137025958286_dp,.9545858333715_dp,.1780078075938_dp,&
      .9184787847107_dp,-.5404452564562_dp,1.0072314291781_dp,-.8188474315133_dp,2*0, &
    .0609807924804_dp,-.1602190851998_dp,-.1034745705247_dp,.2064136568692_dp,.2807174525678_dp,-.7212840961163_dp,&
      .0219072201257_dp,.0142827707308_dp,-.2660290367549_dp,.0437431838289_dp,-.1556657362742_dp,.556996812167_dp,&
      -.1433928772337_dp,.4390382664184_dp,-.058504553275_dp,-.0769305306134_dp,-.1239410459729_dp,-.1962523815551_dp,&
      -.1177290500438_dp,.1411661256495_dp,.0097965132529_dp,.3650018189081_dp,2*0, &
    -.0824339253319_dp,.1457332214841_dp,-.0469940102501_dp,-.0090516176628_dp,.0750346621747_dp,.0708473080732_dp,&
      .005978088235_dp,.0025175142518_dp,-.0713900851682_dp,-.0307739956155_dp,-.1780537848801_dp,.3270453166511_dp,&
      -.0391763255798_dp,-.0577961107893_dp,-.0007982860664_dp,-.0681469394633_dp,-.0733372758364_dp,.0641212360155_dp,&
      -.0400551958501_dp,-.0957601797032_dp,.0026841936615_dp,-.0873426186967_dp,2*0, &
    -.0152073687516_dp,-.0054280493343_dp,.0019724834576_dp,.0102126635557_dp,-.0166749518076_dp,-.007821983289_dp,&
      -.0003866969824_dp,.000402202233_dp,.0058477545979_dp,.0008408031273_dp,.002710051148_dp,-.0945331846954_dp,&
      .0006582369657_dp,.0270847977005_dp,.0091900040477_dp,-.0020337009988_dp,.0175654501153_dp,-.0485382577786_dp,&
      -.011007514128_dp,.0347777971328_dp,.0002642512122_dp,.0010077893862_dp,2*0, &
    .0028075556756_dp,-.0003174717612_dp,-.0024970037101_dp,-.0001975967261_dp,.0022279774155_dp,.0016543202425_dp,&
      -.0002647632367_dp,6.03811807e-5_dp,-.0017618284527_dp,-.0002249514473_dp,.0160447444629_dp,-.0026481119606_dp,&
      -.0049381347156_dp,.0003635687275_dp,-.0009888527354_dp,-.0002318429709_dp,.0116608287163_dp,.0102774058719_dp,&
      -.0065338911628_dp,-.0065775439071_dp,.0001958587324_dp,4.82328445e-5_dp,2*0, &
    -7.09761803e-5_dp,-2.94272165e-5_dp,.0001353622616_dp,.0001684222681_dp,-.0004977534186_dp,-.0002360484208_dp,&
      3.23650001e-5_dp,8.6038759e-6_dp,.0003149185927_dp,3.52090578e-5_dp,-.0005315101249_dp,-.0002479413241_dp,&
      .0003079371801_dp,.000245724221_dp,.0003319542356_dp,2.38245459e-5_dp,-.0007306636103_dp,.0001360454606_dp,&
      .000450799026_dp,-8.0616637e-6_dp,2.22008331e-5_dp,2.15936497e-5_dp,2*0, &
    -3.2064714e-6_dp,-3.4403281e-6_dp,-4.91238958e-5_dp,-1.77339953e-5_dp,8.65401295e-5_dp,4.64277951e-5_dp,&
      -1.0283108e-5_dp,1.1598827e-6_dp,-5.64985178e-5_dp,-5.193361e-6_dp,5.27696333e-5_dp,-2.57862206e-5_dp,&
      -9.62815453e-5_dp,-4.70828684e-5_dp,-7.64978838e-5_dp,-7.5395675e-6_dp,5.00180984e-5_dp,1.42612853e-5_dp,&
      -.0001245722955_dp,-2.09497473e-5_dp,-2.23631565e-5_dp,3.9532067e-6_dp,2*0, &
    5.6709398e-6_dp,-4.609198e-7_dp,7.401587e-6_dp,4.4106588e-6_dp,-1.74621069e-5_dp,-6.4809194e-6_dp,1.0778525e-6_dp,&
      1.454127e-7_dp,1.04055847e-5_dp,1.0751954e-6_dp,3.23026185e-5_dp,-2.8019228e-6_dp,2.09989902e-5_dp,1.14597459e-5_dp,&
      1.77912766e-5_dp,1.8674541e-6_dp,4.12452712e-5_dp,1.5868828e-6_dp,3.55702753e-5_dp,3.235655e-6_dp,4.468956e-6_dp,&
      -2.48832e-8_dp,2*0, &
    -1.2568419e-6_dp,-6.70436e-8_dp,-1.7317997e-6_dp,-6.313431e-7_dp,2.8542235e-6_dp,1.2519368e-6_dp,-2.298127e-7_dp,&
      1.62026e-8_dp,-1.5800905e-6_dp,-1.251046e-7_dp,-9.3700173e-6_dp,-3.079985e-7_dp,-5.210223e-6_dp,-2.3074606e-6_dp,&
      -3.6159608e-6_dp,-2.660656e-7_dp,-1.76337038e-5_dp,1.819765e-7_dp,-1.12080315e-5_dp,-7.861614e-7_dp,-1.298417e-6_dp,&
      1.858095e-7_dp,2*0, &
    2.846416e-7_dp,-1.02538e-8_dp,2.954654e-7_dp,1.174644e-7_dp,-5.3036e-7_dp,-1.706388e-7_dp,2.34119e-8_dp,&
      1.3902e-9_dp,2.925735e-7_dp,2.98741e-8_dp,2.5020408e-6_dp,-3.33879e-8_dp,1.1521065e-6_dp,4.123709e-7_dp,&
      6.954848e-7_dp,7.04708e-8_dp,5.1999163e-6_dp,2.11362e-8_dp,3.144641e-6_dp,1.46852e-7_dp,2.919076e-7_dp,&
      -1.24548e-8_dp,2*0, &
    -4.75223e-8_dp,-1.6182e-9_dp,-5.6124e-8_dp,-1.88255e-8_dp,8.21154e-8_dp,3.2781e-8_dp,-3.9377e-9_dp,2.26e-11_dp,&
      -4.08048e-8_dp,-3.0487e-9_dp,-5.021126e-7_dp,-3.461e-9_dp,-2.322557e-7_dp,-7.93542e-8_dp,-1.267351e-7_dp,&
      -8.2828e-9_dp,-1.2548096e-6_dp,2.4547e-9_dp,-7.572527e-7_dp,-2.56709e-8_dp,-7.38012e-8_dp,5.5316e-9_dp,2*0, &
    8.4983e-9_dp,-2.606e-10_dp,9.428e-9_dp,3.0474e-9_dp,-1.45896e-8_dp,-4.4076e-9_dp,4.542e-10_dp,-2.89e-11_dp,&
      7.724e-9_dp,7.978e-10_dp,9.66174e-8_dp,-3.245e-10_dp,4.52602e-8_dp,1.26724e-8_dp,2.19793e-8_dp,2.1876e-9_dp,&
      2.666518e-7_dp,2.817e-10_dp,1.686327e-7_dp,4.8832e-9_dp,1.58983e-8_dp,-3.927e-10_dp,2*0, &
    -1.2381e-9_dp,-4.26e-11_dp,-1.6035e-9_dp,-5.22e-10_dp,2.1853e-9_dp,8.446e-10_dp,-5.15e-11_dp,-9.8e-12_dp,&
      -1.0188e-9_dp,-7.48e-11_dp,-1.65659e-8_dp,-2.35e-11_dp,-8.0354e-9_dp,-2.366e-9_dp,-3.7542e-9_dp,-2.339e-10_dp,&
      -5.2072e-8_dp,3.15e-11_dp,-3.3822e-8_dp,-7.502e-10_dp,-3.3575e-9_dp,1.23e-10_dp,2*0, &
    2.005e-10_dp,-7e-12_dp,2.641e-10_dp,7.74e-11_dp,-3.807e-10_dp,-1.131e-10_dp,9.3e-12_dp,-2.4e-12_dp,1.995e-10_dp,&
      2.09e-11_dp,2.758e-9_dp,-2e-13_dp,1.4313e-9_dp,3.561e-10_dp,6.139e-10_dp,6.22e-11_dp,9.446e-9_dp,3.4e-12_dp,&
      6.4908e-9_dp,1.432e-10_dp,6.393e-10_dp,-7.7e-12_dp,2*0, &
    -2.64e-11_dp,-1.2e-12_dp,-4.21e-11_dp,-1.4e-11_dp,5.6e-11_dp,2.16e-11_dp,-3e-13_dp,-5e-13_dp,-2.52e-11_dp,&
      -1.8e-12_dp,-4.293e-10_dp,4e-13_dp,-2.349e-10_dp,-6.57e-11_dp,-1.014e-10_dp,-6.2e-12_dp,-1.6294e-9_dp,3e-13_dp,&
      -1.1596e-9_dp,-2.05e-11_dp,-1.166e-10_dp,2.2e-12_dp,2*0, &
    4.1e-12_dp,-2e-13_dp,6.9e-12_dp,1.9e-12_dp,-9.7e-12_dp,-2.9e-12_dp,2e-13_dp,-1e-13_dp,5.1e-12_dp,5e-13_dp,&
      6.55e-11_dp,1e-13_dp,3.96e-11_dp,9.5e-12_dp,1.6e-11_dp,1.7e-12_dp,2.674e-10_dp,0,2.025e-10_dp,3.9e-12_dp,&
      2e-11_dp,-1e-13_dp,2*0, &
    -5e-13_dp,0,-1.1e-12_dp,-4e-13_dp,1.4e-12_dp,5e-13_dp,0,0,-6e-13_dp,0,-9.5e-12_dp,0,-6.2e-12_dp,-1.8e-12_dp,&
      -2.6e-12_dp,-2e-13_dp,-4.24e-11_dp,0,-3.35e-11_dp,-5e-13_dp,-3.3e-12_dp,3*0, &
    1e-13_dp,0,2e-13_dp,0,-2e-13_dp,-1e-13_dp,0,0,1e-13_dp,0,1.4e-12_dp,0,1e-12_dp,2e-13_dp,4e-13_dp,0,&
      6.5e-12_dp,0,5.5e-12_dp,1e-13_dp,5e-13_dp,3*0, &
    .0106587517311_dp,-.0408988758359_dp,.0110023125862_dp,-.0402445102292_dp,-.022177050829_dp,.0707050136908_dp,&
      -.002459782558_dp,.0305864023692_dp,.0193075860339_dp,.0176576534476_dp,.0237534979054_dp,-.0768121190734_dp,&
      .0100937327439_dp,-.0302139634991_dp,.004374678567_dp,.0223087784746_dp,.0117675012037_dp,.0250281094818_dp,&
      .0079582279163_dp,.0262792677183_dp,-.001395387115_dp,.0284573104786_dp,2*0, &
    .0156958877556_dp,-.043892931739_dp,.0149476441732_dp,-.0330864472899_dp,-.0298061535317_dp,.0583462959028_dp,&
      -.0038062979194_dp,.0120814330618_dp,.0271123721961_dp,.0099046300491_dp,.0337791300188_dp,-.0775259277098_dp,&
      .0142899218373_dp,-.0277063364337_dp,.0056474064496_dp,.022948672762_dp,.0161630092173_dp,.0468998440618_dp,&
      .0117949080163_dp,.0009031213647_dp,-.0021167065305_dp,.0054649176024_dp,2*0, &
    .0058949703596_dp,-.0071736635623_dp,.0046671133138_dp,-.0055214187238_dp,-.0085296061553_dp,.005790203654_dp,&
      -.0017246818658_dp,.001814025409_dp,.0091987483854_dp,.0024594499261_dp,.0110380910684_dp,-.0052804335852_dp,&
      .0052359119543_dp,-.0075745856114_dp,.0012818455601_dp,.0066855763368_dp,.0043407506501_dp,.0017742756267_dp,&
      .0050766355528_dp,.0045671053035_dp,-.0009106290577_dp,.0028280519189_dp,2*0, &
    .0009584986101_dp,-.0007709582913_dp,.0009005433967_dp,-.0014424514334_dp,-.0010992032497_dp,.0011438794464_dp,&
      -.000431669441_dp,.0002288665794_dp,.0016590707186_dp,.0004165890667_dp,.0009582110066_dp,.0010082821972_dp,&
      .0012939357059_dp,-.0018389315154_dp,-6.8113183e-6_dp,.0013104433008_dp,-.0003236748584_dp,.0008013758752_dp,&
      .0015998174678_dp,.0001811930397_dp,-.0002301751075_dp,.0005468099446_dp,2*0, &
    .0001200961398_dp,-.0001188452341_dp,.0002041720465_dp,-.0002235120788_dp,-.0002222747635_dp,.0001625518132_dp,&
      -6.11417975e-5_dp,2.27972979e-5_dp,.0003033440781_dp,7.70848111e-5_dp,-8.55184009e-5_dp,.0003732497921_dp,&
      .0003044115111_dp,-.000386084787_dp,-2.42182889e-5_dp,.0002285861015_dp,-.0003550818829_dp,-5.25683098e-5_dp,&
      .0004484620611_dp,.0001513034867_dp,-5.44059406e-5_dp,8.80632152e-5_dp,2*0, &
    2.21381291e-5_dp,-1.84626694e-5_dp,3.07237848e-5_dp,-3.9369971e-5_dp,-2.96171978e-5_dp,3.14927726e-5_dp,&
      -8.1977597e-6_dp,1.0504804e-6_dp,4.60134283e-5_dp,1.14750263e-5_dp,-4.09372735e-5_dp,7.77187994e-5_dp,&
      6.04928477e-5_dp,-6.91051987e-5_dp,-8.7853745e-6_dp,3.76546222e-5_dp,-.0001034591363_dp,-2.18852056e-5_dp,&
      .000105231057_dp,3.27541326e-5_dp,-1.51948322e-5_dp,1.26157262e-5_dp,2*0, &
    3.1034632e-6_dp,-2.8797265e-6_dp,5.9633336e-6_dp,-5.8919512e-6_dp,-6.5098432e-6_dp,3.8128221e-6_dp,-6.108217e-7_dp,&
      -2.836148e-7_dp,8.7304939e-6_dp,2.0700031e-6_dp,-1.146004e-5_dp,1.41861225e-5_dp,1.16318773e-5_dp,-1.11246666e-5_dp,&
      -9.75025e-7_dp,6.309282e-6_dp,-2.01486383e-5_dp,-4.7562465e-6_dp,1.89544462e-5_dp,6.2086372e-6_dp,-1.9899813e-6_dp,&
      1.7272552e-6_dp,2*0, &
    4.863729e-7_dp,-4.501849e-7_dp,8.12064e-7_dp,-1.075931e-6_dp,-6.47057e-7_dp,8.054543e-7_dp,-3.77049e-8_dp,&
      -1.206836e-7_dp,1.1712235e-6_dp,2.861928e-7_dp,-1.9693262e-6_dp,2.4438872e-6_dp,1.6796587e-6_dp,-2.0216641e-6_dp,&
      -4.669301e-7_dp,9.617042e-7_dp,-3.1119942e-6_dp,-8.851187e-7_dp,2.8744675e-6_dp,1.0058166e-6_dp,-3.440519e-7_dp,&
      2.221915e-7_dp,2*0, &
    9.55755e-8_dp,-7.04789e-8_dp,1.768237e-7_dp,-1.512516e-7_dp,-1.863408e-7_dp,8.07086e-8_dp,1.75427e-8_dp,&
      -3.15238e-8_dp,2.417922e-7_dp,5.22548e-8_dp,-2.61324e-7_dp,4.076825e-7_dp,3.636947e-7_dp,-2.729757e-7_dp,&
      -9.6927e-9_dp,1.640572e-7_dp,-3.889149e-7_dp,-1.539053e-7_dp,5.708741e-7_dp,1.839595e-7_dp,-1.6603e-8_dp,&
      2.25439e-8_dp,2*0, &
    9.3021e-9_dp,-1.1047e-8_dp,1.9596e-8_dp,-2.90069e-8_dp,-1.20374e-8_dp,1.95622e-8_dp,4.4549e-9_dp,-6.9835e-9_dp,&
      2.9225e-8_dp,6.7522e-9_dp,-8.31478e-8_dp,6.66267e-8_dp,3.3512e-8_dp,-5.61956e-8_dp,-2.03551e-8_dp,2.33045e-8_dp,&
      -1.18672e-7_dp,-2.57795e-8_dp,4.36792e-8_dp,2.59554e-8_dp,-6.626e-9_dp,2.6755e-9_dp,2*0, &
    2.9868e-9_dp,-1.7338e-9_dp,5.2187e-9_dp,-3.8278e-9_dp,-5.1786e-9_dp,1.4921e-9_dp,1.3426e-9_dp,-1.4194e-9_dp,&
      6.5742e-9_dp,1.2669e-9_dp,-1.3398e-9_dp,1.07317e-8_dp,1.17644e-8_dp,-6.2026e-9_dp,5.295e-10_dp,4.1462e-9_dp,&
      5.4259e-9_dp,-4.2178e-9_dp,2.18705e-8_dp,5.0538e-9_dp,1.2337e-9_dp,-2.48e-11_dp,2*0, &
    1.714e-10_dp,-2.726e-10_dp,4.519e-10_dp,-7.727e-10_dp,-1.784e-10_dp,4.495e-10_dp,2.604e-10_dp,-2.731e-10_dp,&
      7.291e-10_dp,1.514e-10_dp,-3.1592e-9_dp,1.7092e-9_dp,3.795e-10_dp,-1.5291e-9_dp,-7.595e-10_dp,5.481e-10_dp,&
      -5.6333e-9_dp,-6.789e-10_dp,-8.904e-10_dp,6.283e-10_dp,-2.044e-10_dp,-1.62e-11_dp,2*0, &
    8.67e-11_dp,-4.3e-11_dp,1.506e-10_dp,-9.61e-11_dp,-1.389e-10_dp,1.99e-11_dp,5.67e-11_dp,-5.05e-11_dp,1.767e-10_dp,&
      2.96e-11_dp,1.383e-10_dp,2.696e-10_dp,3.787e-10_dp,-1.35e-10_dp,3.47e-11_dp,1.03e-10_dp,7.979e-10_dp,&
      -1.079e-10_dp,9.358e-10_dp,1.352e-10_dp,9.76e-11_dp,-1.58e-11_dp,2*0, &
    3.8e-12_dp,-6.8e-12_dp,1.04e-11_dp,-2.04e-11_dp,-1.1e-12_dp,9.5e-12_dp,1.03e-11_dp,-9e-12_dp,1.81e-11_dp,&
      3.2e-12_dp,-1.015e-10_dp,4.21e-11_dp,-4.2e-12_dp,-4.11e-11_dp,-2.52e-11_dp,1.26e-11_dp,-2.335e-10_dp,-1.7e-11_dp,&
      -9.83e-11_dp,1.49e-11_dp,-8.7e-12_dp,-2.9e-12_dp,2*0, &
    2.3e-12_dp,-1.1e-12_dp,4.2e-12_dp,-2.4e-12_dp,-3.6e-12_dp,-1e-13_dp,2e-12_dp,-1.6e-12_dp,4.7e-12_dp,7e-13_dp,&
      6.9e-12_dp,6.5e-12_dp,1.16e-11_dp,-2.9e-12_dp,1.3e-12_dp,2.5e-12_dp,3.85e-11_dp,-2.6e-12_dp,3.63e-11_dp,&
      3.6e-12_dp,4.5e-12_dp,-8e-13_dp,2*0, &
    1e-13_dp,-2e-13_dp,2e-13_dp,-5e-13_dp,1e-13_dp,2e-13_dp,3e-13_dp,-3e-13_dp,4e-13_dp,1e-13_dp,-2.8e-12_dp,&
      1e-12_dp,-4e-13_dp,-1.1e-12_dp,-8e-13_dp,3e-13_dp,-7.9e-12_dp,-4e-13_dp,-4.5e-12_dp,4e-13_dp,-3e-13_dp,&
      -1e-13_dp,2*0, &
    1e-13_dp,0,1e-13_dp,-1e-13_dp,-1e-13_dp,0,1e-13_dp,0,1e-13_dp,0,2e-13_dp,2e-13_dp,3e-13_dp,-1e-13_dp,0,&
      1e-13_dp,1.3e-12_dp,-1e-13_dp,1.2e-12_dp,1e-13_dp,2e-13_dp,3*0, &
    .0021896708477_dp,-.0091498391505_dp,.0026100644794_dp,-.0096583459224_dp,-.0053091212597_dp,.0166980499675_dp,&
      -.0005042076154_dp,.0055623971336_dp,.0046068441199_dp,.0040229939545_dp,.0051978059595_dp,-.0170774811196_dp,&
      .0024291196698_dp,-.0070944187911_dp,.0010420020069_dp,.0051283173518_dp,.0026228254473_dp,.0051658577766_dp,&
      .0019332972157_dp,.0060523245611_dp,-.0002722494823_dp,.0059478660023_dp,2*0, &
    .0032824441406_dp,-.009555380174_dp,.003545161729_dp,-.0077098058089_dp,-.0071071960778_dp,.0132317711284_dp,&
      -.0007635708766_dp,.0013362467108_dp,.0064283181774_dp,.0020920300706_dp,.0074300736749_dp,-.0165335556135_dp,&
      .0034228246209_dp,-.0062775144244_dp,.0013249215924_dp,.0051794733096_dp,.0035973466919_dp,.0101335965176_dp,&
      .0028536014719_dp,-.0001143184744_dp,-.000402086549_dp,.0008868806249_dp,2*0, &
    .0012689683271_dp,-.0014025105741_dp,.0010913603721_dp,-.0011827912673_dp,-.0019687916775_dp,.0009978275909_dp,&
      -.0003173853013_dp,1.74875738e-5_dp,.0021081369117_dp,.0005021472214_dp,.0024041650431_dp,-.0004842783717_dp,&
      .0012197583732_dp,-.0016460558913_dp,.0002639394757_dp,.0014640073001_dp,.000920540418_dp,9.93138071e-5_dp,&
      .0012072378407_dp,.0009763992964_dp,-.0001556163403_dp,.0005112942052_dp,2*0, &
    .0001904074675_dp,-.0001086776332_dp,.0001958016433_dp,-.0003048524351_dp,-.0002092429232_dp,.0001847791905_dp,&
      -6.00180019e-5_dp,-3.64318528e-5_dp,.0003377950035_dp,6.96754501e-5_dp,.0001304270165_dp,.000420237737_dp,&
      .0002818180097_dp,-.0003809021024_dp,-2.69978602e-5_dp,.0002607890752_dp,-.000132958471_dp,.0001154280972_dp,&
      .0003713198136_dp,1.2981289e-5_dp,-2.98053654e-5_dp,7.52974589e-5_dp,2*0, &
    1.71620027e-5_dp,-1.29381652e-5_dp,4.41754746e-5_dp,-4.10872754e-5_dp,-4.11287064e-5_dp,1.61077714e-5_dp,&
      -1.3565515e-6_dp,-1.24106475e-5_dp,5.67460637e-5_dp,1.15730781e-5_dp,-5.27453076e-5_dp,.0001169157746_dp,&
      6.54773626e-5_dp,-7.45028906e-5_dp,-1.09780691e-5_dp,3.9702914e-5_dp,-9.93922373e-5_dp,-3.27834655e-5_dp,&
      .0001031028689_dp,3.27239264e-5_dp,-5.7994334e-6_dp,7.4213626e-6_dp,2*0 /
  data terms(:, 1094:1133) / &
    3.2330198e-6_dp,-1.3994393e-6_dp,5.659603e-6_dp,-6.813887e-6_dp,-3.5853379e-6_dp,3.2022402e-6_dp,1.0313892e-6_dp,&
      -3.0036058e-6_dp,6.8472786e-6_dp,1.1321311e-6_dp,-1.41211712e-5_dp,2.1423095e-5_dp,1.16277195e-5_dp,&
      -1.17566786e-5_dp,-3.1406217e-6_dp,5.4334288e-6_dp,-2.38569647e-5_dp,-8.2958641e-6_dp,2.17744349e-5_dp,&
      6.5177589e-6_dp,-1.7407198e-6_dp,1.397829e-7_dp,2*0, &
    3.072099e-7_dp,-1.187877e-7_dp,1.1044266e-6_dp,-8.129289e-7_dp,-9.588488e-7_dp,-5.01826e-8_dp,4.748835e-7_dp,&
      -6.297699e-7_dp,1.3098678e-6_dp,1.846457e-7_dp,-3.3101528e-6_dp,3.5002865e-6_dp,2.0683173e-6_dp,-1.5153219e-6_dp,&
      -3.298035e-7_dp,7.635216e-7_dp,-3.883786e-6_dp,-1.5174581e-6_dp,3.336413e-6_dp,1.1200167e-6_dp,3.52259e-8_dp,&
      -1.318268e-7_dp,2*0, &
    3.40141e-8_dp,-2.2159e-9_dp,1.10123e-7_dp,-1.47494e-7_dp,-1.6021e-9_dp,2.56196e-8_dp,1.0388e-7_dp,-1.216078e-7_dp,&
      1.051848e-7_dp,4.5656e-9_dp,-4.919879e-7_dp,5.394649e-7_dp,2.100113e-7_dp,-2.598549e-7_dp,-1.443886e-7_dp,&
      7.69978e-8_dp,-4.295688e-7_dp,-2.489553e-7_dp,3.657532e-7_dp,1.476601e-7_dp,1.96197e-8_dp,-4.32872e-8_dp,2*0, &
    9.1374e-9_dp,2.3487e-9_dp,2.88396e-8_dp,-1.2987e-8_dp,-2.20812e-8_dp,-1.54972e-8_dp,2.46473e-8_dp,-2.22084e-8_dp,&
      2.8898e-8_dp,1.0673e-9_dp,-4.88423e-8_dp,7.98765e-8_dp,5.40535e-8_dp,-1.67216e-8_dp,-1.3408e-9_dp,1.09042e-8_dp,&
      -1.19842e-8_dp,-3.85969e-8_dp,7.75827e-8_dp,2.55504e-8_dp,1.78154e-8_dp,-1.11314e-8_dp,2*0, &
    -7.503e-10_dp,8.116e-10_dp,1.296e-9_dp,-2.9229e-9_dp,2.7304e-9_dp,-1.1085e-9_dp,4.4268e-9_dp,-3.8857e-9_dp,&
      8.645e-10_dp,-5.94e-10_dp,-1.89536e-8_dp,1.14248e-8_dp,-5.662e-10_dp,-5.2877e-9_dp,-5.9376e-9_dp,1.162e-10_dp,&
      -1.68463e-8_dp,-5.7646e-9_dp,-4.7948e-9_dp,2.1999e-9_dp,1.8442e-9_dp,-1.9886e-9_dp,2*0, &
    2.996e-10_dp,1.999e-10_dp,7.672e-10_dp,-1.037e-10_dp,-4.779e-10_dp,-8.065e-10_dp,8.794e-10_dp,-6.552e-10_dp,&
      6.105e-10_dp,-7.78e-11_dp,1.0417e-9_dp,1.5752e-9_dp,1.7181e-9_dp,2.279e-10_dp,2.766e-10_dp,4.15e-11_dp,&
      5.4169e-9_dp,-8.358e-10_dp,3.6703e-9_dp,5.206e-10_dp,1.0339e-9_dp,-4.326e-10_dp,2*0, &
    -5.7e-11_dp,4.31e-11_dp,-1.28e-11_dp,-4.88e-11_dp,1.444e-10_dp,-8.22e-11_dp,1.474e-10_dp,-1.065e-10_dp,&
      -2.35e-11_dp,-3.49e-11_dp,-7.155e-10_dp,2.072e-10_dp,-2.278e-10_dp,-1.029e-10_dp,-2.154e-10_dp,-4.58e-11_dp,&
      -1.1342e-9_dp,-1.178e-10_dp,-8.271e-10_dp,1.03e-11_dp,3.82e-11_dp,-6.68e-11_dp,2*0, &
    8.1e-12_dp,8.7e-12_dp,1.99e-11_dp,3.7e-12_dp,-8.6e-12_dp,-3.25e-11_dp,2.65e-11_dp,-1.66e-11_dp,1.17e-11_dp,&
      -4.9e-12_dp,9.46e-11_dp,2.54e-11_dp,5.91e-11_dp,2.21e-11_dp,1.54e-11_dp,-5.1e-12_dp,3.594e-10_dp,-1.61e-11_dp,&
      2.038e-10_dp,1.02e-11_dp,4.65e-11_dp,-1.36e-11_dp,2*0, &
    -2.1e-12_dp,1.7e-12_dp,-1.5e-12_dp,-5e-13_dp,5.7e-12_dp,-3.8e-12_dp,4.2e-12_dp,-2.5e-12_dp,-1.9e-12_dp,&
      -1.4e-12_dp,-2.25e-11_dp,2.7e-12_dp,-1.14e-11_dp,-2e-12_dp,-7e-12_dp,-2.4e-12_dp,-5.52e-11_dp,-2.1e-12_dp,&
      -4.55e-11_dp,-8e-13_dp,-3e-13_dp,-2.1e-12_dp,2*0, &
    2e-13_dp,3e-13_dp,5e-13_dp,3e-13_dp,-1e-13_dp,-1.2e-12_dp,7e-13_dp,-3e-13_dp,2e-13_dp,-2e-13_dp,3.8e-12_dp,&
      2e-13_dp,1.9e-12_dp,9e-13_dp,6e-13_dp,-3e-13_dp,1.5e-11_dp,-3e-13_dp,9e-12_dp,2e-13_dp,1.8e-12_dp,-4e-13_dp,2*0, &
    -1e-13_dp,1e-13_dp,-1e-13_dp,0,2e-13_dp,-1e-13_dp,1e-13_dp,0,-1e-13_dp,-1e-13_dp,-6e-13_dp,0,-4e-13_dp,0,&
      -2e-13_dp,-1e-13_dp,-2e-12_dp,0,-1.8e-12_dp,0,0,-1e-13_dp,2*0, &
    .0001159009259_dp,-.0007972276288_dp,.0002707217566_dp,-.0010642641752_dp,-.0005741101108_dp,.0017677402616_dp,&
      -3.25468451e-5_dp,.0001710088768_dp,.000497281523_dp,.0003880876857_dp,.0004062867771_dp,-.0014685835117_dp,&
      .0002665098801_dp,-.0007363779735_dp,.0001135554902_dp,.0004978303769_dp,.0002251862013_dp,.000316002522_dp,&
      .0002161190093_dp,.0006208468369_dp,-1.266105e-5_dp,.0004651353578_dp,2*0, &
    .0001953586445_dp,-.0007308453221_dp,.0003652664537_dp,-.0007533273878_dp,-.0007567317687_dp,.0011953906479_dp,&
      -4.39018891e-5_dp,-.0002373437328_dp,.0006798093097_dp,.0001399768735_dp,.0005947877186_dp,-.0011685182972_dp,&
      .0003692883013_dp,-.0005654663862_dp,.0001381232532_dp,.000462315646_dp,.0003080164119_dp,.0007938376237_dp,&
      .0003142302569_dp,-.0001125886249_dp,-1.50180573e-5_dp,2.11377806e-5_dp,2*0, &
    8.79598834e-5_dp,-4.26201188e-5_dp,.0001045220253_dp,-7.12864253e-5_dp,-.0001849429845_dp,-3.09130286e-5_dp,&
      -8.8946855e-6_dp,-9.31859387e-5_dp,.0001981819889_dp,2.6644555e-5_dp,.0001844828945_dp,.0002029163267_dp,&
      .000119222945_dp,-.0001221848466_dp,1.60105318e-5_dp,.0001135306528_dp,6.46200752e-5_dp,-9.83731302e-5_dp,&
      .0001250257378_dp,7.93427108e-5_dp,1.141206e-7_dp,2.57295355e-5_dp,2*0, &
    6.535097e-6_dp,1.51748791e-5_dp,1.28562958e-5_dp,-1.71771521e-5_dp,-3.3343683e-6_dp,-1.12122053e-5_dp,&
      5.0737755e-6_dp,-2.25943437e-5_dp,1.73397546e-5_dp,-1.9958026e-6_dp,-1.74490695e-5_dp,.0001023092617_dp,&
      2.07739031e-5_dp,-2.18144837e-5_dp,-1.05986248e-5_dp,1.08716724e-5_dp,-3.11629794e-5_dp,-1.07603432e-5_dp,&
      3.53360906e-5_dp,-7.0566491e-6_dp,3.4799773e-6_dp,-2.5250535e-6_dp,2*0, &
    -2.2499403e-6_dp,4.0797131e-6_dp,2.839446e-6_dp,1.748724e-7_dp,-2.835196e-7_dp,-5.9781067e-6_dp,3.2712416e-6_dp,&
      -4.4926058e-6_dp,1.2180591e-6_dp,-8.56672e-7_dp,-1.5735423e-5_dp,2.09027689e-5_dp,4.6501374e-6_dp,-2.4292422e-6_dp,&
      -2.6242392e-6_dp,-4.766223e-7_dp,-1.50286499e-5_dp,-9.7459558e-6_dp,9.6662365e-6_dp,2.8651692e-6_dp,1.1519948e-6_dp,&
      -1.6369121e-6_dp,2*0, &
    -3.786189e-7_dp,9.049202e-7_dp,-2.11761e-8_dp,2.164133e-7_dp,7.69285e-7_dp,-1.0746367e-6_dp,8.147544e-7_dp,&
      -7.915614e-7_dp,-5.116173e-7_dp,-3.587532e-7_dp,-2.7528704e-6_dp,3.065635e-6_dp,3.659268e-7_dp,1.700633e-7_dp,&
      -6.077822e-7_dp,-5.097293e-7_dp,-2.2324387e-6_dp,-1.7849719e-6_dp,1.3085936e-6_dp,3.846539e-7_dp,2.456487e-7_dp,&
      -4.337847e-7_dp,2*0, &
    -1.175521e-7_dp,1.840763e-7_dp,1.4034e-9_dp,1.237297e-7_dp,8.45344e-8_dp,-3.125091e-7_dp,1.834621e-7_dp,&
      -1.267843e-7_dp,-7.82672e-8_dp,-6.86248e-8_dp,-5.047401e-7_dp,3.866521e-7_dp,1.32748e-8_dp,1.686226e-7_dp,&
      -4.97294e-8_dp,-1.368827e-7_dp,-1.362736e-7_dp,-2.655951e-7_dp,1.7394e-8_dp,3.02998e-8_dp,1.190889e-7_dp,&
      -8.21457e-8_dp,2*0, &
    -2.44188e-8_dp,3.56163e-8_dp,-1.74624e-8_dp,2.22688e-8_dp,4.70219e-8_dp,-4.86804e-8_dp,3.15682e-8_dp,&
      -1.84276e-8_dp,-3.70817e-8_dp,-1.72125e-8_dp,-5.39669e-8_dp,4.13929e-8_dp,-3.21352e-8_dp,3.27673e-8_dp,&
      -2.29177e-8_dp,-3.50541e-8_dp,4.19197e-8_dp,-3.56072e-8_dp,-4.72784e-8_dp,-7.1601e-9_dp,2.21096e-8_dp,&
      -1.3034e-8_dp,2*0, &
    -3.6078e-9_dp,6.6648e-9_dp,-1.4647e-9_dp,6.4455e-9_dp,4.0857e-9_dp,-1.21957e-8_dp,5.7557e-9_dp,-2.3446e-9_dp,&
      -4.305e-9_dp,-2.9008e-9_dp,-1.096e-10_dp,3.1486e-9_dp,-2.6127e-9_dp,1.10177e-8_dp,8.585e-10_dp,-6.4678e-9_dp,&
      2.02651e-8_dp,-4.3809e-9_dp,-5.3237e-9_dp,-1.4883e-9_dp,5.9491e-9_dp,-1.9873e-9_dp,2*0, &
    -1.0597e-9_dp,1.2167e-9_dp,-9.764e-10_dp,1.0125e-9_dp,1.9219e-9_dp,-1.8077e-9_dp,8.37e-10_dp,-2.274e-10_dp,&
      -1.4832e-9_dp,-6.319e-10_dp,-1.773e-9_dp,-5.2e-11_dp,-2.3051e-9_dp,1.383e-9_dp,-8.813e-10_dp,-1.4098e-9_dp,&
      5.363e-10_dp,-4.867e-10_dp,-4.1344e-9_dp,-6.639e-10_dp,6.433e-10_dp,-1.924e-10_dp,2*0, &
    -1.001e-10_dp,2.178e-10_dp,-6.97e-11_dp,2.51e-10_dp,1.508e-10_dp,-4.233e-10_dp,1.31e-10_dp,-3.9e-12_dp,&
      -1.638e-10_dp,-1.014e-10_dp,5.344e-10_dp,-9.53e-11_dp,-4.01e-11_dp,4.306e-10_dp,9.81e-11_dp,-2.296e-10_dp,&
      1.6141e-9_dp,-4.55e-11_dp,2.102e-10_dp,-7.87e-11_dp,2.156e-10_dp,-2.41e-11_dp,2*0, &
    -3.7e-11_dp,3.83e-11_dp,-3.9e-11_dp,3.75e-11_dp,6.73e-11_dp,-6.19e-11_dp,1.56e-11_dp,6.2e-12_dp,-5.13e-11_dp,&
      -2.07e-11_dp,-7.42e-11_dp,-2.89e-11_dp,-1.006e-10_dp,4.29e-11_dp,-3.16e-11_dp,-4.72e-11_dp,-1.261e-10_dp,&
      -2.6e-12_dp,-2.232e-10_dp,-2.57e-11_dp,5.6e-12_dp,1e-12_dp,2*0, &
    -2.9e-12_dp,6.6e-12_dp,-2.6e-12_dp,8.6e-12_dp,5.3e-12_dp,-1.39e-11_dp,1.8e-12_dp,2.4e-12_dp,-5.9e-12_dp,&
      -3.3e-12_dp,2.79e-11_dp,-6.8e-12_dp,2e-12_dp,1.38e-11_dp,4.4e-12_dp,-7.2e-12_dp,7.96e-11_dp,3e-13_dp,2.94e-11_dp,&
      -2.3e-12_dp,7.6e-12_dp,3e-13_dp,2*0, &
    -1.1e-12_dp,1.1e-12_dp,-1.3e-12_dp,1.3e-12_dp,2.2e-12_dp,-2.1e-12_dp,1e-13_dp,7e-13_dp,-1.7e-12_dp,-6e-13_dp,&
      -2.4e-12_dp,-1.4e-12_dp,-3.5e-12_dp,1.1e-12_dp,-1e-12_dp,-1.4e-12_dp,-8.6e-12_dp,1e-13_dp,-9.4e-12_dp,-7e-13_dp,&
      -4e-13_dp,2e-13_dp,2*0, &
    -1e-13_dp,2e-13_dp,-1e-13_dp,3e-13_dp,2e-13_dp,-4e-13_dp,0,2e-13_dp,-2e-13_dp,-1e-13_dp,1e-12_dp,-3e-13_dp,&
      2e-13_dp,4e-13_dp,1e-13_dp,-2e-13_dp,3e-12_dp,0,1.6e-12_dp,0,3e-13_dp,3*0, &
    -3.43714363e-5_dp,4.99309603e-5_dp,-5.0785608e-6_dp,-5.9686997e-6_dp,1.6615929e-6_dp,-4.9004749e-6_dp,&
      4.5063815e-6_dp,-7.90823689e-5_dp,-4.721649e-7_dp,-8.4073682e-6_dp,-4.28258999e-5_dp,9.36198445e-5_dp,&
      2.070462e-7_dp,6.3740528e-6_dp,6.69836e-7_dp,-1.35123325e-5_dp,-1.52012034e-5_dp,-6.01056621e-5_dp,7.18608e-7_dp,&
      2.007874e-6_dp,3.6402655e-6_dp,-2.08159419e-5_dp,2*0, &
    -4.56370075e-5_dp,8.2420136e-5_dp,-8.1622387e-6_dp,2.78470706e-5_dp,6.1551535e-6_dp,-6.74124807e-5_dp,&
      8.0199974e-6_dp,-7.04319469e-5_dp,-4.7014806e-6_dp,-2.30143769e-5_dp,-5.71101346e-5_dp,.0001613982717_dp,&
      -1.6916378e-6_dp,3.22450643e-5_dp,-7.526092e-7_dp,-2.70558387e-5_dp,-2.07047123e-5_dp,-6.94682166e-5_dp,&
      -5.193575e-7_dp,-2.52544449e-5_dp,6.1748783e-6_dp,-3.4291438e-6_dp,2*0, &
    -1.44149884e-5_dp,3.15557495e-5_dp,-5.4471112e-6_dp,1.90571927e-5_dp,9.3657177e-6_dp,-4.17851819e-5_dp,&
      5.3763743e-6_dp,-1.52271195e-5_dp,-8.4958086e-6_dp,-7.5726907e-6_dp,-2.02538499e-5_dp,6.9536231e-5_dp,&
      -4.3014519e-6_dp,1.60511673e-5_dp,-3.0820809e-6_dp,-1.27494651e-5_dp,-8.528294e-6_dp,-3.06560039e-5_dp,&
      -2.691923e-6_dp,-3.9759999e-6_dp,3.6415261e-6_dp,-1.6812909e-6_dp,2*0, &
    -4.1644411e-6_dp,7.8142729e-6_dp,-2.8414074e-6_dp,5.0854918e-6_dp,5.7876144e-6_dp,-9.1268377e-6_dp,2.4382579e-6_dp,&
      -2.2979555e-6_dp,-5.2729639e-6_dp,-2.5498345e-6_dp,-8.2611087e-6_dp,1.47167783e-5_dp,-2.885975e-6_dp,&
      5.3680033e-6_dp,-1.9217409e-6_dp,-4.8131858e-6_dp,-4.0933257e-6_dp,-5.8330748e-6_dp,-1.6956402e-6_dp,&
      -1.9143167e-6_dp,1.373761e-6_dp,-1.0128651e-6_dp,2*0, &
    -1.1858455e-6_dp,1.5601963e-6_dp,-6.431194e-7_dp,1.4092233e-6_dp,1.1935529e-6_dp,-2.1688283e-6_dp,6.767326e-7_dp,&
      -2.20114e-7_dp,-1.278008e-6_dp,-5.40194e-7_dp,-2.530608e-6_dp,1.9468764e-6_dp,-6.762994e-7_dp,1.4786949e-6_dp,&
      -3.182491e-7_dp,-1.2690547e-6_dp,-1.0071411e-6_dp,-1.5616195e-6_dp,-4.456151e-7_dp,-6.35615e-8_dp,3.174884e-7_dp,&
      -1.713971e-7_dp,2*0, &
    -2.056691e-7_dp,2.936108e-7_dp,-1.926328e-7_dp,2.830246e-7_dp,3.157303e-7_dp,-3.840158e-7_dp,1.17497e-7_dp,&
      6.6271e-9_dp,-3.127459e-7_dp,-1.188931e-7_dp,-2.65675e-7_dp,1.383129e-7_dp,-2.321204e-7_dp,3.580628e-7_dp,&
      -5.39064e-8_dp,-2.789988e-7_dp,1.171822e-7_dp,-2.073913e-7_dp,-2.661959e-7_dp,-5.89495e-8_dp,6.64015e-8_dp,&
      -8.2793e-9_dp,2*0, &
    -4.13957e-8_dp,5.31957e-8_dp,-3.47711e-8_dp,6.06356e-8_dp,4.83826e-8_dp,-8.04681e-8_dp,1.76806e-8_dp,1.03114e-8_dp,&
      -5.10269e-8_dp,-2.07333e-8_dp,-2.64223e-8_dp,-7.8776e-9_dp,-5.04796e-8_dp,7.84383e-8_dp,5.038e-10_dp,&
      -5.29904e-8_dp,7.12095e-8_dp,-2.11836e-8_dp,-7.90536e-8_dp,-1.72767e-8_dp,1.73763e-8_dp,5.3971e-9_dp,2*0, &
    -7.5016e-9_dp,9.3688e-9_dp,-8.2572e-9_dp,1.06234e-8_dp,1.18964e-8_dp,-1.29333e-8_dp,1.4734e-9_dp,3.4939e-9_dp,&
      -1.10822e-8_dp,-3.9999e-9_dp,1.8349e-9_dp,-5.6675e-9_dp,-1.26578e-8_dp,1.31319e-8_dp,-1.259e-9_dp,-1.00116e-8_dp,&
      1.99095e-8_dp,-1.4747e-9_dp,-1.82905e-8_dp,-4.3787e-9_dp,1.9909e-9_dp,2.3373e-9_dp,2*0, &
    -1.1745e-9_dp,1.6113e-9_dp,-1.2368e-9_dp,2.1122e-9_dp,1.5012e-9_dp,-2.5947e-9_dp,8.3e-12_dp,9.096e-10_dp,&
      -1.5695e-9_dp,-6.406e-10_dp,1.6567e-9_dp,-1.5108e-9_dp,-1.6518e-9_dp,2.6642e-9_dp,4.014e-10_dp,-1.6605e-9_dp,&
      4.5275e-9_dp,1.7e-11_dp,-2.1812e-9_dp,-6.87e-10_dp,3.379e-10_dp,6.12e-10_dp,2*0, &
    -2.451e-10_dp,2.711e-10_dp,-2.921e-10_dp,3.446e-10_dp,3.852e-10_dp,-3.997e-10_dp,-6.41e-11_dp,2.11e-10_dp,&
      -3.432e-10_dp,-1.168e-10_dp,7.66e-11_dp,-3.225e-10_dp,-4.582e-10_dp,3.467e-10_dp,-5.01e-11_dp,-2.965e-10_dp,&
      2.755e-10_dp,3.17e-11_dp,-6.24e-10_dp,-1.39e-10_dp,-3.31e-11_dp,1.433e-10_dp,2*0, &
    -3.05e-11_dp,4.46e-11_dp,-3.74e-11_dp,6.6e-11_dp,4.33e-11_dp,-7.92e-11_dp,-2.04e-11_dp,4.6e-11_dp,-4.77e-11_dp,&
      -1.79e-11_dp,1.11e-10_dp,-6.27e-11_dp,-2.7e-11_dp,7.19e-11_dp,2.02e-11_dp,-4.54e-11_dp,2.038e-10_dp,7.9e-12_dp,&
      2.99e-11_dp,-1.38e-11_dp,-3e-13_dp,2.7e-11_dp,2*0, &
    -7.1e-12_dp,7.1e-12_dp,-9.2e-12_dp,1.03e-11_dp,1.18e-11_dp,-1.21e-11_dp,-5.6e-12_dp,9.7e-12_dp,-1.1e-11_dp,&
      -3.2e-12_dp,-9e-13_dp,-1.17e-11_dp,-1.36e-11_dp,7e-12_dp,-2.3e-12_dp,-7.9e-12_dp,-1.72e-11_dp,1.4e-12_dp,&
      -2.08e-11_dp,-2.6e-12_dp,-4.6e-12_dp,5e-12_dp,2*0, &
    -7e-13_dp,1.1e-12_dp,-1e-12_dp,1.9e-12_dp,1.3e-12_dp,-2.4e-12_dp,-1.3e-12_dp,2e-12_dp,-1.7e-12_dp,-5e-13_dp,&
      4.4e-12_dp,-2.1e-12_dp,2e-13_dp,1.6e-12_dp,7e-13_dp,-1.2e-12_dp,8.2e-12_dp,2e-13_dp,5e-12_dp,0,-1e-13_dp,&
      8e-13_dp,2*0, &
    -2e-13_dp,2e-13_dp,-3e-13_dp,3e-13_dp,4e-13_dp,-4e-13_dp,-3e-13_dp,4e-13_dp,-4e-13_dp,-1e-13_dp,-1e-13_dp,&
      -4e-13_dp,-3e-13_dp,1e-13_dp,-1e-13_dp,-2e-13_dp,-1.2e-12_dp,0,-7e-13_dp,0,-2e-13_dp,1e-13_dp,2*0 /
  data terms(:, 1134:1173) / &
    -7.9116949e-6_dp,1.88559203e-5_dp,-4.8865374e-6_dp,1.29213918e-5_dp,8.2385865e-6_dp,-2.32632141e-5_dp,&
      9.426587e-7_dp,-9.3350312e-6_dp,-6.721682e-6_dp,-5.8067649e-6_dp,-1.30173542e-5_dp,3.41906479e-5_dp,&
      -3.6575468e-6_dp,1.04984969e-5_dp,-1.3036021e-6_dp,-8.6598677e-6_dp,-5.5123792e-6_dp,-1.37637667e-5_dp,&
      -2.9687513e-6_dp,-5.6089645e-6_dp,6.204589e-7_dp,-4.6109166e-6_dp,2*0, &
    -1.10514251e-5_dp,2.41483869e-5_dp,-6.9311352e-6_dp,1.61674295e-5_dp,1.16903847e-5_dp,-2.86525293e-5_dp,&
      1.516634e-6_dp,-3.4780755e-6_dp,-9.9423962e-6_dp,-5.9348086e-6_dp,-1.79249016e-5_dp,4.25957061e-5_dp,&
      -5.4722497e-6_dp,1.3542004e-5_dp,-1.8406268e-6_dp,-1.10832666e-5_dp,-7.413844e-6_dp,-2.03596807e-5_dp,&
      -4.650557e-6_dp,-2.6399509e-6_dp,9.66717e-7_dp,2.170041e-6_dp,2*0, &
    -3.8335318e-6_dp,6.3625849e-6_dp,-2.6825402e-6_dp,5.0248269e-6_dp,4.4319706e-6_dp,-7.8119432e-6_dp,7.732427e-7_dp,&
      2.987898e-7_dp,-4.1992483e-6_dp,-1.7168643e-6_dp,-5.8251999e-6_dp,9.4765834e-6_dp,-2.4999048e-6_dp,4.6141762e-6_dp,&
      -6.993592e-7_dp,-3.8736567e-6_dp,-2.1081372e-6_dp,-4.3244159e-6_dp,-2.3565703e-6_dp,-1.1154337e-6_dp,4.424047e-7_dp,&
      4.417959e-7_dp,2*0, &
    -8.497067e-7_dp,1.2043118e-6_dp,-7.747127e-7_dp,1.2542121e-6_dp,1.1603295e-6_dp,-1.5628344e-6_dp,2.303425e-7_dp,&
      3.167463e-7_dp,-1.1685376e-6_dp,-4.165222e-7_dp,-1.1043637e-6_dp,1.0090632e-6_dp,-8.28228e-7_dp,1.2405833e-6_dp,&
      -1.708681e-7_dp,-1.0078721e-6_dp,-1.946336e-7_dp,-7.698044e-7_dp,-8.334707e-7_dp,-1.742419e-7_dp,1.043985e-7_dp,&
      1.511055e-7_dp,2*0, &
    -1.807612e-7_dp,2.123733e-7_dp,-1.67381e-7_dp,2.654214e-7_dp,2.18599e-7_dp,-3.063612e-7_dp,2.97765e-8_dp,&
      1.083671e-7_dp,-2.274367e-7_dp,-7.67688e-8_dp,-1.835147e-7_dp,-1.70547e-8_dp,-1.793848e-7_dp,2.764388e-7_dp,&
      -8.219e-9_dp,-2.086603e-7_dp,5.64067e-8_dp,-1.181055e-7_dp,-2.080361e-7_dp,-2.56832e-8_dp,7.5038e-9_dp,&
      6.18794e-8_dp,2*0, &
    -2.9096e-8_dp,3.50148e-8_dp,-3.57043e-8_dp,4.81892e-8_dp,4.37009e-8_dp,-4.97671e-8_dp,-2.9581e-9_dp,2.79153e-8_dp,&
      -4.27588e-8_dp,-1.36612e-8_dp,7.4258e-9_dp,-3.42837e-8_dp,-4.25679e-8_dp,5.23894e-8_dp,1.6121e-9_dp,-3.76604e-8_dp,&
      5.57455e-8_dp,-5.3101e-9_dp,-5.86568e-8_dp,-1.01475e-8_dp,-1.3159e-9_dp,1.84979e-8_dp,2*0, &
    -4.9227e-9_dp,5.4195e-9_dp,-6.0977e-9_dp,8.7436e-9_dp,6.3453e-9_dp,-8.7273e-9_dp,-2.2672e-9_dp,6.2653e-9_dp,&
      -6.3247e-9_dp,-2.0414e-9_dp,5.4595e-9_dp,-9.507e-9_dp,-7.4221e-9_dp,8.8775e-9_dp,1.374e-9_dp,-6.0145e-9_dp,&
      1.32266e-8_dp,1.1567e-9_dp,-1.08028e-8_dp,-2.0107e-9_dp,-9.688e-10_dp,4.4507e-9_dp,2*0, &
    -7.668e-10_dp,7.769e-10_dp,-1.1425e-9_dp,1.4026e-9_dp,1.2033e-9_dp,-1.2714e-9_dp,-7.584e-10_dp,1.3017e-9_dp,&
      -1.1299e-9_dp,-3.108e-10_dp,1.5734e-9_dp,-1.9699e-9_dp,-1.3104e-9_dp,1.1484e-9_dp,1.435e-10_dp,-9.23e-10_dp,&
      2.1791e-9_dp,3.919e-10_dp,-1.4791e-9_dp,-3.068e-10_dp,-4.984e-10_dp,9.071e-10_dp,2*0, &
    -9.89e-11_dp,9.89e-11_dp,-1.653e-10_dp,2.34e-10_dp,1.44e-10_dp,-2.14e-10_dp,-1.853e-10_dp,2.592e-10_dp,&
      -1.593e-10_dp,-3.86e-11_dp,3.73e-10_dp,-3.627e-10_dp,-1.209e-10_dp,1.59e-10_dp,6.61e-11_dp,-1.234e-10_dp,&
      3.046e-10_dp,7.57e-11_dp,-1.13e-11_dp,-1.08e-11_dp,-1.254e-10_dp,1.57e-10_dp,2*0, &
    -1.56e-11_dp,9.7e-12_dp,-2.98e-11_dp,3.37e-11_dp,2.96e-11_dp,-2.93e-11_dp,-4.16e-11_dp,5.07e-11_dp,-3.28e-11_dp,&
      -4.8e-12_dp,4.32e-11_dp,-6.37e-11_dp,-2.11e-11_dp,7.6e-12_dp,1e-12_dp,-1.66e-11_dp,-1.66e-11_dp,1.15e-11_dp,&
      6.7e-12_dp,4.3e-12_dp,-3.23e-11_dp,2.33e-11_dp,2*0, &
    -1e-12_dp,2e-13_dp,-3.5e-12_dp,5.1e-12_dp,3.2e-12_dp,-4.9e-12_dp,-8.6e-12_dp,9.9e-12_dp,-5.6e-12_dp,-3e-13_dp,&
      1.38e-11_dp,-1.11e-11_dp,2.1e-12_dp,1e-13_dp,1.7e-12_dp,-1.7e-12_dp,5.3e-12_dp,1.4e-12_dp,1.55e-11_dp,2.8e-12_dp,&
      -5.2e-12_dp,2.4e-12_dp,2*0, &
    -1e-13_dp,-3e-13_dp,-6e-13_dp,6e-13_dp,8e-13_dp,-7e-13_dp,-1.8e-12_dp,2e-12_dp,-1.4e-12_dp,0,9e-13_dp,&
      -2e-12_dp,1e-13_dp,-6e-13_dp,-2e-13_dp,-2e-13_dp,-3.2e-12_dp,1e-13_dp,1.4e-12_dp,7e-13_dp,-1.1e-12_dp,3*0, &
    -7.155486e-7_dp,1.7951421e-6_dp,-6.060853e-7_dp,1.6035657e-6_dp,1.0326829e-6_dp,-2.6789197e-6_dp,4.36341e-8_dp,&
      2.430326e-7_dp,-8.208239e-7_dp,-5.456473e-7_dp,-1.2287957e-6_dp,3.1653891e-6_dp,-4.65702e-7_dp,1.1797793e-6_dp,&
      -1.551062e-7_dp,-9.162648e-7_dp,-5.184983e-7_dp,-1.0786016e-6_dp,-3.935372e-7_dp,-3.998845e-7_dp,1.92126e-8_dp,&
      2.135007e-7_dp,2*0, &
    -9.993914e-7_dp,2.1979206e-6_dp,-8.551249e-7_dp,1.9112125e-6_dp,1.4378645e-6_dp,-3.0986736e-6_dp,6.11996e-8_dp,&
      7.192923e-7_dp,-1.1812526e-6_dp,-5.570226e-7_dp,-1.6624867e-6_dp,3.6574737e-6_dp,-6.822291e-7_dp,1.4395771e-6_dp,&
      -2.043833e-7_dp,-1.1657496e-6_dp,-6.687789e-7_dp,-1.6147154e-6_dp,-6.05285e-7_dp,-8.11522e-8_dp,2.19846e-8_dp,&
      6.147971e-7_dp,2*0, &
    -3.348488e-7_dp,4.86406e-7_dp,-3.147279e-7_dp,5.310234e-7_dp,4.911863e-7_dp,-7.064818e-7_dp,1.51464e-8_dp,&
      3.109026e-7_dp,-4.444653e-7_dp,-1.496663e-7_dp,-4.689424e-7_dp,5.030444e-7_dp,-2.838707e-7_dp,4.378894e-7_dp,&
      -5.40645e-8_dp,-3.758201e-7_dp,-1.327248e-7_dp,-2.956249e-7_dp,-2.872131e-7_dp,-1.47681e-8_dp,-3.9677e-9_dp,&
      1.616095e-7_dp,2*0, &
    -5.86076e-8_dp,5.98821e-8_dp,-7.81622e-8_dp,1.146581e-7_dp,9.84167e-8_dp,-1.125581e-7_dp,-7.434e-9_dp,&
      8.60022e-8_dp,-9.62277e-8_dp,-2.69375e-8_dp,-2.96565e-8_dp,-6.12553e-8_dp,-7.93186e-8_dp,9.89921e-8_dp,&
      -2.3814e-9_dp,-7.97943e-8_dp,3.29091e-8_dp,-2.07713e-8_dp,-9.13899e-8_dp,3.675e-9_dp,-1.13937e-8_dp,4.59412e-8_dp,&
      2*0, &
    -8.0184e-9_dp,3.94e-9_dp,-1.44797e-8_dp,1.84865e-8_dp,1.39933e-8_dp,-1.44499e-8_dp,-7.094e-9_dp,1.89313e-8_dp,&
      -1.36878e-8_dp,-3.0887e-9_dp,1.11641e-8_dp,-3.79652e-8_dp,-1.41607e-8_dp,1.62037e-8_dp,3.1129e-9_dp,-1.16765e-8_dp,&
      2.14245e-8_dp,4.416e-9_dp,-1.92774e-8_dp,9.535e-10_dp,-6.1121e-9_dp,1.15787e-8_dp,2*0, &
    -3.182e-10_dp,-8.249e-10_dp,-2.2265e-9_dp,2.298e-9_dp,1.6241e-9_dp,-9.185e-10_dp,-2.6284e-9_dp,3.6391e-9_dp,&
      -1.5844e-9_dp,-1e-10_dp,6.9282e-9_dp,-9.5868e-9_dp,-2.3395e-9_dp,1.4453e-9_dp,8.847e-10_dp,-1.0686e-9_dp,&
      6.9684e-9_dp,2.6092e-9_dp,-3.4865e-9_dp,6.56e-11_dp,-1.8587e-9_dp,2.2156e-9_dp,2*0, &
    1.484e-10_dp,-4.576e-10_dp,-2.358e-10_dp,1.789e-10_dp,2.54e-11_dp,1.144e-10_dp,-6.697e-10_dp,6.482e-10_dp,&
      -9.38e-11_dp,7.74e-11_dp,1.6107e-9_dp,-1.8724e-9_dp,-1.36e-10_dp,-1.155e-10_dp,1.938e-10_dp,3.93e-11_dp,&
      9.292e-10_dp,5.97e-10_dp,-3.64e-11_dp,1.276e-10_dp,-4.998e-10_dp,2.843e-10_dp,2*0, &
    6.6e-11_dp,-1.414e-10_dp,-1.13e-11_dp,-2.01e-11_dp,-2.64e-11_dp,7.43e-11_dp,-1.438e-10_dp,1.132e-10_dp,-7e-12_dp,&
      3.14e-11_dp,2.996e-10_dp,-3.316e-10_dp,3.49e-11_dp,-1.04e-10_dp,1.84e-11_dp,4.69e-11_dp,2.25e-11_dp,1.019e-10_dp,&
      1.449e-10_dp,5.84e-11_dp,-1.176e-10_dp,3e-12_dp,2*0, &
    2.02e-11_dp,-3.64e-11_dp,5.4e-12_dp,-1.33e-11_dp,-1.11e-11_dp,2.14e-11_dp,-2.78e-11_dp,2.06e-11_dp,-2e-12_dp,&
      8.6e-12_dp,5.46e-11_dp,-5.78e-11_dp,2.15e-11_dp,-3.08e-11_dp,1.9e-12_dp,1.48e-11_dp,-1.66e-11_dp,1.48e-11_dp,&
      5.78e-11_dp,1.89e-11_dp,-2.11e-11_dp,-1.3e-11_dp,2*0, &
    4.9e-12_dp,-8.5e-12_dp,2.2e-12_dp,-4.2e-12_dp,-2.4e-12_dp,5.1e-12_dp,-5.2e-12_dp,4.1e-12_dp,-1.5e-12_dp,&
      2.1e-12_dp,8.1e-12_dp,-1.05e-11_dp,5.5e-12_dp,-7.7e-12_dp,-6e-13_dp,3.6e-12_dp,-7.7e-12_dp,2e-12_dp,1.25e-11_dp,&
      4.8e-12_dp,-3e-12_dp,-5.4e-12_dp,2*0, &
    1.2e-12_dp,-1.9e-12_dp,6e-13_dp,-1.1e-12_dp,-5e-13_dp,1.1e-12_dp,-1e-12_dp,9e-13_dp,-6e-13_dp,5e-13_dp,&
      1.7e-12_dp,-2e-12_dp,1.4e-12_dp,-1.7e-12_dp,-2e-13_dp,8e-13_dp,-8e-13_dp,3e-13_dp,2.8e-12_dp,1.1e-12_dp,&
      -2e-13_dp,-1.6e-12_dp,2*0, &
    -1.24385e-8_dp,3.30003e-8_dp,-2.88079e-8_dp,7.12733e-8_dp,4.83534e-8_dp,-1.07451e-7_dp,-3.8286e-9_dp,&
      1.069227e-7_dp,-3.61204e-8_dp,-1.19473e-8_dp,-2.35487e-8_dp,5.91915e-8_dp,-2.16891e-8_dp,4.35448e-8_dp,&
      -6.7153e-9_dp,-3.22029e-8_dp,-8.4198e-9_dp,-6.6885e-9_dp,-1.92018e-8_dp,1.54233e-8_dp,-4.6675e-9_dp,7.27848e-8_dp,&
      2*0, &
    -1.22211e-8_dp,2.42986e-8_dp,-3.83207e-8_dp,8.50171e-8_dp,6.26814e-8_dp,-1.209041e-7_dp,-7.2668e-9_dp,&
      1.035793e-7_dp,-4.81245e-8_dp,-1.66931e-8_dp,-2.01409e-8_dp,3.24584e-8_dp,-2.98599e-8_dp,5.00734e-8_dp,&
      -7.6622e-9_dp,-4.0952e-8_dp,-3.838e-9_dp,-1.1729e-9_dp,-2.82428e-8_dp,1.52429e-8_dp,-8.4582e-9_dp,5.12574e-8_dp,&
      2*0, &
    3.7278e-9_dp,-1.75902e-8_dp,-1.04337e-8_dp,1.35058e-8_dp,1.41831e-8_dp,-9.8401e-9_dp,-5.6893e-9_dp,2.72578e-8_dp,&
      -1.21387e-8_dp,-9.637e-10_dp,1.30927e-8_dp,-4.881e-8_dp,-9.3706e-9_dp,5.3532e-9_dp,-1.746e-10_dp,-6.6213e-9_dp,&
      1.106e-8_dp,6.9479e-9_dp,-1.1164e-8_dp,1.39147e-8_dp,-5.9769e-9_dp,9.2611e-9_dp,2*0, &
    5.0599e-9_dp,-1.18002e-8_dp,-5.245e-10_dp,-1.7316e-9_dp,-1.1849e-9_dp,6.2873e-9_dp,-3.177e-9_dp,4.6345e-9_dp,&
      7.114e-10_dp,1.6303e-9_dp,1.35701e-8_dp,-2.81541e-8_dp,-8.127e-10_dp,-2.648e-9_dp,1.179e-9_dp,1.7692e-9_dp,&
      8.7794e-9_dp,8.5472e-9_dp,-1.9494e-9_dp,2.8238e-9_dp,-2.9821e-9_dp,9.055e-10_dp,2*0, &
    2.0363e-9_dp,-3.9294e-9_dp,6.291e-10_dp,-1.7083e-9_dp,-1.4361e-9_dp,2.9932e-9_dp,-1.1617e-9_dp,4.922e-10_dp,&
      1.1443e-9_dp,7.668e-10_dp,4.9827e-9_dp,-7.6321e-9_dp,6.022e-10_dp,-1.7952e-9_dp,4.748e-10_dp,1.3755e-9_dp,&
      2.7865e-9_dp,2.5815e-9_dp,4.171e-10_dp,7.568e-10_dp,-9.847e-10_dp,-3.722e-10_dp,2*0, &
    6.129e-10_dp,-1.0533e-9_dp,3.075e-10_dp,-6.101e-10_dp,-5.01e-10_dp,8.876e-10_dp,-2.799e-10_dp,1.12e-11_dp,&
      3.663e-10_dp,2.394e-10_dp,1.3109e-9_dp,-1.5341e-9_dp,2.981e-10_dp,-6.637e-10_dp,7.35e-11_dp,4.691e-10_dp,&
      5.061e-10_dp,6.062e-10_dp,3.749e-10_dp,2.058e-10_dp,-2.263e-10_dp,-2.837e-10_dp,2*0, &
    1.552e-10_dp,-2.522e-10_dp,9.47e-11_dp,-1.697e-10_dp,-1.289e-10_dp,2.204e-10_dp,-5.09e-11_dp,-6.3e-12_dp,&
      8.02e-11_dp,6.06e-11_dp,2.489e-10_dp,-2.765e-10_dp,1.055e-10_dp,-1.82e-10_dp,3.9e-12_dp,1.218e-10_dp,1.04e-11_dp,&
      1.09e-10_dp,1.691e-10_dp,6.5e-11_dp,-4.21e-11_dp,-1.132e-10_dp,2*0, &
    3.56e-11_dp,-5.64e-11_dp,2.46e-11_dp,-4.11e-11_dp,-2.87e-11_dp,4.89e-11_dp,-7.9e-12_dp,-3e-13_dp,1.36e-11_dp,&
      1.44e-11_dp,4.19e-11_dp,-4.98e-11_dp,2.78e-11_dp,-4.28e-11_dp,-2.2e-12_dp,2.76e-11_dp,-1.24e-11_dp,1.74e-11_dp,&
      4.59e-11_dp,1.8e-11_dp,-4.2e-12_dp,-3.49e-11_dp,2*0, &
    7.8e-12_dp,-1.2e-11_dp,5.6e-12_dp,-9.3e-12_dp,-5.5e-12_dp,1.05e-11_dp,-1.3e-12_dp,7e-13_dp,1.5e-12_dp,3.2e-12_dp,&
      7.7e-12_dp,-9.5e-12_dp,6.3e-12_dp,-9.1e-12_dp,-9e-13_dp,5.7e-12_dp,-2.1e-12_dp,2.8e-12_dp,9.7e-12_dp,4.4e-12_dp,&
      7e-13_dp,-9.3e-12_dp,2*0, &
    1.6e-12_dp,-2.5e-12_dp,1.2e-12_dp,-2e-12_dp,-1.1e-12_dp,2.1e-12_dp,-3e-13_dp,4e-13_dp,0,7e-13_dp,1.5e-12_dp,&
      -1.9e-12_dp,1.3e-12_dp,-1.8e-12_dp,-2e-13_dp,1.1e-12_dp,0,5e-13_dp,1.6e-12_dp,1e-12_dp,6e-13_dp,-2.3e-12_dp,2*0, &
    5.5698e-9_dp,-1.22149e-8_dp,2.1816e-9_dp,-4.8659e-9_dp,-3.3296e-9_dp,8.0947e-9_dp,-5.846e-10_dp,4.5108e-9_dp,&
      2.6966e-9_dp,2.3098e-9_dp,8.7808e-9_dp,-1.89025e-8_dp,1.6179e-9_dp,-4.4674e-9_dp,3.319e-10_dp,3.4285e-9_dp,&
      3.7832e-9_dp,7.3482e-9_dp,1.4385e-9_dp,3.9151e-9_dp,-7.001e-10_dp,2.0395e-9_dp,2*0, &
    9.0978e-9_dp,-1.91391e-8_dp,3.841e-9_dp,-7.7044e-9_dp,-5.8899e-9_dp,1.25747e-8_dp,-9.982e-10_dp,1.7536e-9_dp,&
      4.7323e-9_dp,2.8333e-9_dp,1.44168e-8_dp,-2.95552e-8_dp,2.8566e-9_dp,-7.1438e-9_dp,6.142e-10_dp,5.4598e-9_dp,&
      6.2223e-9_dp,1.20988e-8_dp,2.5482e-9_dp,3.1637e-9_dp,-1.1763e-9_dp,-1.9793e-9_dp,2*0, &
    4.9514e-9_dp,-9.707e-9_dp,2.4661e-9_dp,-5.0707e-9_dp,-3.7822e-9_dp,7.7493e-9_dp,-6.081e-10_dp,-5.549e-10_dp,&
      3.0159e-9_dp,1.7364e-9_dp,7.9077e-9_dp,-1.47421e-8_dp,1.872e-9_dp,-4.5239e-9_dp,4.104e-10_dp,3.4292e-9_dp,&
      3.3939e-9_dp,4.7867e-9_dp,1.7266e-9_dp,2.0641e-9_dp,-6.851e-10_dp,-1.9449e-9_dp,2*0, &
    1.8438e-9_dp,-3.2732e-9_dp,1.0905e-9_dp,-2.1271e-9_dp,-1.6177e-9_dp,3.0265e-9_dp,-2.484e-10_dp,-3.848e-10_dp,&
      1.2898e-9_dp,7.079e-10_dp,2.8989e-9_dp,-4.6266e-9_dp,8.732e-10_dp,-1.8271e-9_dp,1.585e-10_dp,1.4075e-9_dp,&
      1.1761e-9_dp,1.8238e-9_dp,8.802e-10_dp,4.722e-10_dp,-2.609e-10_dp,-8.923e-10_dp,2*0, &
    5.263e-10_dp,-8.707e-10_dp,3.64e-10_dp,-6.543e-10_dp,-4.97e-10_dp,8.626e-10_dp,-6.11e-11_dp,-1.082e-10_dp,&
      3.821e-10_dp,2.12e-10_dp,7.639e-10_dp,-1.0138e-9_dp,3.081e-10_dp,-5.685e-10_dp,3.07e-11_dp,4.357e-10_dp,&
      2.482e-10_dp,4.3e-10_dp,3.488e-10_dp,1.468e-10_dp,-5.68e-11_dp,-3.282e-10_dp,2*0, &
    1.301e-10_dp,-2.044e-10_dp,9.95e-11_dp,-1.678e-10_dp,-1.231e-10_dp,2.082e-10_dp,-7.4e-12_dp,-1.7e-11_dp,&
      8.63e-11_dp,5.53e-11_dp,1.609e-10_dp,-1.853e-10_dp,8.55e-11_dp,-1.494e-10_dp,-9e-13_dp,1.102e-10_dp,2.55e-11_dp,&
      8.58e-11_dp,1.094e-10_dp,4.31e-11_dp,-3.2e-12_dp,-1.033e-10_dp,2*0, &
    2.92e-11_dp,-4.43e-11_dp,2.37e-11_dp,-3.89e-11_dp,-2.62e-11_dp,4.63e-11_dp,-3e-13_dp,0,1.6e-11_dp,1.3e-11_dp,&
      2.81e-11_dp,-3.27e-11_dp,2.11e-11_dp,-3.42e-11_dp,-1.7e-12_dp,2.46e-11_dp,-1.8e-12_dp,1.46e-11_dp,2.86e-11_dp,&
      1.22e-11_dp,2.8e-12_dp,-2.85e-11_dp,2*0 /
  data terms(:, 1174:1197) / &
    6.1e-12_dp,-9.1e-12_dp,5.2e-12_dp,-8.3e-12_dp,-5.2e-12_dp,9.6e-12_dp,-1e-13_dp,1e-12_dp,2.5e-12_dp,3e-12_dp,&
      4.9e-12_dp,-6e-12_dp,4.5e-12_dp,-7.2e-12_dp,-5e-13_dp,5.1e-12_dp,-2e-13_dp,2.4e-12_dp,5.5e-12_dp,3.1e-12_dp,&
      1.7e-12_dp,-7.1e-12_dp,2*0, &
    1.2e-12_dp,-1.8e-12_dp,1.1e-12_dp,-1.7e-12_dp,-9e-13_dp,2e-12_dp,-2e-13_dp,4e-13_dp,3e-13_dp,7e-13_dp,1e-12_dp,&
      -1.1e-12_dp,9e-13_dp,-1.4e-12_dp,-1e-13_dp,1e-12_dp,4e-13_dp,4e-13_dp,8e-13_dp,7e-13_dp,6e-13_dp,-1.6e-12_dp,&
      2*0, &
    9.436e-10_dp,-1.9855e-9_dp,6.103e-10_dp,-1.2898e-9_dp,-9.266e-10_dp,1.9484e-9_dp,-3.2e-11_dp,-3.868e-10_dp,&
      7.014e-10_dp,3.871e-10_dp,1.4809e-9_dp,-2.9794e-9_dp,4.403e-10_dp,-9.922e-10_dp,9.02e-11_dp,7.522e-10_dp,&
      6.13e-10_dp,1.0104e-9_dp,4.05e-10_dp,3.079e-10_dp,-4.94e-11_dp,-6.107e-10_dp,2*0, &
    1.4948e-9_dp,-3.0347e-9_dp,9.85e-10_dp,-2.0101e-9_dp,-1.4795e-9_dp,2.9964e-9_dp,-5.2e-11_dp,-4.516e-10_dp,&
      1.1263e-9_dp,6.236e-10_dp,2.3146e-9_dp,-4.4632e-9_dp,7.166e-10_dp,-1.5649e-9_dp,1.371e-10_dp,1.2182e-9_dp,&
      9.432e-10_dp,1.5563e-9_dp,6.727e-10_dp,4.335e-10_dp,-7.85e-11_dp,-8.008e-10_dp,2*0, &
    7.485e-10_dp,-1.3984e-9_dp,5.23e-10_dp,-1.0197e-9_dp,-7.582e-10_dp,1.4609e-9_dp,-2.71e-11_dp,-1.554e-10_dp,&
      5.855e-10_dp,3.278e-10_dp,1.1055e-9_dp,-1.9139e-9_dp,3.911e-10_dp,-8.143e-10_dp,5.89e-11_dp,6.428e-10_dp,&
      4.239e-10_dp,7.195e-10_dp,3.899e-10_dp,2.113e-10_dp,-3.74e-11_dp,-4.183e-10_dp,2*0, &
    2.493e-10_dp,-4.176e-10_dp,1.925e-10_dp,-3.5e-10_dp,-2.61e-10_dp,4.728e-10_dp,-8.1e-12_dp,-2.45e-11_dp,&
      2.032e-10_dp,1.159e-10_dp,3.324e-10_dp,-4.861e-10_dp,1.506e-10_dp,-2.861e-10_dp,1.33e-11_dp,2.264e-10_dp,&
      1.077e-10_dp,2.169e-10_dp,1.639e-10_dp,6.51e-11_dp,-7.5e-12_dp,-1.553e-10_dp,2*0, &
    6.36e-11_dp,-9.88e-11_dp,5.5e-11_dp,-9.37e-11_dp,-6.82e-11_dp,1.199e-10_dp,-1e-12_dp,3.5e-12_dp,5.15e-11_dp,&
      3.22e-11_dp,7.14e-11_dp,-8.71e-11_dp,4.47e-11_dp,-7.91e-11_dp,9e-13_dp,6.18e-11_dp,1.46e-11_dp,4.46e-11_dp,&
      5.28e-11_dp,2.16e-11_dp,2.4e-12_dp,-4.92e-11_dp,2*0, &
    1.4e-11_dp,-2.04e-11_dp,1.31e-11_dp,-2.14e-11_dp,-1.47e-11_dp,2.65e-11_dp,-2e-13_dp,3.6e-12_dp,1.04e-11_dp,&
      8e-12_dp,1.22e-11_dp,-1.25e-11_dp,1.08e-11_dp,-1.87e-11_dp,-5e-13_dp,1.42e-11_dp,3e-13_dp,7.5e-12_dp,1.34e-11_dp,&
      6.3e-12_dp,2.4e-12_dp,-1.37e-11_dp,2*0, &
    2.8e-12_dp,-3.8e-12_dp,2.8e-12_dp,-4.4e-12_dp,-2.7e-12_dp,5.4e-12_dp,-3e-13_dp,1.3e-12_dp,1.7e-12_dp,1.9e-12_dp,&
      1.8e-12_dp,-1.5e-12_dp,2.3e-12_dp,-4e-12_dp,-1e-13_dp,2.9e-12_dp,-2e-13_dp,1e-12_dp,2.7e-12_dp,1.7e-12_dp,&
      1.1e-12_dp,-3.4e-12_dp,2*0, &
    5e-13_dp,-6e-13_dp,5e-13_dp,-8e-13_dp,-4e-13_dp,1.1e-12_dp,-2e-13_dp,3e-13_dp,2e-13_dp,4e-13_dp,3e-13_dp,&
      -1e-13_dp,4e-13_dp,-8e-13_dp,0,6e-13_dp,1e-13_dp,1e-13_dp,4e-13_dp,4e-13_dp,4e-13_dp,-8e-13_dp,2*0, &
    8.38e-11_dp,-1.72e-10_dp,6.73e-11_dp,-1.4e-10_dp,-1.01e-10_dp,2.093e-10_dp,-1.9e-12_dp,-2.03e-11_dp,7.51e-11_dp,&
      4.28e-11_dp,1.317e-10_dp,-2.548e-10_dp,4.77e-11_dp,-1.057e-10_dp,9.7e-12_dp,8.18e-11_dp,5.4e-11_dp,8.4e-11_dp,&
      4.43e-11_dp,2.38e-11_dp,-1.7e-12_dp,-7.61e-11_dp,2*0, &
    1.299e-10_dp,-2.587e-10_dp,1.063e-10_dp,-2.193e-10_dp,-1.573e-10_dp,3.255e-10_dp,-3.2e-12_dp,1.9e-12_dp,&
      1.179e-10_dp,7.46e-11_dp,1.997e-10_dp,-3.735e-10_dp,7.61e-11_dp,-1.677e-10_dp,1.41e-11_dp,1.331e-10_dp,8e-11_dp,&
      1.227e-10_dp,7.24e-11_dp,4.91e-11_dp,-2.1e-12_dp,-8.31e-11_dp,2*0, &
    6.04e-11_dp,-1.093e-10_dp,5.28e-11_dp,-1.027e-10_dp,-7.44e-11_dp,1.482e-10_dp,-1.9e-12_dp,1.1e-11_dp,5.69e-11_dp,&
      3.71e-11_dp,8.54e-11_dp,-1.413e-10_dp,3.89e-11_dp,-8.16e-11_dp,5.3e-12_dp,6.6e-11_dp,3.08e-11_dp,5.93e-11_dp,&
      3.98e-11_dp,2.06e-11_dp,1e-13_dp,-4.26e-11_dp,2*0, &
    1.7e-11_dp,-2.59e-11_dp,1.72e-11_dp,-3.04e-11_dp,-2.2e-11_dp,4.15e-11_dp,-9e-13_dp,6.8e-12_dp,1.72e-11_dp,&
      1.21e-11_dp,1.95e-11_dp,-2.32e-11_dp,1.34e-11_dp,-2.58e-11_dp,8e-13_dp,2.09e-11_dp,4.7e-12_dp,1.36e-11_dp,&
      1.52e-11_dp,6.9e-12_dp,1.2e-12_dp,-1.55e-11_dp,2*0, &
    3.2e-12_dp,-3.8e-12_dp,4.1e-12_dp,-6.6e-12_dp,-4.5e-12_dp,8.7e-12_dp,-5e-13_dp,2.5e-12_dp,3.5e-12_dp,3.1e-12_dp,&
      2e-12_dp,0,3.4e-12_dp,-6.2e-12_dp,0,4.9e-12_dp,-5e-13_dp,1.4e-12_dp,4.2e-12_dp,2.2e-12_dp,1e-12_dp,-4.8e-12_dp,&
      2*0, &
    4e-13_dp,-1e-13_dp,7e-13_dp,-1.1e-12_dp,-6e-13_dp,1.5e-12_dp,-3e-13_dp,6e-13_dp,5e-13_dp,7e-13_dp,-2e-13_dp,&
      1.2e-12_dp,6e-13_dp,-1.2e-12_dp,0,9e-13_dp,-4e-13_dp,-2e-13_dp,8e-13_dp,6e-13_dp,5e-13_dp,-1.3e-12_dp,2*0, &
    2.8e-12_dp,-5.7e-12_dp,3.6e-12_dp,-7.8e-12_dp,-5.3e-12_dp,1.22e-11_dp,-3e-13_dp,4e-12_dp,3.9e-12_dp,3.3e-12_dp,&
      4.6e-12_dp,-8.6e-12_dp,2.4e-12_dp,-6.2e-12_dp,5e-13_dp,5e-12_dp,1.9e-12_dp,2.7e-12_dp,2.3e-12_dp,2.1e-12_dp,&
      2e-13_dp,-4.5e-12_dp,2*0, &
    3.8e-12_dp,-7.3e-12_dp,5.3e-12_dp,-1.15e-11_dp,-7.7e-12_dp,1.8e-11_dp,-6e-13_dp,5.7e-12_dp,5.7e-12_dp,5.4e-12_dp,&
      6e-12_dp,-1.01e-11_dp,3.7e-12_dp,-9.4e-12_dp,7e-13_dp,7.7e-12_dp,2.4e-12_dp,3.1e-12_dp,3.5e-12_dp,3.7e-12_dp,&
      4e-13_dp,-6.6e-12_dp,2*0, &
    8e-13_dp,-7e-13_dp,2.1e-12_dp,-4.2e-12_dp,-2.7e-12_dp,6.5e-12_dp,-4e-13_dp,2.1e-12_dp,2.1e-12_dp,2.4e-12_dp,&
      8e-13_dp,3e-13_dp,1.5e-12_dp,-3.8e-12_dp,2e-13_dp,3.2e-12_dp,1e-13_dp,5e-13_dp,1.7e-12_dp,1.4e-12_dp,4e-13_dp,&
      -3.8e-12_dp,2*0, &
    -5e-13_dp,1.4e-12_dp,3e-13_dp,-4e-13_dp,-1e-13_dp,7e-13_dp,-2e-13_dp,4e-13_dp,1e-13_dp,6e-13_dp,-1.1e-12_dp,&
      3.1e-12_dp,3e-13_dp,-7e-13_dp,0,5e-13_dp,-6e-13_dp,-8e-13_dp,4e-13_dp,3e-13_dp,3e-13_dp,-1.5e-12_dp,2*0, &
    -4e-13_dp,9e-13_dp,-1e-13_dp,2e-13_dp,3e-13_dp,-3e-13_dp,-1e-13_dp,-1e-13_dp,-2e-13_dp,1e-13_dp,-7e-13_dp,&
      1.6e-12_dp,-1e-13_dp,0,0,-1e-13_dp,-4e-13_dp,-6e-13_dp,0,1e-13_dp,2e-13_dp,-5e-13_dp,2*0, &
    -4e-13_dp,9e-13_dp,-2e-13_dp,2e-13_dp,3e-13_dp,-3e-13_dp,0,2e-13_dp,-2e-13_dp,1e-13_dp,-6e-13_dp,1.3e-12_dp,&
      -1e-13_dp,1e-13_dp,0,-1e-13_dp,-3e-13_dp,-5e-13_dp,-1e-13_dp,1e-13_dp,1e-13_dp,-3e-13_dp,2*0, &
    -8e-13_dp,1.6e-12_dp,-3e-13_dp,5e-13_dp,5e-13_dp,-7e-13_dp,-1e-13_dp,0,-4e-13_dp,1e-13_dp,-1.1e-12_dp,&
      2.4e-12_dp,-3e-13_dp,3e-13_dp,0,-2e-13_dp,-5e-13_dp,-9e-13_dp,-2e-13_dp,0,1e-13_dp,-7e-13_dp,2*0, &
    -6e-13_dp,1.1e-12_dp,-3e-13_dp,5e-13_dp,4e-13_dp,-7e-13_dp,-1e-13_dp,-2e-13_dp,-3e-13_dp,0,-8e-13_dp,&
      1.8e-12_dp,-2e-13_dp,3e-13_dp,0,-2e-13_dp,-4e-13_dp,-7e-13_dp,-2e-13_dp,0,1e-13_dp,-4e-13_dp,2*0 /

  ! lambda <= 1, 0.6 <= w^(1/8) < 0.75; largest error measured 1.3e-11.
  data degrees(:, 1198:1387) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 0, 16, 0, 17, 1, 0, 1, &
    1, 1, 2, 1, 3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 1, 15, 1, 16, 1, 17, 2, 0, 2, 1, 2, 2, &
    2, 3, 2, 4, 2, 5, 2, 6, 2, 7, 2, 8, 2, 9, 2, 10, 2, 11, 2, 12, 2, 13, 2, 14, 2, 15, 2, 16, 2, 17, 3, 0, 3, 1, 3, 2, 3, 3, 3, &
    4, 3, 5, 3, 6, 3, 7, 3, 8, 3, 9, 3, 10, 3, 11, 3, 12, 3, 13, 3, 14, 3, 15, 3, 16, 4, 0, 4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, &
    4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 4, 13, 4, 14, 4, 15, 5, 0, 5, 1, 5, 2, 5, 3, 5, 4, 5, 5, 5, 6, 5, 7, 5, 8, 5, 9, 5, &
    10, 5, 11, 5, 12, 5, 13, 5, 14, 5, 15, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, 7, 6, 8, 6, 9, 6, 10, 6, 11, 6, 12, 6, &
    13, 6, 14, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, 7, 8, 7, 9, 7, 10, 7, 11, 7, 12, 7, 13, 8, 0, 8, 1, 8, 2, 8, 3, &
    8, 4, 8, 5, 8, 6, 8, 7, 8, 8, 8, 9, 8, 10, 8, 11, 8, 12, 9, 0, 9, 1, 9, 2, 9, 3, 9, 4, 9, 5, 9, 6, 9, 7, 9, 8, 9, 9, 9, 10, &
    9, 11, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 10, 6, 10, 7, 10, 8, 10, 9, 10, 10, 11, 0, 11, 1, 11, 2, 11, 3, 11, 4, 11, &
    5, 11, 6, 11, 7, 11, 8, 12, 0, 12, 1, 12, 2, 12, 3, 12, 4, 12, 5, 12, 6, 12, 7, 13, 0, 13, 1, 13, 2, 13, 3, 13, 4 /
  data terms(:, 1198:1237) / &
    1.1518198309847_dp,-1.2737203625088_dp,.9848389630554_dp,-.5106838237394_dp,.10968024806_dp,.3344449229065_dp,&
      1.0087602302291_dp,-1.0906239414593_dp,.8802208983571_dp,-.1188665928379_dp,.0779157545426_dp,-1.3533595463348_dp,&
      -.063043660781_dp,-.0253778471696_dp,-.0317405500888_dp,-.0639749361565_dp,.9908204829976_dp,.245817916967_dp,&
      .9463989888221_dp,-.4487007066806_dp,1.0035056216149_dp,-.727832166334_dp,2*0, &
    .1017277918313_dp,-.2878160077094_dp,-.0539511442344_dp,.1001065840376_dp,.1789721690016_dp,-.5400308021922_dp,&
      .0112654946227_dp,.0319804485249_dp,-.1733101203169_dp,.0708055451951_dp,-.0554539209612_dp,.3375866109138_dp,&
      -.0941987344358_dp,.3528611330251_dp,-.0391820442302_dp,-.0057608245669_dp,-.0739680716715_dp,-.0554176388252_dp,&
      -.0768001491029_dp,.1364525551349_dp,.0043430575603_dp,.3817823248568_dp,2*0, &
    -.066015023555_dp,.1297562047385_dp,-.0322837275608_dp,-.022680780071_dp,.0480818878867_dp,.0783798528273_dp,&
      .0017085101082_dp,.003152423431_dp,-.041977335434_dp,-.0245177375951_dp,-.1453552372848_dp,.3292672430398_dp,&
      -.0222272415938_dp,-.0793756587658_dp,.0026755507783_dp,-.0487345985008_dp,-.0606371512585_dp,.0609568087752_dp,&
      -.0231469547435_dp,-.0810658029174_dp,.0006377851806_dp,-.0787245092459_dp,2*0, &
    -.012975363104_dp,-.0060333608838_dp,.0043180058199_dp,.0065772470179_dp,-.01882018336_dp,-.0064173916292_dp,&
      -.0011060012338_dp,.0001732096987_dp,.0100361744211_dp,.0015409025454_dp,.0037548261625_dp,-.0869103847542_dp,&
      .0043120293219_dp,.0222270692204_dp,.0085600252773_dp,.0011161520122_dp,.0152794439428_dp,-.0474296591537_dp,&
      -.0059058653771_dp,.0348258175285_dp,-.0001133122719_dp,.0023208725797_dp,2*0, &
    .0029139338771_dp,-.0003456226369_dp,-.0019490678_dp,-.0006036987881_dp,.0017801723989_dp,.001625914319_dp,&
      -.000257527895_dp,-1.66622188e-5_dp,-.0010816586744_dp,-.0001087084736_dp,.0150332231064_dp,-.0008553920697_dp,&
      -.0040642120711_dp,-.00056442261_dp,-.0011738091874_dp,.0002008865447_dp,.0101374998444_dp,.0096394209656_dp,&
      -.0050801259033_dp,-.0060630744874_dp,.0001075245017_dp,.0002118664335_dp,2*0, &
    -4.27395044e-5_dp,-2.63194262e-5_dp,.0001927424563_dp,.0001013916631_dp,-.0005135233077_dp,-.0002256046094_dp,&
      4.42668421e-5_dp,-7.7022061e-6_dp,.0003817129141_dp,4.24433525e-5_dp,-.0007384125092_dp,4.49933341e-5_dp,&
      .000452727213_dp,.000104734864_dp,.0002830640508_dp,7.63086431e-5_dp,-.0010485539411_dp,1.6336165e-6_dp,&
      .0007428305693_dp,8.95119244e-5_dp,-7.1576397e-6_dp,3.69449687e-5_dp,2*0, &
    -1.8314964e-6_dp,-2.1531112e-6_dp,-3.66090451e-5_dp,-2.36059025e-5_dp,7.65789325e-5_dp,3.90653354e-5_dp,&
      -5.5555091e-6_dp,-1.670817e-6_dp,-4.15981314e-5_dp,-3.437161e-6_dp,7.7821627e-6_dp,1.76847434e-5_dp,&
      -6.98729181e-5_dp,-6.39325201e-5_dp,-8.02248939e-5_dp,-3.389946e-7_dp,2.6280899e-6_dp,-8.0494203e-6_dp,&
      -8.10848055e-5_dp,-4.1014974e-6_dp,-2.24743467e-5_dp,4.854575e-6_dp,2*0, &
    5.7617861e-6_dp,-1.895981e-7_dp,8.2189516e-6_dp,3.050449e-6_dp,-1.64158436e-5_dp,-6.7901859e-6_dp,1.7788306e-6_dp,&
      -2.795095e-7_dp,1.09464228e-5_dp,1.0449289e-6_dp,2.65525273e-5_dp,3.3457303e-6_dp,2.32022892e-5_dp,8.0265016e-6_dp,&
      1.56257678e-5_dp,2.4067892e-6_dp,3.68143747e-5_dp,-1.8840936e-6_dp,4.01479659e-5_dp,5.5228193e-6_dp,4.3947712e-6_dp,&
      -1.399464e-7_dp,2*0, &
    -1.1383888e-6_dp,-2.26027e-8_dp,-1.3843097e-6_dp,-6.891525e-7_dp,2.607356e-6_dp,9.071542e-7_dp,-7.80033e-8_dp,&
      -3.84654e-8_dp,-1.2773544e-6_dp,-9.72562e-8_dp,-9.6469958e-6_dp,5.317231e-7_dp,-4.4073538e-6_dp,-2.5033962e-6_dp,&
      -3.5486801e-6_dp,-1.648273e-7_dp,-1.74567935e-5_dp,-3.504025e-7_dp,-9.9090509e-6_dp,-3.289355e-7_dp,&
      -1.0964227e-6_dp,1.006717e-7_dp,2*0, &
    2.704609e-7_dp,-4.5068e-9_dp,2.955853e-7_dp,8.65084e-8_dp,-4.612821e-7_dp,-1.908268e-7_dp,3.74686e-8_dp,&
      -4.1585e-9_dp,2.713254e-7_dp,2.62694e-8_dp,2.2605269e-6_dp,7.78484e-8_dp,1.1309429e-6_dp,3.144391e-7_dp,&
      6.059121e-7_dp,6.50815e-8_dp,4.9090594e-6_dp,-6.14944e-8_dp,3.0764259e-6_dp,1.987534e-7_dp,2.987557e-7_dp,&
      -3.01609e-8_dp,2*0, &
    -4.07665e-8_dp,-1.1673e-9_dp,-4.52504e-8_dp,-1.87951e-8_dp,7.64528e-8_dp,2.06462e-8_dp,-1.9589e-9_dp,-2.564e-10_dp,&
      -3.67376e-8_dp,-2.3784e-9_dp,-4.657435e-7_dp,1.09384e-8_dp,-1.99509e-7_dp,-7.94742e-8_dp,-1.182756e-7_dp,&
      -7.6128e-9_dp,-1.1608337e-6_dp,-1.07585e-8_dp,-6.81055e-7_dp,-1.18248e-8_dp,-6.02856e-8_dp,5.531e-10_dp,2*0, &
    8.0129e-9_dp,-3.028e-10_dp,8.9735e-9_dp,2.2087e-9_dp,-1.17049e-8_dp,-5.1045e-9_dp,3.474e-10_dp,2.64e-11_dp,&
      6.0464e-9_dp,6.887e-10_dp,8.67803e-8_dp,1.5579e-9_dp,4.2196e-8_dp,9.5877e-9_dp,1.89383e-8_dp,1.5571e-9_dp,&
      2.439583e-7_dp,-1.9169e-9_dp,1.560245e-7_dp,6.2399e-9_dp,1.56319e-8_dp,-1.1094e-9_dp,2*0, &
    -9.517e-10_dp,-7.29e-11_dp,-1.2517e-9_dp,-5.116e-10_dp,2.0716e-9_dp,4.862e-10_dp,-9.85e-11_dp,1.35e-11_dp,&
      -1.0547e-9_dp,-5.43e-11_dp,-1.43983e-8_dp,2.497e-10_dp,-6.7234e-9_dp,-2.277e-9_dp,-3.3035e-9_dp,-2.721e-10_dp,&
      -4.636e-8_dp,-3.473e-10_dp,-2.98298e-8_dp,-3.177e-10_dp,-2.7311e-9_dp,-9.5e-12_dp,2*0, &
    2.001e-10_dp,-1.61e-11_dp,2.474e-10_dp,5.04e-11_dp,-2.834e-10_dp,-1.277e-10_dp,-8e-12_dp,3.2e-12_dp,1.246e-10_dp,&
      1.75e-11_dp,2.4446e-9_dp,5.02e-11_dp,1.292e-9_dp,2.64e-10_dp,5.347e-10_dp,3.3e-11_dp,8.2801e-9_dp,-6.25e-11_dp,&
      5.7152e-9_dp,1.761e-10_dp,5.856e-10_dp,-1.47e-11_dp,2*0, &
    -1.53e-11_dp,-3.2e-12_dp,-3.06e-11_dp,-1.42e-11_dp,5.28e-11_dp,1.3e-11_dp,-3.4e-12_dp,6e-13_dp,-2.96e-11_dp,&
      -1.5e-12_dp,-3.527e-10_dp,1.24e-11_dp,-1.903e-10_dp,-5.95e-11_dp,-8.13e-11_dp,-8.5e-12_dp,-1.4219e-9_dp,&
      -1.07e-11_dp,-1.0125e-9_dp,-1e-11_dp,-9.89e-11_dp,3.3e-12_dp,2*0, &
    4.9e-12_dp,-6e-13_dp,6.6e-12_dp,1e-12_dp,-7.1e-12_dp,-2.8e-12_dp,-3e-13_dp,1e-13_dp,2.6e-12_dp,3e-13_dp,&
      5.6e-11_dp,3.3e-12_dp,3.42e-11_dp,7.6e-12_dp,1.47e-11_dp,8e-13_dp,2.181e-10_dp,-1.6e-12_dp,1.656e-10_dp,&
      3.8e-12_dp,1.57e-11_dp,8e-13_dp,2*0, &
    -1e-13_dp,-1e-13_dp,-7e-13_dp,-4e-13_dp,1.2e-12_dp,4e-13_dp,0,0,-8e-13_dp,-1e-13_dp,-8e-12_dp,8e-13_dp,&
      -5.1e-12_dp,-1.3e-12_dp,-1.8e-12_dp,-2e-13_dp,-3.81e-11_dp,-2e-13_dp,-3.02e-11_dp,-5e-13_dp,-3.2e-12_dp,3e-13_dp,&
      2*0, &
    1e-13_dp,0,2e-13_dp,0,-2e-13_dp,0,0,0,1e-13_dp,0,9e-13_dp,2e-13_dp,8e-13_dp,3e-13_dp,4e-13_dp,0,&
      4.5e-12_dp,0,3.9e-12_dp,0,3e-13_dp,3*0, &
    .0122647822575_dp,-.0789083483532_dp,.0240778612074_dp,-.0980758188783_dp,-.051988629351_dp,.1663578464223_dp,&
      -.0042227620229_dp,.0434617167588_dp,.0457237542188_dp,.0389541927495_dp,.0404475082038_dp,-.1476865428371_dp,&
      .0240690493127_dp,-.0695654174113_dp,.0106569632886_dp,.0478347344489_dp,.0224256374158_dp,.036580710699_dp,&
      .0191880926196_dp,.0644457505397_dp,-.0020520633177_dp,.0609460474009_dp,2*0, &
    .0202895985825_dp,-.0741480654309_dp,.0323419857944_dp,-.0675456450403_dp,-.0685343990702_dp,.1121017133968_dp,&
      -.0061505179059_dp,.002093421437_dp,.0627587455394_dp,.0145503898669_dp,.0595419116712_dp,-.1241163655092_dp,&
      .0333708677826_dp,-.0534507680661_dp,.0131506095709_dp,.0440643073051_dp,.0311482840101_dp,.0858419321491_dp,&
      .0278640463362_dp,-.0072792707029_dp,-.0028888609017_dp,.0119440928687_dp,2*0, &
    .0090671778118_dp,-.0061392099877_dp,.0091340365859_dp,-.006025524487_dp,-.0169080082091_dp,-.0020272712062_dp,&
      -.0021504324692_dp,-.001671221098_dp,.018781653916_dp,.0030670055331_dp,.0195960473054_dp,.0124352958987_dp,&
      .0108875449124_dp,-.012212219692_dp,.0018788968364_dp,.0112277366373_dp,.0076171909132_dp,-.0073178086508_dp,&
      .0111051177025_dp,.0098417135902_dp,-.0009090609978_dp,.005784842949_dp,2*0, &
    .0009568433023_dp,.0006572757055_dp,.0011490088686_dp,-.0017223874124_dp,-.0005375874859_dp,-.0004190920492_dp,&
      -.0001425715328_dp,-.0004719719511_dp,.0020290427379_dp,9.5411645e-5_dp,-.0004009688334_dp,.0072443862278_dp,&
      .0020377130762_dp,-.002534715295_dp,-.0007473690334_dp,.0014174701656_dp,-.002111705313_dp,-5.03743467e-5_dp,&
      .0032312537653_dp,-.0002318972623_dp,-8.15635211e-5_dp,.0007174394108_dp,2*0, &
    -8.6203293e-5_dp,.0001666374297_dp,.0002874086278_dp,-8.14910966e-5_dp,-.0001386469629_dp,-.0003231145497_dp,&
      9.79374722e-5_dp,-8.54767266e-5_dp,.0002777353831_dp,7.2923011e-6_dp,-.0010384347282_dp,.0014305049554_dp,&
      .0005066793016_dp,-.0004333839418_dp,-.0001739824065_dp,.000114656328_dp,-.0011775953731_dp,-.0006618637134_dp,&
      .0009474036446_dp,.000364972733_dp,-2.40628666e-5_dp,6.518546e-5_dp,2*0, &
    -3.2237556e-6_dp,3.20383951e-5_dp,1.35047718e-5_dp,-1.12139566e-5_dp,3.32970968e-5_dp,-3.94921501e-5_dp,&
      2.25254807e-5_dp,-1.17259103e-5_dp,-2.830141e-7_dp,-9.757144e-6_dp,-.000163601862_dp,.0001994927995_dp,&
      6.71160733e-5_dp,-5.08756871e-5_dp,-4.17792752e-5_dp,-1.5137354e-6_dp,-.000190893789_dp,-.0001180758357_dp,&
      .0001653229946_dp,6.23826066e-5_dp,-1.23594372e-5_dp,6.749278e-7_dp,2*0, &
    -3.1576637e-6_dp,5.4055513e-6_dp,4.6394268e-6_dp,2.9160351e-6_dp,-1.0209341e-6_dp,-1.44249163e-5_dp,5.1517315e-6_dp,&
      -1.0560939e-6_dp,3.011839e-6_dp,-9.688603e-7_dp,-3.11296231e-5_dp,2.44566232e-5_dp,1.18262632e-5_dp,&
      -1.9730476e-6_dp,-2.3412784e-6_dp,-1.6874836e-6_dp,-2.06431209e-5_dp,-1.74491846e-5_dp,1.99945749e-5_dp,&
      1.01357418e-5_dp,2.4859226e-6_dp,-1.2985875e-6_dp,2*0, &
    -5.703672e-7_dp,8.261116e-7_dp,-3.879974e-7_dp,9.63453e-8_dp,2.2809681e-6_dp,-1.4670567e-6_dp,5.359744e-7_dp,&
      2.824e-8_dp,-1.3210835e-6_dp,-3.973092e-7_dp,-2.9370868e-6_dp,2.6586163e-6_dp,-1.056303e-7_dp,-9.758271e-7_dp,&
      -1.7272356e-6_dp,-8.379438e-7_dp,3.28669e-8_dp,-2.4753181e-6_dp,8.915108e-7_dp,1.199542e-6_dp,3.220751e-7_dp,&
      -4.607499e-7_dp,2*0, &
    1.89428e-8_dp,1.131872e-7_dp,1.301796e-7_dp,1.540409e-7_dp,-2.1308e-9_dp,-4.829588e-7_dp,7.24494e-8_dp,&
      4.29707e-8_dp,-4.25872e-8_dp,-2.55964e-8_dp,2.229383e-7_dp,2.363098e-7_dp,3.945975e-7_dp,1.503585e-7_dp,&
      1.154759e-7_dp,-1.19376e-7_dp,8.355735e-7_dp,-3.581558e-7_dp,6.966315e-7_dp,2.828674e-7_dp,2.399225e-7_dp,&
      -1.405836e-7_dp,2*0, &
    -2.39704e-8_dp,1.30491e-8_dp,-2.88282e-8_dp,3.4998e-9_dp,9.82882e-8_dp,-4.20751e-8_dp,-6.9443e-9_dp,1.33296e-8_dp,&
      -7.47267e-8_dp,-9.2275e-9_dp,-1.32166e-7_dp,1.13383e-8_dp,-6.96242e-8_dp,-4.03996e-8_dp,-6.91624e-8_dp,&
      -3.78408e-8_dp,-1.677838e-7_dp,-5.52929e-8_dp,-1.332592e-7_dp,2.93035e-8_dp,1.45897e-8_dp,-2.71183e-8_dp,2*0, &
    5.0004e-9_dp,9.619e-10_dp,5.2744e-9_dp,4.5237e-9_dp,9.654e-10_dp,-1.36837e-8_dp,-3.0057e-9_dp,3.0596e-9_dp,&
      -6.3332e-9_dp,-2.43e-11_dp,4.89611e-8_dp,-1.401e-9_dp,2.23905e-8_dp,6.5462e-9_dp,1.02567e-8_dp,-4.6589e-9_dp,&
      9.91539e-8_dp,-9.3802e-9_dp,5.89809e-8_dp,1.04047e-8_dp,1.33945e-8_dp,-6.1525e-9_dp,2*0, &
    -4.521e-10_dp,-7.12e-11_dp,-1.0508e-9_dp,-1.224e-10_dp,3.5187e-9_dp,-8.798e-10_dp,-1.11e-9_dp,5.956e-10_dp,&
      -3.2445e-9_dp,-1.317e-10_dp,-5.9471e-9_dp,-4.505e-10_dp,-3.6674e-9_dp,-1.8314e-9_dp,-2.0801e-9_dp,-1.3947e-9_dp,&
      -1.89628e-8_dp,-1.741e-9_dp,-1.30542e-8_dp,1.0123e-9_dp,-1.36e-10_dp,-7.978e-10_dp,2*0, &
    2.833e-10_dp,-5.19e-11_dp,2.214e-10_dp,8.61e-11_dp,4.58e-11_dp,-3.093e-10_dp,-2.343e-10_dp,1.021e-10_dp,&
      -3.346e-10_dp,2e-11_dp,2.4377e-9_dp,-2.69e-11_dp,1.052e-9_dp,2.065e-10_dp,5.52e-10_dp,-1.701e-10_dp,5.1622e-9_dp,&
      -3.383e-10_dp,3.2044e-9_dp,3.604e-10_dp,5.288e-10_dp,-9.5e-11_dp,2*0, &
    1.15e-11_dp,-1.45e-11_dp,-2.54e-11_dp,-1.52e-11_dp,1.038e-10_dp,-1.8e-12_dp,-4.74e-11_dp,1.55e-11_dp,&
      -1.148e-10_dp,-1.8e-12_dp,-1.933e-10_dp,2.46e-11_dp,-1.378e-10_dp,-5.89e-11_dp,-3.32e-11_dp,-4.7e-11_dp,&
      -1.0929e-9_dp,-6.42e-11_dp,-7.929e-10_dp,2.17e-11_dp,-6.97e-11_dp,1.16e-11_dp,2*0, &
    1.3e-11_dp,-3e-12_dp,8.9e-12_dp,5e-13_dp,-1.4e-12_dp,-3.4e-12_dp,-7.2e-12_dp,2e-12_dp,-1.12e-11_dp,4e-13_dp,&
      7.84e-11_dp,1.38e-11_dp,3.6e-11_dp,1.05e-11_dp,2.6e-11_dp,-5.1e-12_dp,1.542e-10_dp,-1.09e-11_dp,9.82e-11_dp,&
      5.8e-12_dp,6.7e-12_dp,7.4e-12_dp,2*0, &
    1.4e-12_dp,-4e-13_dp,-4e-13_dp,-7e-13_dp,2e-12_dp,1.2e-12_dp,-9e-13_dp,2e-13_dp,-3.1e-12_dp,-2e-13_dp,&
      -7.9e-12_dp,4.9e-12_dp,-5.7e-12_dp,-2e-13_dp,7e-13_dp,-1.1e-12_dp,-5.36e-11_dp,-1.4e-12_dp,-4.18e-11_dp,&
      -1.4e-12_dp,-6.6e-12_dp,2.5e-12_dp,2*0, &
    5e-13_dp,0,3e-13_dp,0,-3e-13_dp,2e-13_dp,-1e-13_dp,0,-2e-13_dp,0,8e-13_dp,1.4e-12_dp,6e-13_dp,8e-13_dp,&
      1.1e-12_dp,0,6e-13_dp,0,4e-13_dp,-4e-13_dp,-7e-13_dp,6e-13_dp,2*0, &
    0,0,0,0,0,1e-13_dp,0,0,-1e-13_dp,0,-7e-13_dp,3e-13_dp,-3e-13_dp,1e-13_dp,1e-13_dp,0,-2.5e-12_dp,1e-13_dp,&
      -2e-12_dp,-2e-13_dp,-4e-13_dp,1e-13_dp,2*0, &
    -.0019126727896_dp,-.0017929749887_dp,.0009965376214_dp,-.0069508531244_dp,-.0031147406609_dp,.0109010203295_dp,&
      -7.0661009e-5_dp,-.0001731927453_dp,.002935453119_dp,.0022763594337_dp,-.0005321108428_dp,-.0034107994943_dp,&
      .0015304639013_dp,-.0042632165494_dp,.0007751286209_dp,.0022013611375_dp,.0004548755198_dp,-.0018174516837_dp,&
      .0012279612854_dp,.00563665348_dp,3.0018818e-5_dp,.0047994957103_dp,2*0, &
    -.002145935992_dp,.0009370077362_dp,.0012457602898_dp,-.0016845611041_dp,-.0038255579229_dp,.001573192406_dp,&
      -2.6440733e-5_dp,-.0027601741659_dp,.0037483289353_dp,-.0008567287694_dp,-5.92294455e-5_dp,.0031846989249_dp,&
      .0019753605893_dp,-.000895883537_dp,.0008484801161_dp,.000717589787_dp,.0008097466308_dp,.0014970887191_dp,&
      .0016571985594_dp,-.0021563784122_dp,8.82104281e-5_dp,.001805214569_dp,2*0, &
    -.0003347256866_dp,.0016411313362_dp,.0001194283821_dp,.0012162959001_dp,-.0003671179523_dp,-.003499842339_dp,&
      .0001218579289_dp,-.0005677329068_dp,.0006227069893_dp,-.0003220193222_dp,.0002246292405_dp,.0054491929177_dp,&
      .0003639514757_dp,.0003290536942_dp,-8.75095487e-5_dp,-.000180332953_dp,.0001531232106_dp,-.0028091952783_dp,&
      .0004712156983_dp,.0007809283203_dp,9.74761882e-5_dp,.000560375078_dp,2*0, &
    -.0001618255269_dp,.0004585964306_dp,-.0001383949784_dp,.0002222649234_dp,.0003829307608_dp,-.0006077997305_dp,&
      .0001078179357_dp,-5.60095035e-5_dp,-.0002297868075_dp,-.0001473381627_dp,-.0004294698618_dp,.0012109341005_dp,&
      -7.5440528e-5_dp,.0001538717306_dp,-.0001831912013_dp,-.0002168369651_dp,-.0003225066733_dp,-.0002956523501_dp,&
      8.98040308e-5_dp,-.0001018879683_dp,4.47742566e-5_dp,1.70333593e-5_dp,2*0 /
  data terms(:, 1238:1277) / &
    -6.61498511e-5_dp,7.22685523e-5_dp,-1.71408734e-5_dp,7.35859479e-5_dp,5.73158495e-5_dp,-.0001380039377_dp,&
      3.36411604e-5_dp,3.5555634e-6_dp,-5.56729746e-5_dp,-2.41798172e-5_dp,-.0001917995237_dp,.0001361633319_dp,&
      -1.3541558e-6_dp,4.5119124e-5_dp,-2.82846849e-5_dp,-6.22529404e-5_dp,-.0001210725626_dp,-.0001282403941_dp,&
      4.76854957e-5_dp,4.11346253e-5_dp,4.9518544e-6_dp,-7.4454094e-6_dp,2*0, &
    -6.8346505e-6_dp,9.8147103e-6_dp,-9.1607558e-6_dp,1.13335047e-5_dp,1.91503564e-5_dp,-1.74060319e-5_dp,&
      3.7986229e-6_dp,3.3311213e-6_dp,-1.77184969e-5_dp,-4.9884952e-6_dp,-1.13633423e-5_dp,3.2786736e-6_dp,&
      -7.449472e-6_dp,1.13509774e-5_dp,-5.5460079e-6_dp,-1.3169754e-5_dp,2.616064e-6_dp,-1.5609676e-5_dp,-1.0862452e-6_dp,&
      4.8082751e-6_dp,2.37624e-7_dp,-3.3209337e-6_dp,2*0, &
    -1.1975099e-6_dp,1.0922049e-6_dp,-9.467558e-7_dp,2.3724489e-6_dp,1.7413192e-6_dp,-3.6944483e-6_dp,2.272445e-7_dp,&
      1.032107e-6_dp,-2.3164176e-6_dp,-4.763937e-7_dp,-5.05313e-7_dp,-2.1735111e-6_dp,-1.1289653e-6_dp,2.6228316e-6_dp,&
      1.571745e-7_dp,-2.1355496e-6_dp,3.736399e-6_dp,-1.519032e-6_dp,-1.5886408e-6_dp,7.60234e-7_dp,8.3053e-7_dp,&
      -9.711021e-7_dp,2*0, &
    -1.337173e-7_dp,7.16004e-8_dp,-3.270868e-7_dp,2.442825e-7_dp,6.942144e-7_dp,-3.28317e-7_dp,-1.487632e-7_dp,&
      2.405764e-7_dp,-7.204595e-7_dp,-6.91534e-8_dp,5.270658e-7_dp,-6.848705e-7_dp,-5.014995e-7_dp,1.819977e-7_dp,&
      -1.929928e-7_dp,-3.920956e-7_dp,1.1598491e-6_dp,-1.46935e-7_dp,-5.417283e-7_dp,9.16039e-8_dp,1.055453e-7_dp,&
      -2.511448e-7_dp,2*0, &
    1.40569e-8_dp,-8.7179e-9_dp,-1.05579e-8_dp,4.87269e-8_dp,4.18138e-8_dp,-7.28164e-8_dp,-5.10451e-8_dp,4.69714e-8_dp,&
      -9.30371e-8_dp,4.4752e-9_dp,2.469512e-7_dp,-1.460159e-7_dp,1.45297e-8_dp,6.04214e-8_dp,4.9132e-8_dp,-5.2044e-8_dp,&
      3.138562e-7_dp,-2.20489e-8_dp,5.56304e-8_dp,4.56543e-8_dp,5.22479e-8_dp,-6.11506e-8_dp,2*0, &
    1.303e-10_dp,-5.1085e-9_dp,-8.8132e-9_dp,1.2977e-9_dp,2.32997e-8_dp,-9.634e-10_dp,-1.55799e-8_dp,7.7494e-9_dp,&
      -2.84199e-8_dp,1.5022e-9_dp,1.18916e-8_dp,-2.56625e-8_dp,-1.76138e-8_dp,-6.1758e-9_dp,-5.5906e-9_dp,-1.04108e-8_dp,&
      -1.60589e-8_dp,-5.8717e-9_dp,-3.23995e-8_dp,7.2951e-9_dp,4.5602e-9_dp,-1.11735e-8_dp,2*0, &
    2.1598e-9_dp,-1.4618e-9_dp,6.35e-10_dp,3.2e-10_dp,1.0097e-9_dp,-3.377e-10_dp,-3.3813e-9_dp,1.0118e-9_dp,&
      -3.8143e-9_dp,7.169e-10_dp,1.5274e-8_dp,-3.6146e-9_dp,3.9526e-9_dp,5.988e-10_dp,3.537e-9_dp,-1.3323e-9_dp,&
      1.85493e-8_dp,-1.7678e-9_dp,9.3377e-9_dp,2.5867e-9_dp,2.6145e-9_dp,-1.78e-9_dp,2*0, &
    2.452e-10_dp,-3.358e-10_dp,-1.477e-10_dp,-1.91e-10_dp,6.551e-10_dp,3.66e-10_dp,-6.763e-10_dp,7.33e-11_dp,&
      -9.76e-10_dp,1.244e-10_dp,1.044e-10_dp,-2.68e-10_dp,-5.002e-10_dp,-4.618e-10_dp,1.036e-10_dp,-3.112e-10_dp,&
      -3.9319e-9_dp,-4.825e-10_dp,-2.8757e-9_dp,3.186e-10_dp,-1.055e-10_dp,-7.73e-11_dp,2*0, &
    1.235e-10_dp,-6.68e-11_dp,5.56e-11_dp,-3.18e-11_dp,-5.3e-12_dp,7.48e-11_dp,-1.032e-10_dp,-1.1e-11_dp,&
      -1.097e-10_dp,2.74e-11_dp,6.024e-10_dp,6.91e-11_dp,2.122e-10_dp,1.43e-11_dp,2.1e-10_dp,-4.02e-11_dp,6.038e-10_dp,&
      -1.128e-10_dp,3.064e-10_dp,6.6e-11_dp,1.83e-11_dp,5.29e-11_dp,2*0, &
    1.92e-11_dp,-1.13e-11_dp,1.9e-12_dp,-1.25e-11_dp,6.9e-12_dp,2.84e-11_dp,-1.11e-11_dp,-6.5e-12_dp,-2.09e-11_dp,&
      2.9e-12_dp,-9.2e-12_dp,4.46e-11_dp,-1.93e-11_dp,-6.1e-12_dp,2.33e-11_dp,-8.3e-12_dp,-2.994e-10_dp,-2.1e-11_dp,&
      -2.299e-10_dp,-5.5e-12_dp,-4.37e-11_dp,2.86e-11_dp,2*0, &
    5.8e-12_dp,-1.4e-12_dp,2.8e-12_dp,-1.9e-12_dp,-3.9e-12_dp,5.9e-12_dp,3e-13_dp,-1.9e-12_dp,-4e-13_dp,2e-13_dp,&
      1.15e-11_dp,1.59e-11_dp,4.3e-12_dp,4.9e-12_dp,1.07e-11_dp,-3e-13_dp,-1.43e-11_dp,-2.4e-12_dp,-1.64e-11_dp,&
      -4.2e-12_dp,-9.9e-12_dp,8.8e-12_dp,2*0, &
    9e-13_dp,0,2e-13_dp,-4e-13_dp,-8e-13_dp,1.6e-12_dp,6e-13_dp,-4e-13_dp,2e-13_dp,-1e-13_dp,-3.6e-12_dp,&
      4.6e-12_dp,-2e-12_dp,1.4e-12_dp,1.5e-12_dp,2e-13_dp,-2.1e-11_dp,3e-13_dp,-1.65e-11_dp,-2.1e-12_dp,-4.1e-12_dp,&
      2.1e-12_dp,2*0, &
    2e-13_dp,1e-13_dp,1e-13_dp,0,-3e-13_dp,3e-13_dp,2e-13_dp,-1e-13_dp,2e-13_dp,0,-1.1e-12_dp,1.1e-12_dp,&
      -4e-13_dp,6e-13_dp,4e-13_dp,1e-13_dp,-3.4e-12_dp,3e-13_dp,-2.5e-12_dp,-6e-13_dp,-8e-13_dp,4e-13_dp,2*0, &
    0,0,0,0,-1e-13_dp,1e-13_dp,0,0,0,0,-5e-13_dp,2e-13_dp,-2e-13_dp,1e-13_dp,0,0,-1.2e-12_dp,1e-13_dp,&
      -9e-13_dp,-2e-13_dp,-2e-13_dp,3*0, &
    -.0006762696231_dp,.0012811675684_dp,-.0003461575348_dp,.0006880642426_dp,.0005126519843_dp,-.0013231141616_dp,&
      5.67714111e-5_dp,-.0005284731167_dp,-.0003927722535_dp,-.0003235729332_dp,-.0009757162032_dp,.0023989655041_dp,&
      -.000215698553_dp,.0006040981727_dp,-6.92380966e-5_dp,-.0005748712452_dp,-.0003702628672_dp,-.0011317361546_dp,&
      -.0001740203062_dp,-3.81552314e-5_dp,3.35061804e-5_dp,1.85401872e-5_dp,2*0, &
    -.0008760646017_dp,.001717414162_dp,-.0004780272231_dp,.001211204909_dp,.0007242529657_dp,-.0022175636519_dp,&
      9.30076904e-5_dp,-.0002282706_dp,-.000589582771_dp,-.0004995549844_dp,-.001232862398_dp,.0032141321719_dp,&
      -.0003264749631_dp,.0009950393717_dp,-.0001056849411_dp,-.0008244917928_dp,-.0004494603525_dp,-.0013951078168_dp,&
      -.0002781958981_dp,-.0002378411776_dp,5.13710322e-5_dp,.0003015600549_dp,2*0, &
    -.0002284690779_dp,.0003921939935_dp,-.0001762301871_dp,.0003907885263_dp,.0002870489088_dp,-.0006851315187_dp,&
      4.92161015e-5_dp,3.33534708e-5_dp,-.0002692802181_dp,-.0001173203594_dp,-.0002861624817_dp,.0007223183159_dp,&
      -.0001611274934_dp,.000305311364_dp,-5.55667913e-5_dp,-.0002632497457_dp,-7.8369554e-5_dp,-.0004140820373_dp,&
      -.0001477805232_dp,2.42078569e-5_dp,2.13666203e-5_dp,2.53069414e-5_dp,2*0, &
    -3.48823699e-5_dp,4.41468667e-5_dp,-4.98866762e-5_dp,6.81288766e-5_dp,8.3430162e-5_dp,-8.76370578e-5_dp,&
      1.43220127e-5_dp,2.38827667e-5_dp,-8.32801419e-5_dp,-2.29931494e-5_dp,-3.76440341e-5_dp,2.16850582e-5_dp,&
      -5.64044024e-5_dp,6.71616052e-5_dp,-1.97568708e-5_dp,-6.24584704e-5_dp,2.2668317e-6_dp,-3.18939466e-5_dp,&
      -4.81851664e-5_dp,-4.7236825e-6_dp,2.7606562e-6_dp,-9.6015625e-6_dp,2*0, &
    -6.0744102e-6_dp,7.388622e-7_dp,-6.7624646e-6_dp,1.07171144e-5_dp,9.9220164e-6_dp,-1.12729605e-5_dp,7.290951e-7_dp,&
      7.0481135e-6_dp,-1.31668527e-5_dp,-1.6510365e-6_dp,-5.0300049e-6_dp,-2.10199385e-5_dp,-7.8667975e-6_dp,&
      1.09688411e-5_dp,-7.803258e-7_dp,-9.9469187e-6_dp,6.1817947e-6_dp,-6.2358244e-6_dp,-6.701288e-6_dp,4.7260366e-6_dp,&
      -9.587102e-7_dp,-4.0238217e-6_dp,2*0, &
    2.733891e-7_dp,-1.1477872e-6_dp,-1.271849e-6_dp,7.353278e-7_dp,1.9694981e-6_dp,6.82234e-8_dp,-8.645295e-7_dp,&
      1.540379e-6_dp,-2.5950022e-6_dp,1.280044e-7_dp,4.5398207e-6_dp,-6.7733231e-6_dp,-1.9280739e-6_dp,1.1025691e-6_dp,&
      1.17204e-8_dp,-1.1696628e-6_dp,5.759498e-6_dp,6.026043e-7_dp,-2.3341911e-6_dp,5.943126e-7_dp,-1.579528e-7_dp,&
      -1.3661249e-6_dp,2*0, &
    1.842748e-7_dp,-4.074251e-7_dp,-4.67856e-8_dp,-1.13027e-8_dp,7.11734e-8_dp,1.763565e-7_dp,-3.309256e-7_dp,&
      2.667394e-7_dp,-3.132496e-7_dp,1.453399e-7_dp,1.1466704e-6_dp,-1.3719421e-6_dp,-1.495369e-7_dp,1.18992e-8_dp,&
      1.534775e-7_dp,-5.51429e-8_dp,1.151404e-6_dp,2.281192e-7_dp,-2.479196e-7_dp,1.845225e-7_dp,6.85709e-8_dp,&
      -3.899401e-7_dp,2*0, &
    6.00336e-8_dp,-1.019489e-7_dp,-5.1915e-9_dp,-4.77674e-8_dp,3.80648e-8_dp,9.93692e-8_dp,-9.77414e-8_dp,&
      3.24745e-8_dp,-8.36341e-8_dp,4.12066e-8_dp,2.618949e-7_dp,-2.238552e-7_dp,-2.16817e-8_dp,-7.00948e-8_dp,&
      1.06825e-8_dp,6.1537e-9_dp,1.70186e-7_dp,2.90295e-8_dp,-1.14287e-8_dp,4.94975e-8_dp,1.68581e-8_dp,-9.24488e-8_dp,&
      2*0, &
    1.79974e-8_dp,-2.19567e-8_dp,6.6972e-9_dp,-1.26781e-8_dp,-2.577e-9_dp,2.31101e-8_dp,-2.20539e-8_dp,3.188e-10_dp,&
      -1.15963e-8_dp,1.04246e-8_dp,6.20177e-8_dp,-2.897e-8_dp,1.37255e-8_dp,-1.54973e-8_dp,1.34362e-8_dp,4.1422e-9_dp,&
      2.78188e-8_dp,-1.2874e-9_dp,2.03088e-8_dp,1.49834e-8_dp,8.8444e-9_dp,-1.78213e-8_dp,2*0, &
    3.4964e-9_dp,-4.2937e-9_dp,1.0756e-9_dp,-3.5952e-9_dp,5.397e-10_dp,6.3687e-9_dp,-4.3941e-9_dp,-1.3827e-9_dp,&
      -2.8315e-9_dp,2.0428e-9_dp,7.0953e-9_dp,-1.7918e-9_dp,1.4716e-9_dp,-4.8991e-9_dp,2.0117e-9_dp,6.585e-10_dp,&
      -6.5451e-9_dp,-1.9306e-9_dp,-2.0823e-9_dp,2.7505e-9_dp,1.1657e-9_dp,-2.1366e-9_dp,2*0, &
    9.26e-10_dp,-7.685e-10_dp,4.713e-10_dp,-7.443e-10_dp,-3.201e-10_dp,1.374e-9_dp,-6.393e-10_dp,-5.56e-10_dp,&
      -2.223e-10_dp,3.654e-10_dp,2.4782e-9_dp,6.376e-10_dp,1.0539e-9_dp,-6.908e-10_dp,1.0598e-9_dp,1.242e-10_dp,&
      9.89e-11_dp,-6.903e-10_dp,3.633e-10_dp,4.858e-10_dp,1.525e-10_dp,1.011e-10_dp,2*0, &
    1.748e-10_dp,-1.217e-10_dp,8.1e-11_dp,-1.653e-10_dp,-7.54e-11_dp,3.246e-10_dp,-3.73e-11_dp,-1.54e-10_dp,&
      7.3e-12_dp,4.86e-11_dp,1.603e-10_dp,3.782e-10_dp,7.99e-11_dp,-1.224e-10_dp,2.142e-10_dp,1.32e-11_dp,-1.0208e-9_dp,&
      -1.71e-10_dp,-6.899e-10_dp,2.1e-12_dp,-1.459e-10_dp,1.801e-10_dp,2*0, &
    4.22e-11_dp,-1.47e-11_dp,2.37e-11_dp,-3.05e-11_dp,-3.92e-11_dp,6.82e-11_dp,1.94e-11_dp,-3.49e-11_dp,2.62e-11_dp,&
      3.5e-12_dp,5.57e-11_dp,1.376e-10_dp,2.85e-11_dp,5.7e-12_dp,6.81e-11_dp,5.2e-12_dp,-1.84e-10_dp,-2.85e-11_dp,&
      -1.609e-10_dp,-2.79e-11_dp,-6.63e-11_dp,7.33e-11_dp,2*0, &
    8.2e-12_dp,-2e-13_dp,4.1e-12_dp,-5.5e-12_dp,-1.11e-11_dp,1.48e-11_dp,9.9e-12_dp,-6.7e-12_dp,9.5e-12_dp,-9e-13_dp,&
      -1e-11_dp,4.18e-11_dp,-4.7e-12_dp,7.6e-12_dp,1.37e-11_dp,2.4e-12_dp,-1.066e-10_dp,-3e-13_dp,-8.63e-11_dp,&
      -1.6e-11_dp,-2.77e-11_dp,2.17e-11_dp,2*0, &
    1.7e-12_dp,7e-13_dp,8e-13_dp,-7e-13_dp,-3.4e-12_dp,3e-12_dp,3.1e-12_dp,-1.1e-12_dp,2.9e-12_dp,-5e-13_dp,&
      -5.6e-12_dp,1.11e-11_dp,-2.5e-12_dp,3.9e-12_dp,3.2e-12_dp,1.2e-12_dp,-2.83e-11_dp,2.1e-12_dp,-2.3e-11_dp,&
      -5.9e-12_dp,-7.9e-12_dp,5.1e-12_dp,2*0, &
    2e-13_dp,3e-13_dp,1e-13_dp,0,-8e-13_dp,6e-13_dp,7e-13_dp,-1e-13_dp,7e-13_dp,-2e-13_dp,-3.2e-12_dp,2.6e-12_dp,&
      -1.3e-12_dp,1.3e-12_dp,5e-13_dp,4e-13_dp,-9.5e-12_dp,1.1e-12_dp,-7.2e-12_dp,-1.8e-12_dp,-2e-12_dp,9e-13_dp,2*0, &
    0,1e-13_dp,0,0,-2e-13_dp,1e-13_dp,1e-13_dp,0,2e-13_dp,0,-1.2e-12_dp,5e-13_dp,-4e-13_dp,4e-13_dp,1e-13_dp,&
      1e-13_dp,-2.3e-12_dp,4e-13_dp,-1.6e-12_dp,-5e-13_dp,-4e-13_dp,1e-13_dp,2*0, &
    -5.62396456e-5_dp,.000142131527_dp,-4.90871832e-5_dp,.0001345734867_dp,8.5933674e-5_dp,-.0002400075989_dp,&
      4.2543628e-6_dp,-9.1423706e-6_dp,-6.91467257e-5_dp,-4.94386939e-5_dp,-9.5407652e-5_dp,.0002823618268_dp,&
      -3.71028222e-5_dp,9.90740175e-5_dp,-1.47681719e-5_dp,-8.22204417e-5_dp,-3.89800147e-5_dp,-.0001087859696_dp,&
      -2.95201403e-5_dp,-2.37204295e-5_dp,7.981578e-7_dp,-4.9747782e-6_dp,2*0, &
    -6.74650598e-5_dp,.0001517825799_dp,-6.30718126e-5_dp,.0001547619174_dp,.0001112440121_dp,-.0002709636233_dp,&
      5.8178527e-6_dp,4.17221029e-5_dp,-9.50267072e-5_dp,-4.66328448e-5_dp,-.0001105426025_dp,.0002959246178_dp,&
      -5.14517513e-5_dp,.0001144565421_dp,-1.90656709e-5_dp,-9.62013212e-5_dp,-4.16693796e-5_dp,-.0001485844205_dp,&
      -4.35170178e-5_dp,5.4162952e-6_dp,3.728617e-7_dp,3.12737398e-5_dp,2*0, &
    -8.7081443e-6_dp,8.006654e-7_dp,-1.60440907e-5_dp,2.36033121e-5_dp,2.82607582e-5_dp,-3.20075166e-5_dp,&
      1.1095636e-6_dp,2.02680063e-5_dp,-3.03810275e-5_dp,-3.916598e-6_dp,-7.3901124e-6_dp,-8.1742878e-6_dp,&
      -1.82599642e-5_dp,1.8432876e-5_dp,-4.9301643e-6_dp,-1.91166318e-5_dp,3.4956848e-6_dp,-1.50925966e-5_dp,&
      -1.80765325e-5_dp,1.09185049e-5_dp,-1.2811222e-6_dp,-7.0366324e-6_dp,2*0, &
    3.6243234e-6_dp,-9.8851081e-6_dp,-1.7465461e-6_dp,-8.730849e-7_dp,2.3088844e-6_dp,6.0222853e-6_dp,-1.0831216e-6_dp,&
      4.9107829e-6_dp,-4.4505915e-6_dp,1.7431188e-6_dp,1.04536634e-5_dp,-2.54148834e-5_dp,-3.8392668e-6_dp,&
      -2.132429e-7_dp,-2.984917e-7_dp,-6.44057e-7_dp,8.2774285e-6_dp,5.7715126e-6_dp,-4.0565831e-6_dp,2.8424766e-6_dp,&
      -1.2163792e-6_dp,-4.6126295e-6_dp,2*0, &
    1.4999438e-6_dp,-3.240157e-6_dp,4.643984e-7_dp,-1.4902691e-6_dp,-8.338084e-7_dp,2.9641751e-6_dp,-8.795518e-7_dp,&
      7.55213e-7_dp,1.138756e-7_dp,9.854108e-7_dp,3.776115e-6_dp,-7.1336361e-6_dp,1.319124e-7_dp,-1.2680048e-6_dp,&
      4.048252e-7_dp,9.035529e-7_dp,2.8147716e-6_dp,1.638022e-6_dp,5.17678e-8_dp,1.0440262e-6_dp,-3.824412e-7_dp,&
      -1.5996445e-6_dp,2*0, &
    4.846942e-7_dp,-7.587516e-7_dp,2.044916e-7_dp,-5.263359e-7_dp,-2.533544e-7_dp,8.825126e-7_dp,-3.14297e-7_dp,&
      2.76945e-8_dp,8.87467e-8_dp,2.90094e-7_dp,1.2665812e-6_dp,-1.2304349e-6_dp,1.140888e-7_dp,-5.322409e-7_dp,&
      1.002863e-7_dp,3.369727e-7_dp,7.948542e-7_dp,4.056951e-7_dp,9.56539e-8_dp,2.097188e-7_dp,-5.3112e-9_dp,&
      -4.599957e-7_dp,2*0, &
    1.104834e-7_dp,-1.504373e-7_dp,6.43093e-8_dp,-1.284729e-7_dp,-7.07922e-8_dp,1.9967e-7_dp,-7.76322e-8_dp,&
      -3.28665e-8_dp,2.8369e-8_dp,6.82209e-8_dp,2.301992e-7_dp,-1.422812e-7_dp,6.73341e-8_dp,-1.413363e-7_dp,&
      3.56559e-8_dp,8.14152e-8_dp,6.58062e-8_dp,4.73291e-8_dp,8.22029e-8_dp,5.61188e-8_dp,2.31397e-8_dp,-1.055375e-7_dp,&
      2*0, &
    2.26023e-8_dp,-2.6438e-8_dp,1.38802e-8_dp,-2.81887e-8_dp,-1.20131e-8_dp,4.36059e-8_dp,-1.58045e-8_dp,&
      -1.60308e-8_dp,4.0833e-9_dp,1.34642e-8_dp,3.70259e-8_dp,-2.748e-9_dp,1.75478e-8_dp,-3.28217e-8_dp,8.8038e-9_dp,&
      1.51682e-8_dp,-9.5596e-9_dp,-1.4107e-9_dp,1.85026e-8_dp,1.19112e-8_dp,8.3945e-9_dp,-1.72642e-8_dp,2*0, &
    4.6454e-9_dp,-4.0942e-9_dp,3.0717e-9_dp,-5.5636e-9_dp,-2.8293e-9_dp,8.9615e-9_dp,-2.1807e-9_dp,-5.0788e-9_dp,&
      1.4588e-9_dp,2.1699e-9_dp,6.6992e-9_dp,5.2824e-9_dp,4.876e-9_dp,-5.8195e-9_dp,3.5595e-9_dp,2.3629e-9_dp,&
      -5.2168e-9_dp,-2.5091e-9_dp,2.4985e-9_dp,1.8667e-9_dp,1.9185e-9_dp,-8.894e-10_dp,2*0 /
  data terms(:, 1278:1317) / &
    8.7e-10_dp,-5.109e-10_dp,5.942e-10_dp,-1.0494e-9_dp,-6.916e-10_dp,1.8299e-9_dp,4.93e-11_dp,-1.2818e-9_dp,&
      5.976e-10_dp,2.41e-10_dp,7.015e-10_dp,2.4457e-9_dp,8.631e-10_dp,-8.717e-10_dp,1.0183e-9_dp,3.076e-10_dp,&
      -2.929e-9_dp,-8.392e-10_dp,-1.1843e-9_dp,-3.59e-11_dp,-4.21e-11_dp,7.466e-10_dp,2*0, &
    1.771e-10_dp,-2.65e-11_dp,1.227e-10_dp,-1.869e-10_dp,-2.184e-10_dp,3.677e-10_dp,1.774e-10_dp,-2.664e-10_dp,&
      2.419e-10_dp,-8.4e-12_dp,1.089e-10_dp,8.391e-10_dp,1.552e-10_dp,-4.25e-11_dp,3.022e-10_dp,3.98e-11_dp,&
      -9.013e-10_dp,-1.768e-10_dp,-6.605e-10_dp,-1.667e-10_dp,-2.134e-10_dp,4.074e-10_dp,2*0, &
    3.57e-11_dp,1.38e-11_dp,2.48e-11_dp,-2.99e-11_dp,-6.92e-11_dp,7.14e-11_dp,8.03e-11_dp,-4.39e-11_dp,8.14e-11_dp,&
      -1.49e-11_dp,-2.57e-11_dp,2.56e-10_dp,3.9e-12_dp,3.39e-11_dp,7.46e-11_dp,1.12e-11_dp,-3.837e-10_dp,-1.21e-11_dp,&
      -3.219e-10_dp,-9.15e-11_dp,-1.175e-10_dp,1.413e-10_dp,2*0, &
    7.4e-12_dp,7.7e-12_dp,4.6e-12_dp,-3.7e-12_dp,-2.02e-11_dp,1.37e-11_dp,2.53e-11_dp,-4.6e-12_dp,2.28e-11_dp,&
      -5.9e-12_dp,-2.23e-11_dp,7.16e-11_dp,-9.8e-12_dp,2e-11_dp,1.64e-11_dp,5.4e-12_dp,-1.34e-10_dp,1.13e-11_dp,&
      -1.157e-10_dp,-3.71e-11_dp,-4.32e-11_dp,3.91e-11_dp,2*0, &
    1.4e-12_dp,2.8e-12_dp,7e-13_dp,0,-5.5e-12_dp,2.5e-12_dp,6.3e-12_dp,2e-13_dp,5.5e-12_dp,-1.7e-12_dp,-1.23e-11_dp,&
      1.81e-11_dp,-5.9e-12_dp,8e-12_dp,3.1e-12_dp,2.5e-12_dp,-4.67e-11_dp,7.6e-12_dp,-3.82e-11_dp,-1.28e-11_dp,&
      -1.27e-11_dp,8.7e-12_dp,2*0, &
    1e-13_dp,9e-13_dp,0,2e-13_dp,-1.3e-12_dp,4e-13_dp,1.3e-12_dp,3e-13_dp,1.1e-12_dp,-4e-13_dp,-5.7e-12_dp,&
      3.9e-12_dp,-2.5e-12_dp,2.6e-12_dp,4e-13_dp,9e-13_dp,-1.47e-11_dp,3.2e-12_dp,-1.1e-11_dp,-3.9e-12_dp,-3e-12_dp,&
      1.3e-12_dp,2*0, &
    -1e-13_dp,2e-13_dp,-1e-13_dp,1e-13_dp,-3e-13_dp,1e-13_dp,2e-13_dp,1e-13_dp,2e-13_dp,-1e-13_dp,-2.2e-12_dp,&
      6e-13_dp,-9e-13_dp,7e-13_dp,0,3e-13_dp,-3.9e-12_dp,1e-12_dp,-2.6e-12_dp,-1e-12_dp,-5e-13_dp,3*0, &
    2.6561252e-6_dp,-3.3620174e-6_dp,-2.10272e-7_dp,2.891579e-6_dp,1.4028594e-6_dp,-5.9079084e-6_dp,-4.007251e-7_dp,&
      5.44756e-6_dp,-1.2876939e-6_dp,-2.040955e-7_dp,3.4173292e-6_dp,-7.625985e-7_dp,-4.289378e-7_dp,8.784237e-7_dp,&
      -5.896634e-7_dp,-8.216839e-7_dp,1.4528115e-6_dp,7.696077e-7_dp,-9.30964e-8_dp,1.9240848e-6_dp,-4.527683e-7_dp,&
      -3.541532e-7_dp,2*0, &
    5.4244987e-6_dp,-9.7948747e-6_dp,8.776123e-7_dp,-5.556823e-7_dp,1.342611e-7_dp,-1.631924e-7_dp,-7.987853e-7_dp,&
      6.9416439e-6_dp,-6.968602e-7_dp,1.7839328e-6_dp,7.8211669e-6_dp,-1.0836343e-5_dp,5.63846e-8_dp,-2.2988527e-6_dp,&
      -5.356761e-7_dp,1.3155915e-6_dp,3.5092854e-6_dp,1.9220574e-6_dp,3.273576e-7_dp,4.9745374e-6_dp,-7.880303e-7_dp,&
      -1.8402782e-6_dp,2*0, &
    4.0837707e-6_dp,-8.8500398e-6_dp,1.7482074e-6_dp,-4.5850587e-6_dp,-2.23875e-6_dp,7.7310654e-6_dp,-6.801533e-7_dp,&
      1.4094693e-6_dp,1.2572285e-6_dp,2.2170035e-6_dp,6.6767902e-6_dp,-1.39762573e-5_dp,8.685532e-7_dp,-4.263114e-6_dp,&
      1.741662e-7_dp,2.915382e-6_dp,3.1497957e-6_dp,3.8056054e-6_dp,8.022532e-7_dp,2.836876e-6_dp,-4.797583e-7_dp,&
      -3.237405e-6_dp,2*0, &
    1.6436659e-6_dp,-2.8681851e-6_dp,8.859668e-7_dp,-2.0025033e-6_dp,-1.2767892e-6_dp,3.2819258e-6_dp,-4.016567e-7_dp,&
      -6.9307e-8_dp,9.015564e-7_dp,9.183426e-7_dp,2.8046628e-6_dp,-4.4443665e-6_dp,5.815226e-7_dp,-1.8205804e-6_dp,&
      1.846067e-7_dp,1.3354691e-6_dp,1.3150257e-6_dp,1.7013349e-6_dp,6.014189e-7_dp,5.937108e-7_dp,-1.563094e-7_dp,&
      -1.2585252e-6_dp,2*0, &
    3.972153e-7_dp,-5.864491e-7_dp,2.782008e-7_dp,-5.490039e-7_dp,-3.664558e-7_dp,8.145186e-7_dp,-1.494927e-7_dp,&
      -1.536075e-7_dp,2.816126e-7_dp,2.439406e-7_dp,6.411354e-7_dp,-6.479023e-7_dp,2.476567e-7_dp,-5.286136e-7_dp,&
      7.89037e-8_dp,3.789622e-7_dp,2.453759e-7_dp,2.865728e-7_dp,2.761076e-7_dp,1.449924e-7_dp,4.4685e-9_dp,&
      -3.504743e-7_dp,2*0, &
    8.09911e-8_dp,-9.15004e-8_dp,6.25613e-8_dp,-1.161509e-7_dp,-6.95518e-8_dp,1.654695e-7_dp,-3.47063e-8_dp,&
      -6.98789e-8_dp,5.45853e-8_dp,4.98588e-8_dp,1.211942e-7_dp,-7.3191e-9_dp,6.23901e-8_dp,-1.238262e-7_dp,&
      2.00048e-8_dp,7.61636e-8_dp,1.19068e-8_dp,2.73782e-8_dp,7.08463e-8_dp,2.34971e-8_dp,2.34623e-8_dp,-7.15629e-8_dp,&
      2*0, &
    1.38268e-8_dp,-9.7493e-9_dp,1.16765e-8_dp,-2.09976e-8_dp,-1.1418e-8_dp,3.03539e-8_dp,-4.6935e-9_dp,-2.25269e-8_dp,&
      1.00335e-8_dp,7.2128e-9_dp,1.18703e-8_dp,2.71773e-8_dp,1.56585e-8_dp,-2.2522e-8_dp,7.5436e-9_dp,1.1342e-8_dp,&
      -1.77218e-8_dp,-4.9633e-9_dp,1.51041e-8_dp,2.4046e-9_dp,8.8009e-9_dp,-7.0017e-9_dp,2*0, &
    2.0406e-9_dp,9.09e-11_dp,1.9155e-9_dp,-3.2889e-9_dp,-2.084e-9_dp,5.1868e-9_dp,5.705e-10_dp,-5.7507e-9_dp,&
      2.5389e-9_dp,3.686e-10_dp,-9.84e-11_dp,1.14995e-8_dp,3.1059e-9_dp,-3.0313e-9_dp,2.7222e-9_dp,1.0847e-9_dp,&
      -7.8648e-9_dp,-2.8549e-9_dp,-9.7e-11_dp,-1.0234e-9_dp,1.6232e-9_dp,2.1926e-9_dp,2*0, &
    2.962e-10_dp,4.593e-10_dp,2.871e-10_dp,-4.553e-10_dp,-5.59e-10_dp,8.779e-10_dp,7.489e-10_dp,-1.139e-9_dp,&
      8.885e-10_dp,-2.63e-10_dp,-3.192e-10_dp,3.7015e-9_dp,5.276e-10_dp,-6.26e-11_dp,9.22e-10_dp,-1.4e-11_dp,&
      -2.6642e-9_dp,-7.272e-10_dp,-1.4386e-9_dp,-8.399e-10_dp,-1.868e-10_dp,1.6159e-9_dp,2*0, &
    4.45e-11_dp,1.887e-10_dp,5.03e-11_dp,-4.1e-11_dp,-2.137e-10_dp,1.281e-10_dp,3.581e-10_dp,-1.431e-10_dp,&
      3.275e-10_dp,-1.334e-10_dp,-1.743e-10_dp,1.0979e-9_dp,4.06e-11_dp,1.657e-10_dp,2.656e-10_dp,-1.63e-11_dp,&
      -1.0469e-9_dp,-7.75e-11_dp,-8.65e-10_dp,-4.047e-10_dp,-2.991e-10_dp,6.382e-10_dp,2*0, &
    8.5e-12_dp,6.11e-11_dp,8.1e-12_dp,2.6e-12_dp,-7.2e-11_dp,1.62e-11_dp,1.234e-10_dp,6.9e-12_dp,1.004e-10_dp,&
      -4.44e-11_dp,-7.85e-11_dp,3.117e-10_dp,-2.65e-11_dp,8.71e-11_dp,6.16e-11_dp,6.1e-12_dp,-4.017e-10_dp,4.05e-11_dp,&
      -3.708e-10_dp,-1.654e-10_dp,-1.503e-10_dp,1.99e-10_dp,2*0, &
    2.4e-12_dp,1.84e-11_dp,1.4e-12_dp,4e-12_dp,-2.26e-11_dp,6e-13_dp,3.36e-11_dp,1.13e-11_dp,2.6e-11_dp,-1.2e-11_dp,&
      -3.61e-11_dp,8.32e-11_dp,-1.91e-11_dp,3.54e-11_dp,1.21e-11_dp,7.6e-12_dp,-1.534e-10_dp,3.52e-11_dp,-1.378e-10_dp,&
      -6.1e-11_dp,-5.33e-11_dp,5.19e-11_dp,2*0, &
    4e-13_dp,5.4e-12_dp,-2e-13_dp,1.8e-12_dp,-5.9e-12_dp,-3e-13_dp,7e-12_dp,4.4e-12_dp,5.2e-12_dp,-2.8e-12_dp,&
      -1.8e-11_dp,1.97e-11_dp,-9.6e-12_dp,1.24e-11_dp,1.4e-12_dp,4e-12_dp,-5.7e-11_dp,1.74e-11_dp,-4.68e-11_dp,&
      -2.06e-11_dp,-1.5e-11_dp,1.08e-11_dp,2*0, &
    -1e-13_dp,1.5e-12_dp,-3e-13_dp,7e-13_dp,-1.4e-12_dp,-1e-13_dp,9e-13_dp,1.2e-12_dp,7e-13_dp,-6e-13_dp,-8e-12_dp,&
      3.5e-12_dp,-3.8e-12_dp,4e-12_dp,-1e-13_dp,1.6e-12_dp,-1.87e-11_dp,6.7e-12_dp,-1.36e-11_dp,-6.2e-12_dp,&
      -3.1e-12_dp,1.2e-12_dp,2*0, &
    -1e-13_dp,4e-13_dp,-2e-13_dp,3e-13_dp,-3e-13_dp,0,0,3e-13_dp,0,-1e-13_dp,-3.3e-12_dp,2e-13_dp,-1.3e-12_dp,&
      1.1e-12_dp,-2e-13_dp,5e-13_dp,-5.4e-12_dp,2.1e-12_dp,-3.3e-12_dp,-1.6e-12_dp,-3e-13_dp,-3e-13_dp,2*0, &
    -1e-13_dp,1e-13_dp,-1e-13_dp,1e-13_dp,0,0,-1e-13_dp,0,0,0,-1.2e-12_dp,-2e-13_dp,-4e-13_dp,2e-13_dp,&
      -1e-13_dp,1e-13_dp,-1.1e-12_dp,5e-13_dp,-4e-13_dp,-3e-13_dp,1e-13_dp,-2e-13_dp,2*0, &
    9.34669e-7_dp,-1.8925997e-6_dp,5.46135e-7_dp,-1.1398055e-6_dp,-7.826845e-7_dp,1.7692292e-6_dp,-8.78376e-8_dp,&
      3.131168e-7_dp,5.94976e-7_dp,4.997715e-7_dp,1.4646385e-6_dp,-2.6827814e-6_dp,3.736167e-7_dp,-1.0099584e-6_dp,&
      7.49705e-8_dp,7.692725e-7_dp,6.052049e-7_dp,9.664324e-7_dp,3.519674e-7_dp,5.299849e-7_dp,-3.99156e-8_dp,&
      -4.496429e-7_dp,2*0, &
    1.4643023e-6_dp,-2.900919e-6_dp,8.937919e-7_dp,-1.8908312e-6_dp,-1.2791051e-6_dp,2.9478407e-6_dp,-1.511222e-7_dp,&
      4.03881e-8_dp,9.760432e-7_dp,8.128704e-7_dp,2.281395e-6_dp,-4.1120646e-6_dp,6.180182e-7_dp,-1.676432e-6_dp,&
      1.292682e-7_dp,1.2805089e-6_dp,9.304914e-7_dp,1.4405831e-6_dp,5.89666e-7_dp,6.913749e-7_dp,-5.69132e-8_dp,&
      -9.444654e-7_dp,2*0, &
    6.8245e-7_dp,-1.2444817e-6_dp,4.627128e-7_dp,-1.0033805e-6_dp,-6.524134e-7_dp,1.5535606e-6_dp,-9.34015e-8_dp,&
      -2.199902e-7_dp,5.125835e-7_dp,4.105365e-7_dp,1.0336706e-6_dp,-1.6853058e-6_dp,3.35948e-7_dp,-8.964166e-7_dp,&
      7.5015e-8_dp,6.693273e-7_dp,3.940959e-7_dp,6.059718e-7_dp,3.39459e-7_dp,2.958528e-7_dp,-1.23015e-8_dp,&
      -5.737099e-7_dp,2*0, &
    1.756196e-7_dp,-2.299259e-7_dp,1.388404e-7_dp,-2.746072e-7_dp,-1.829153e-7_dp,4.019732e-7_dp,-3.77475e-8_dp,&
      -1.401727e-7_dp,1.57804e-7_dp,1.115828e-7_dp,2.372524e-7_dp,-1.893778e-7_dp,1.171048e-7_dp,-2.580026e-7_dp,&
      2.84615e-8_dp,1.858766e-7_dp,6.0665e-8_dp,1.421131e-7_dp,1.321493e-7_dp,2.4524e-8_dp,1.422e-8_dp,-1.60703e-7_dp,&
      2*0, &
    2.40401e-8_dp,-9.7203e-9_dp,2.66191e-8_dp,-4.78153e-8_dp,-2.90524e-8_dp,6.42722e-8_dp,-7.5264e-9_dp,-5.40887e-8_dp,&
      2.99091e-8_dp,1.61897e-8_dp,1.7155e-8_dp,6.21926e-8_dp,3.01078e-8_dp,-4.94252e-8_dp,1.04143e-8_dp,3.05417e-8_dp,&
      -1.76758e-8_dp,-3.881e-10_dp,3.45714e-8_dp,-4.2901e-9_dp,1.42042e-8_dp,-2.35883e-8_dp,2*0, &
    7.279e-10_dp,8.1366e-9_dp,2.777e-9_dp,-4.5227e-9_dp,-2.0135e-9_dp,5.7813e-9_dp,1.1213e-9_dp,-1.54205e-8_dp,&
      4.3962e-9_dp,-6.166e-10_dp,-5.6385e-9_dp,3.68762e-8_dp,5.3031e-9_dp,-5.3538e-9_dp,3.9056e-9_dp,1.2179e-9_dp,&
      -1.39722e-8_dp,-6.7533e-9_dp,3.5712e-9_dp,-5.7488e-9_dp,5.6038e-9_dp,3.8241e-9_dp,2*0, &
    -7.448e-10_dp,3.7322e-9_dp,-1.659e-10_dp,3.544e-10_dp,3.94e-11_dp,-3.567e-10_dp,1.6587e-9_dp,-3.0975e-9_dp,&
      1.1827e-9_dp,-1.4918e-9_dp,-3.2481e-9_dp,1.21433e-8_dp,8.054e-10_dp,8.25e-10_dp,1.7061e-9_dp,-1.0256e-9_dp,&
      -6.0311e-9_dp,-2.3136e-9_dp,-1.6177e-9_dp,-3.0103e-9_dp,7.895e-10_dp,4.3668e-9_dp,2*0, &
    -2.955e-10_dp,1.1452e-9_dp,-1.431e-10_dp,3.333e-10_dp,-1.57e-10_dp,-3.946e-10_dp,9.175e-10_dp,-2.353e-10_dp,&
      5.853e-10_dp,-6.592e-10_dp,-9.998e-10_dp,3.455e-9_dp,1.45e-11_dp,7.433e-10_dp,6.067e-10_dp,-3.864e-10_dp,&
      -2.1744e-9_dp,-3.387e-10_dp,-1.5599e-9_dp,-1.3224e-9_dp,-3.451e-10_dp,1.9998e-9_dp,2*0, &
    -7.08e-11_dp,3.088e-10_dp,-4.07e-11_dp,1.136e-10_dp,-1.223e-10_dp,-1.415e-10_dp,3.675e-10_dp,1.37e-10_dp,&
      2.378e-10_dp,-2.136e-10_dp,-2.709e-10_dp,9.529e-10_dp,-6.64e-11_dp,3.198e-10_dp,1.674e-10_dp,-6.95e-11_dp,&
      -8.265e-10_dp,9.51e-11_dp,-7.974e-10_dp,-5.311e-10_dp,-3.195e-10_dp,6.943e-10_dp,2*0, &
    -1.21e-11_dp,8.12e-11_dp,-7.4e-12_dp,3.4e-11_dp,-5.63e-11_dp,-4.35e-11_dp,1.15e-10_dp,8.37e-11_dp,7.46e-11_dp,&
      -5.67e-11_dp,-9.11e-11_dp,2.59e-10_dp,-4.64e-11_dp,1.199e-10_dp,3.49e-11_dp,5.7e-12_dp,-3.447e-10_dp,1.107e-10_dp,&
      -3.412e-10_dp,-2.032e-10_dp,-1.478e-10_dp,2.046e-10_dp,2*0, &
    -1.3e-12_dp,2.19e-11_dp,-2e-12_dp,1e-11_dp,-1.78e-11_dp,-1.12e-11_dp,2.7e-11_dp,2.91e-11_dp,1.61e-11_dp,&
      -1.29e-11_dp,-3.98e-11_dp,6.57e-11_dp,-2.55e-11_dp,4.23e-11_dp,3.4e-12_dp,1.07e-11_dp,-1.429e-10_dp,6.35e-11_dp,&
      -1.316e-10_dp,-7.47e-11_dp,-5.02e-11_dp,5.16e-11_dp,2*0, &
    0,6.1e-12_dp,-9e-13_dp,3.2e-12_dp,-4.6e-12_dp,-2.5e-12_dp,3.7e-12_dp,7.6e-12_dp,1.7e-12_dp,-2.5e-12_dp,&
      -1.92e-11_dp,1.33e-11_dp,-1.15e-11_dp,1.46e-11_dp,-9e-13_dp,5.7e-12_dp,-5.58e-11_dp,2.85e-11_dp,-4.53e-11_dp,&
      -2.55e-11_dp,-1.28e-11_dp,9.9e-12_dp,2*0, &
    -2e-13_dp,1.7e-12_dp,-5e-13_dp,1.1e-12_dp,-9e-13_dp,-4e-13_dp,-4e-13_dp,1.5e-12_dp,-5e-13_dp,-4e-13_dp,&
      -9.4e-12_dp,9e-13_dp,-4.6e-12_dp,4.7e-12_dp,-7e-13_dp,2.2e-12_dp,-2e-11_dp,1.06e-11_dp,-1.36e-11_dp,-7.7e-12_dp,&
      -2e-12_dp,5e-13_dp,2*0, &
    -2e-13_dp,4e-13_dp,-3e-13_dp,4e-13_dp,-1e-13_dp,-1e-13_dp,-5e-13_dp,2e-13_dp,-3e-13_dp,0,-4.1e-12_dp,-1e-12_dp,&
      -1.6e-12_dp,1.3e-12_dp,-3e-13_dp,7e-13_dp,-5.9e-12_dp,3.3e-12_dp,-3.1e-12_dp,-1.9e-12_dp,2e-13_dp,-8e-13_dp,2*0, &
    -1e-13_dp,1e-13_dp,-1e-13_dp,1e-13_dp,0,0,-2e-13_dp,0,-1e-13_dp,0,-1.6e-12_dp,-7e-13_dp,-5e-13_dp,3e-13_dp,&
      -1e-13_dp,2e-13_dp,-1.1e-12_dp,8e-13_dp,-2e-13_dp,-3e-13_dp,3e-13_dp,-5e-13_dp,2*0, &
    7.10022e-8_dp,-1.468828e-7_dp,5.56448e-8_dp,-1.324678e-7_dp,-8.44853e-8_dp,2.102553e-7_dp,-5.6528e-9_dp,&
      -3.84028e-8_dp,6.57224e-8_dp,5.21614e-8_dp,1.163271e-7_dp,-2.082686e-7_dp,3.85274e-8_dp,-1.10766e-7_dp,&
      1.20489e-8_dp,8.24171e-8_dp,4.5103e-8_dp,6.86971e-8_dp,3.48264e-8_dp,3.40509e-8_dp,3.3727e-9_dp,-7.18936e-8_dp,2*0, &
    9.99967e-8_dp,-1.900791e-7_dp,8.15877e-8_dp,-1.896787e-7_dp,-1.220315e-7_dp,2.992763e-7_dp,-8.7046e-9_dp,&
      -8.83836e-8_dp,9.73157e-8_dp,7.65849e-8_dp,1.594308e-7_dp,-2.520675e-7_dp,5.7842e-8_dp,-1.62174e-7_dp,&
      1.81873e-8_dp,1.222793e-7_dp,5.74135e-8_dp,8.8385e-8_dp,5.41771e-8_dp,3.4346e-8_dp,7.3535e-9_dp,-1.039392e-7_dp,&
      2*0 /
  data terms(:, 1318:1357) / &
    2.93696e-8_dp,-3.48639e-8_dp,2.92508e-8_dp,-6.67598e-8_dp,-4.09472e-8_dp,1.018799e-7_dp,-3.3093e-9_dp,&
      -5.94584e-8_dp,3.6963e-8_dp,2.47269e-8_dp,3.91615e-8_dp,-1.4318e-8_dp,2.34307e-8_dp,-6.10652e-8_dp,8.155e-9_dp,&
      4.33043e-8_dp,5.286e-9_dp,1.93558e-8_dp,2.45943e-8_dp,-1.0753e-9_dp,7.4177e-9_dp,-4.03369e-8_dp,2*0, &
    -2.6757e-9_dp,1.96767e-8_dp,2.0724e-9_dp,-4.3751e-9_dp,-1.3311e-9_dp,4.6971e-9_dp,6.824e-10_dp,-2.33815e-8_dp,&
      5e-9_dp,-8.708e-10_dp,-1.07573e-8_dp,5.32848e-8_dp,4.2485e-9_dp,-5.6681e-9_dp,3.0826e-9_dp,1.7369e-9_dp,&
      -1.29506e-8_dp,-5.5657e-9_dp,5.0525e-9_dp,-1.29062e-8_dp,5.1267e-9_dp,9.712e-10_dp,2*0, &
    -4.3193e-9_dp,1.20746e-8_dp,-2.018e-9_dp,3.853e-9_dp,2.933e-9_dp,-6.158e-9_dp,1.79e-9_dp,-5.6243e-9_dp,&
      -5.341e-10_dp,-3.6553e-9_dp,-9.317e-9_dp,2.67461e-8_dp,-1.636e-10_dp,3.4713e-9_dp,1.5997e-9_dp,-3.5642e-9_dp,&
      -8.3921e-9_dp,-5.0819e-9_dp,-1.3167e-9_dp,-6.713e-9_dp,1.9733e-9_dp,6.7834e-9_dp,2*0, &
    -1.6083e-9_dp,3.9429e-9_dp,-1.0239e-9_dp,1.9079e-9_dp,9.844e-10_dp,-2.8184e-9_dp,1.3086e-9_dp,-2.634e-10_dp,&
      -6.58e-11_dp,-1.8495e-9_dp,-3.1668e-9_dp,8.2358e-9_dp,-4.285e-10_dp,2.2192e-9_dp,7.594e-10_dp,-1.6609e-9_dp,&
      -3.3866e-9_dp,-1.1287e-9_dp,-1.8741e-9_dp,-2.981e-9_dp,1.022e-10_dp,4.0262e-9_dp,2*0, &
    -4.11e-10_dp,1.0262e-9_dp,-2.92e-10_dp,5.758e-10_dp,8.56e-11_dp,-8.451e-10_dp,6.465e-10_dp,5.21e-10_dp,&
      1.815e-10_dp,-6.523e-10_dp,-8.262e-10_dp,2.1559e-9_dp,-1.918e-10_dp,8.903e-10_dp,2.91e-10_dp,-4.28e-10_dp,&
      -1.2894e-9_dp,9.36e-11_dp,-1.1408e-9_dp,-1.205e-9_dp,-3.506e-10_dp,1.6298e-9_dp,2*0, &
    -8.22e-11_dp,2.452e-10_dp,-5.91e-11_dp,1.469e-10_dp,-6.19e-11_dp,-2.244e-10_dp,2.459e-10_dp,3.159e-10_dp,&
      1.11e-10_dp,-1.823e-10_dp,-2.075e-10_dp,5.524e-10_dp,-9e-11_dp,3.099e-10_dp,7.52e-11_dp,-5.2e-11_dp,-5.325e-10_dp,&
      2.381e-10_dp,-5.696e-10_dp,-4.755e-10_dp,-2.514e-10_dp,5.422e-10_dp,2*0, &
    -1.17e-11_dp,5.98e-11_dp,-9.9e-12_dp,3.59e-11_dp,-3.55e-11_dp,-5.45e-11_dp,6.95e-11_dp,1.162e-10_dp,3.23e-11_dp,&
      -4.11e-11_dp,-6.6e-11_dp,1.41e-10_dp,-4.66e-11_dp,1.054e-10_dp,8.5e-12_dp,1.54e-11_dp,-2.389e-10_dp,1.592e-10_dp,&
      -2.504e-10_dp,-1.864e-10_dp,-1.104e-10_dp,1.581e-10_dp,2*0, &
    -4e-13_dp,1.6e-11_dp,-2.1e-12_dp,9.7e-12_dp,-1.14e-11_dp,-1.17e-11_dp,1.15e-11_dp,3.1e-11_dp,3.1e-12_dp,&
      -6.9e-12_dp,-3.08e-11_dp,3.1e-11_dp,-2.36e-11_dp,3.71e-11_dp,-3e-12_dp,1.43e-11_dp,-1.086e-10_dp,8.16e-11_dp,&
      -1.003e-10_dp,-7.12e-11_dp,-3.49e-11_dp,3.96e-11_dp,2*0, &
    3e-13_dp,4.6e-12_dp,-1e-12_dp,3e-12_dp,-2.3e-12_dp,-1.7e-12_dp,-1.2e-12_dp,5.7e-12_dp,-2.3e-12_dp,-6e-13_dp,&
      -1.71e-11_dp,2.5e-12_dp,-1.1e-11_dp,1.32e-11_dp,-2.4e-12_dp,6.8e-12_dp,-4.66e-11_dp,3.55e-11_dp,-3.6e-11_dp,&
      -2.52e-11_dp,-7.4e-12_dp,6.7e-12_dp,2*0, &
    -1e-13_dp,1.3e-12_dp,-6e-13_dp,1.1e-12_dp,-2e-13_dp,0,-1.8e-12_dp,4e-13_dp,-1.6e-12_dp,1e-13_dp,-9.2e-12_dp,&
      -2.9e-12_dp,-4.5e-12_dp,4.5e-12_dp,-1e-12_dp,2.5e-12_dp,-1.77e-11_dp,1.31e-11_dp,-1.08e-11_dp,-7.7e-12_dp,&
      -1e-13_dp,-7e-13_dp,2*0, &
    -2e-13_dp,3e-13_dp,-3e-13_dp,4e-13_dp,1e-13_dp,1e-13_dp,-8e-13_dp,-2e-13_dp,-6e-13_dp,1e-13_dp,-4.4e-12_dp,&
      -2.5e-12_dp,-1.6e-12_dp,1.3e-12_dp,-4e-13_dp,7e-13_dp,-5.4e-12_dp,4e-12_dp,-2.2e-12_dp,-1.7e-12_dp,8e-13_dp,&
      -1.4e-12_dp,2*0, &
    -2e-13_dp,0,-1e-13_dp,1e-13_dp,1e-13_dp,0,-3e-13_dp,-1e-13_dp,-1e-13_dp,0,-1.8e-12_dp,-1.3e-12_dp,-5e-13_dp,&
      2e-13_dp,-1e-13_dp,2e-13_dp,-9e-13_dp,9e-13_dp,2e-13_dp,-1e-13_dp,6e-13_dp,-8e-13_dp,2*0, &
    -1.6217e-9_dp,3.94e-9_dp,-5.3e-12_dp,-2.3169e-9_dp,-5.084e-10_dp,4.0611e-9_dp,4.084e-10_dp,-7.0241e-9_dp,&
      8.152e-10_dp,3.854e-10_dp,-1.9508e-9_dp,7.9268e-9_dp,-5.83e-11_dp,-2.042e-9_dp,8.055e-10_dp,1.0655e-9_dp,&
      -1.7094e-9_dp,-2.4363e-9_dp,-4.614e-10_dp,-2.3716e-9_dp,8.704e-10_dp,-1.4812e-9_dp,2*0, &
    -4.1821e-9_dp,1.08708e-8_dp,-1.1818e-9_dp,-8.203e-10_dp,9.865e-10_dp,1.882e-9_dp,9.144e-10_dp,-1.22223e-8_dp,&
      1.947e-10_dp,-5.605e-10_dp,-6.0818e-9_dp,2.06923e-8_dp,-7.672e-10_dp,-9.523e-10_dp,1.22e-9_dp,1.16e-11_dp,&
      -4.4422e-9_dp,-5.6415e-9_dp,-1.3496e-9_dp,-5.6661e-9_dp,1.5269e-9_dp,5.527e-10_dp,2*0, &
    -4.6196e-9_dp,1.18111e-8_dp,-2.468e-9_dp,3.8072e-9_dp,3.224e-9_dp,-5.8085e-9_dp,1.0311e-9_dp,-5.4464e-9_dp,&
      -1.5613e-9_dp,-2.8822e-9_dp,-7.6603e-9_dp,2.14783e-8_dp,-1.4459e-9_dp,3.17e-9_dp,6.346e-10_dp,-3.0542e-9_dp,&
      -5.0325e-9_dp,-4.1355e-9_dp,-1.8522e-9_dp,-6.0699e-9_dp,9.503e-10_dp,3.8397e-9_dp,2*0, &
    -2.8655e-9_dp,6.8237e-9_dp,-1.8659e-9_dp,3.4883e-9_dp,2.3699e-9_dp,-5.4347e-9_dp,9.199e-10_dp,-5.284e-10_dp,&
      -1.2716e-9_dp,-2.5087e-9_dp,-4.8893e-9_dp,1.20215e-8_dp,-1.066e-9_dp,3.3076e-9_dp,3.874e-10_dp,-2.6989e-9_dp,&
      -3.3601e-9_dp,-1.7356e-9_dp,-1.6475e-9_dp,-4.0771e-9_dp,2.786e-10_dp,4.2262e-9_dp,2*0, &
    -1.0047e-9_dp,2.1971e-9_dp,-7.314e-10_dp,1.3906e-9_dp,7.35e-10_dp,-2.1407e-9_dp,6.1e-10_dp,8.301e-10_dp,&
      -3.493e-10_dp,-1.1649e-9_dp,-1.6915e-9_dp,3.7698e-9_dp,-4.41e-10_dp,1.5837e-9_dp,2.438e-10_dp,-1.0557e-9_dp,&
      -1.4706e-9_dp,-1.614e-10_dp,-1.088e-9_dp,-1.817e-9_dp,-1.417e-10_dp,2.3159e-9_dp,2*0, &
    -2.314e-10_dp,5.224e-10_dp,-1.852e-10_dp,3.816e-10_dp,7.51e-11_dp,-5.977e-10_dp,3.012e-10_dp,6.513e-10_dp,&
      4.2e-12_dp,-3.82e-10_dp,-4.004e-10_dp,8.854e-10_dp,-1.517e-10_dp,5.728e-10_dp,9.65e-11_dp,-2.297e-10_dp,&
      -5.904e-10_dp,3.175e-10_dp,-6.151e-10_dp,-7.649e-10_dp,-2.252e-10_dp,9.339e-10_dp,2*0, &
    -3.5e-11_dp,1.095e-10_dp,-3.11e-11_dp,8.67e-11_dp,-3.54e-11_dp,-1.409e-10_dp,1.088e-10_dp,2.857e-10_dp,&
      2.98e-11_dp,-9.31e-11_dp,-8.92e-11_dp,1.89e-10_dp,-6.01e-11_dp,1.918e-10_dp,1.95e-11_dp,-3.3e-12_dp,-2.715e-10_dp,&
      2.732e-10_dp,-3.129e-10_dp,-3.185e-10_dp,-1.447e-10_dp,3.158e-10_dp,2*0, &
    -8e-13_dp,2.49e-11_dp,-3.1e-12_dp,1.95e-11_dp,-2.14e-11_dp,-2.89e-11_dp,2.41e-11_dp,8.57e-11_dp,5.1e-12_dp,&
      -1.41e-11_dp,-3.16e-11_dp,3.65e-11_dp,-3.17e-11_dp,6.64e-11_dp,-3.7e-12_dp,2.46e-11_dp,-1.384e-10_dp,1.601e-10_dp,&
      -1.472e-10_dp,-1.34e-10_dp,-6.07e-11_dp,9.53e-11_dp,2*0, &
    1.9e-12_dp,7.3e-12_dp,-7e-13_dp,5.3e-12_dp,-5.8e-12_dp,-3.7e-12_dp,-1.3e-12_dp,1.6e-11_dp,-4.6e-12_dp,6e-13_dp,&
      -1.93e-11_dp,7e-13_dp,-1.73e-11_dp,2.49e-11_dp,-4.9e-12_dp,1.5e-11_dp,-7.02e-11_dp,7.98e-11_dp,-6.25e-11_dp,&
      -5.49e-11_dp,-1.71e-11_dp,2.43e-11_dp,2*0, &
    8e-13_dp,2.4e-12_dp,-8e-13_dp,2e-12_dp,-6e-13_dp,7e-13_dp,-4.3e-12_dp,1e-13_dp,-4e-12_dp,1.3e-12_dp,-1.3e-11_dp,&
      -6.8e-12_dp,-8.5e-12_dp,9.7e-12_dp,-2.3e-12_dp,6.3e-12_dp,-3.29e-11_dp,3.48e-11_dp,-2.32e-11_dp,-2.03e-11_dp,&
      -1.9e-12_dp,3.1e-12_dp,2*0, &
    0,7e-13_dp,-6e-13_dp,8e-13_dp,3e-13_dp,7e-13_dp,-2.4e-12_dp,-1.4e-12_dp,-1.8e-12_dp,5e-13_dp,-7.9e-12_dp,&
      -6.1e-12_dp,-3.6e-12_dp,3.5e-12_dp,-8e-13_dp,2.1e-12_dp,-1.33e-11_dp,1.28e-11_dp,-6.7e-12_dp,-6e-12_dp,&
      1.4e-12_dp,-1.9e-12_dp,2*0, &
    -2e-13_dp,1e-13_dp,-3e-13_dp,3e-13_dp,2e-13_dp,3e-13_dp,-9e-13_dp,-6e-13_dp,-5e-13_dp,1e-13_dp,-4.1e-12_dp,&
      -3.6e-12_dp,-1.3e-12_dp,1e-12_dp,-3e-13_dp,6e-13_dp,-4e-12_dp,3.6e-12_dp,-9e-13_dp,-1e-12_dp,1.2e-12_dp,&
      -1.9e-12_dp,2*0, &
    -2e-13_dp,-1e-13_dp,-1e-13_dp,1e-13_dp,1e-13_dp,0,-2e-13_dp,-2e-13_dp,-1e-13_dp,0,-1.7e-12_dp,-1.7e-12_dp,&
      -3e-13_dp,1e-13_dp,-1e-13_dp,1e-13_dp,-4e-13_dp,6e-13_dp,6e-13_dp,3e-13_dp,6e-13_dp,-1e-12_dp,2*0, &
    -8.04e-10_dp,1.8176e-9_dp,-5.404e-10_dp,9.306e-10_dp,6.865e-10_dp,-1.4809e-9_dp,1.742e-10_dp,-2.119e-10_dp,&
      -4.626e-10_dp,-5.922e-10_dp,-1.2363e-9_dp,2.9767e-9_dp,-3.783e-10_dp,8.295e-10_dp,3.23e-11_dp,-6.445e-10_dp,&
      -7.235e-10_dp,-6.091e-10_dp,-4.985e-10_dp,-9.729e-10_dp,1.24e-11_dp,1.0075e-9_dp,2*0, &
    -1.377e-9_dp,3.1636e-9_dp,-9.52e-10_dp,1.7025e-9_dp,1.2005e-9_dp,-2.7058e-9_dp,3.294e-10_dp,-1.976e-10_dp,&
      -8.045e-10_dp,-1.1101e-9_dp,-2.1428e-9_dp,5.1697e-9_dp,-6.576e-10_dp,1.5589e-9_dp,6.01e-11_dp,-1.1922e-9_dp,&
      -1.2943e-9_dp,-9.109e-10_dp,-8.963e-10_dp,-1.8164e-9_dp,-5e-12_dp,1.8393e-9_dp,2*0, &
    -8.306e-10_dp,1.9201e-9_dp,-6.147e-10_dp,1.17e-9_dp,7.386e-10_dp,-1.8639e-9_dp,2.698e-10_dp,4.869e-10_dp,&
      -4.908e-10_dp,-8.577e-10_dp,-1.3243e-9_dp,3.0979e-9_dp,-4.152e-10_dp,1.1686e-9_dp,5.51e-11_dp,-8.491e-10_dp,&
      -8.958e-10_dp,-1.859e-10_dp,-6.569e-10_dp,-1.3751e-9_dp,-6.72e-11_dp,1.4488e-9_dp,2*0, &
    -3.175e-10_dp,7.243e-10_dp,-2.572e-10_dp,5.232e-10_dp,2.545e-10_dp,-8.409e-10_dp,1.788e-10_dp,6.404e-10_dp,&
      -1.721e-10_dp,-4.346e-10_dp,-5.188e-10_dp,1.1188e-9_dp,-1.8e-10_dp,6.214e-10_dp,4.44e-11_dp,-3.572e-10_dp,&
      -4.698e-10_dp,2.441e-10_dp,-4.114e-10_dp,-7.894e-10_dp,-1.076e-10_dp,8.848e-10_dp,2*0, &
    -6.32e-11_dp,1.542e-10_dp,-6.01e-11_dp,1.418e-10_dp,1.58e-11_dp,-2.303e-10_dp,8.83e-11_dp,3.933e-10_dp,&
      -2.03e-11_dp,-1.379e-10_dp,-1.155e-10_dp,2.063e-10_dp,-6.06e-11_dp,2.378e-10_dp,2e-11_dp,-5.7e-11_dp,&
      -2.174e-10_dp,2.966e-10_dp,-2.4e-10_dp,-3.634e-10_dp,-9.82e-11_dp,3.878e-10_dp,2*0, &
    2e-13_dp,2.1e-11_dp,-4.7e-12_dp,2.73e-11_dp,-2.33e-11_dp,-4.25e-11_dp,2.73e-11_dp,1.509e-10_dp,2.3e-12_dp,&
      -2.32e-11_dp,-1.94e-11_dp,7.5e-12_dp,-2.65e-11_dp,8.28e-11_dp,2e-13_dp,2.35e-11_dp,-1.157e-10_dp,2.123e-10_dp,&
      -1.345e-10_dp,-1.681e-10_dp,-5.88e-11_dp,1.414e-10_dp,2*0, &
    5.4e-12_dp,3.3e-12_dp,1.6e-12_dp,5e-12_dp,-1.15e-11_dp,-2.5e-12_dp,2e-13_dp,3.33e-11_dp,-3.9e-12_dp,3.4e-12_dp,&
      -1.08e-11_dp,-1.48e-11_dp,-1.66e-11_dp,3.15e-11_dp,-5e-12_dp,2.33e-11_dp,-6.85e-11_dp,1.215e-10_dp,-6.93e-11_dp,&
      -7.83e-11_dp,-2.32e-11_dp,4.6e-11_dp,2*0, &
    2.7e-12_dp,1.7e-12_dp,2e-13_dp,1.7e-12_dp,-2.3e-12_dp,3.1e-12_dp,-5.9e-12_dp,-9e-13_dp,-5.5e-12_dp,4.3e-12_dp,&
      -1.11e-11_dp,-1.4e-11_dp,-1.03e-11_dp,1.36e-11_dp,-3.5e-12_dp,1.17e-11_dp,-3.91e-11_dp,6.12e-11_dp,-3.15e-11_dp,&
      -3.47e-11_dp,-4.6e-12_dp,1.17e-11_dp,2*0, &
    8e-13_dp,9e-13_dp,-5e-13_dp,1e-12_dp,3e-13_dp,2.4e-12_dp,-4.3e-12_dp,-4.5e-12_dp,-3.3e-12_dp,1.9e-12_dp,&
      -9.2e-12_dp,-1.09e-11_dp,-5.4e-12_dp,6.1e-12_dp,-1.4e-12_dp,4.5e-12_dp,-1.98e-11_dp,2.7e-11_dp,-1.18e-11_dp,&
      -1.32e-11_dp,1.3e-12_dp,3*0, &
    0,2e-13_dp,-5e-13_dp,6e-13_dp,4e-13_dp,1.1e-12_dp,-1.9e-12_dp,-2.3e-12_dp,-1.3e-12_dp,5e-13_dp,-6.1e-12_dp,&
      -7.2e-12_dp,-2.4e-12_dp,2.4e-12_dp,-4e-13_dp,1.4e-12_dp,-8.3e-12_dp,9.7e-12_dp,-3e-12_dp,-3.5e-12_dp,1.9e-12_dp,&
      -2.7e-12_dp,2*0, &
    -2e-13_dp,-1e-13_dp,-3e-13_dp,2e-13_dp,2e-13_dp,3e-13_dp,-6e-13_dp,-7e-13_dp,-3e-13_dp,1e-13_dp,-3.4e-12_dp,&
      -4e-12_dp,-8e-13_dp,7e-13_dp,-1e-13_dp,3e-13_dp,-2.3e-12_dp,2.4e-12_dp,2e-13_dp,0,1.2e-12_dp,-2.2e-12_dp,2*0, &
    -2e-13_dp,-1e-13_dp,-1e-13_dp,1e-13_dp,1e-13_dp,0,-1e-13_dp,-2e-13_dp,0,0,-1.5e-12_dp,-1.8e-12_dp,-2e-13_dp,&
      0,-1e-13_dp,0,1e-13_dp,0,9e-13_dp,7e-13_dp,6e-13_dp,-1.2e-12_dp,2*0, &
    -6.27e-11_dp,1.612e-10_dp,-5.34e-11_dp,1.12e-10_dp,6.02e-11_dp,-1.889e-10_dp,2.26e-11_dp,1.149e-10_dp,&
      -4.87e-11_dp,-8.6e-11_dp,-1.07e-10_dp,2.516e-10_dp,-4.07e-11_dp,1.244e-10_dp,8e-13_dp,-6.66e-11_dp,-9.41e-11_dp,&
      6.33e-11_dp,-7.8e-11_dp,-1.806e-10_dp,-1.98e-11_dp,1.95e-10_dp,2*0, &
    -9.65e-11_dp,2.557e-10_dp,-8.51e-11_dp,1.85e-10_dp,9.09e-11_dp,-3.098e-10_dp,4.02e-11_dp,2.393e-10_dp,&
      -7.69e-11_dp,-1.486e-10_dp,-1.681e-10_dp,3.892e-10_dp,-6.67e-11_dp,2.171e-10_dp,2.4e-12_dp,-1.086e-10_dp,&
      -1.637e-10_dp,1.555e-10_dp,-1.4e-10_dp,-3.269e-10_dp,-3.93e-11_dp,3.22e-10_dp,2*0, &
    -3.94e-11_dp,1.161e-10_dp,-4.02e-11_dp,9.74e-11_dp,3.2e-11_dp,-1.602e-10_dp,2.7e-11_dp,2.307e-10_dp,-3.57e-11_dp,&
      -8.7e-11_dp,-7.69e-11_dp,1.544e-10_dp,-3.68e-11_dp,1.396e-10_dp,2.9e-12_dp,-4.76e-11_dp,-1.115e-10_dp,&
      1.952e-10_dp,-1.045e-10_dp,-2.346e-10_dp,-3.63e-11_dp,2.174e-10_dp,2*0 /
  data terms(:, 1358:1387) / &
    -1.2e-12_dp,2.06e-11_dp,-7.1e-12_dp,2.86e-11_dp,-6.4e-12_dp,-4.33e-11_dp,1.14e-11_dp,1.372e-10_dp,-8.2e-12_dp,&
      -2.51e-11_dp,-1.56e-11_dp,5e-13_dp,-1.58e-11_dp,6.65e-11_dp,8e-13_dp,5.7e-12_dp,-6.76e-11_dp,1.765e-10_dp,&
      -7.03e-11_dp,-1.379e-10_dp,-2.77e-11_dp,1.162e-10_dp,2*0, &
    7.8e-12_dp,-4.5e-12_dp,3e-12_dp,2.8e-12_dp,-1.18e-11_dp,1.7e-12_dp,-3e-13_dp,4.42e-11_dp,-2e-12_dp,3.2e-12_dp,&
      -9e-13_dp,-3.3e-11_dp,-8.9e-12_dp,2.68e-11_dp,-2e-12_dp,2.08e-11_dp,-4.36e-11_dp,1.211e-10_dp,-4.48e-11_dp,&
      -7.22e-11_dp,-1.53e-11_dp,4.86e-11_dp,2*0, &
    4.8e-12_dp,-2.4e-12_dp,2e-12_dp,-3e-13_dp,-4.9e-12_dp,7.2e-12_dp,-5e-12_dp,5e-13_dp,-3.4e-12_dp,6.9e-12_dp,&
      -4.4e-12_dp,-2.39e-11_dp,-7.2e-12_dp,1.23e-11_dp,-2.6e-12_dp,1.45e-11_dp,-2.97e-11_dp,7.13e-11_dp,-2.58e-11_dp,&
      -3.74e-11_dp,-4.8e-12_dp,1.71e-11_dp,2*0, &
    1.8e-12_dp,-1e-13_dp,2e-13_dp,3e-13_dp,-6e-13_dp,4.8e-12_dp,-4.6e-12_dp,-8.1e-12_dp,-3.2e-12_dp,3.8e-12_dp,&
      -6.7e-12_dp,-1.53e-11_dp,-5.1e-12_dp,6.5e-12_dp,-1.6e-12_dp,6.6e-12_dp,-1.86e-11_dp,3.69e-11_dp,-1.24e-11_dp,&
      -1.76e-11_dp,6e-13_dp,3.4e-12_dp,2*0, &
    4e-13_dp,2e-13_dp,-4e-13_dp,5e-13_dp,4e-13_dp,2.4e-12_dp,-2.6e-12_dp,-5.1e-12_dp,-1.7e-12_dp,1.3e-12_dp,&
      -6e-12_dp,-1.02e-11_dp,-2.9e-12_dp,3.4e-12_dp,-6e-13_dp,2.3e-12_dp,-9.9e-12_dp,1.63e-11_dp,-4.4e-12_dp,&
      -6.4e-12_dp,1.9e-12_dp,-2e-12_dp,2*0, &
    -1e-13_dp,-1e-13_dp,-3e-13_dp,4e-13_dp,3e-13_dp,9e-13_dp,-1e-12_dp,-1.9e-12_dp,-6e-13_dp,3e-13_dp,-4.2e-12_dp,&
      -6.3e-12_dp,-1.2e-12_dp,1.4e-12_dp,-1e-13_dp,5e-13_dp,-4e-12_dp,5.5e-12_dp,-5e-13_dp,-1e-12_dp,1.5e-12_dp,&
      -3.1e-12_dp,2*0, &
    -2e-13_dp,-2e-13_dp,-2e-13_dp,2e-13_dp,1e-13_dp,2e-13_dp,-2e-13_dp,-4e-13_dp,0,0,-2.4e-12_dp,-3.4e-12_dp,&
      -4e-13_dp,3e-13_dp,-1e-13_dp,0,-8e-13_dp,8e-13_dp,9e-13_dp,8e-13_dp,8e-13_dp,-2.2e-12_dp,2*0, &
    -2e-13_dp,-2e-13_dp,-1e-13_dp,1e-13_dp,0,0,0,0,1e-13_dp,0,-1e-12_dp,-1.5e-12_dp,0,-1e-13_dp,-1e-13_dp,&
      -1e-13_dp,6e-13_dp,-6e-13_dp,1e-12_dp,9e-13_dp,4e-13_dp,-1.1e-12_dp,2*0, &
    1.5e-12_dp,3e-12_dp,-5e-13_dp,4.2e-12_dp,-1.3e-12_dp,-5.1e-12_dp,-3e-13_dp,2.03e-11_dp,-2e-12_dp,-3.2e-12_dp,&
      -2.3e-12_dp,-4.3e-12_dp,-2.7e-12_dp,1.13e-11_dp,-3e-13_dp,2.6e-12_dp,-1.25e-11_dp,4.19e-11_dp,-1.03e-11_dp,&
      -3e-11_dp,-3e-12_dp,2.14e-11_dp,2*0, &
    3.9e-12_dp,2.7e-12_dp,1e-13_dp,6e-12_dp,-3.7e-12_dp,-5.4e-12_dp,-1.1e-12_dp,3.76e-11_dp,-3.1e-12_dp,-4e-12_dp,&
      -2.8e-12_dp,-1.43e-11_dp,-4.6e-12_dp,1.98e-11_dp,-5e-13_dp,6.6e-12_dp,-2.3e-11_dp,8.13e-11_dp,-1.92e-11_dp,&
      -5.41e-11_dp,-5.3e-12_dp,3.4e-11_dp,2*0, &
    4.9e-12_dp,-2.7e-12_dp,1.7e-12_dp,1.3e-12_dp,-4.9e-12_dp,3.4e-12_dp,-2.2e-12_dp,2.26e-11_dp,-1.6e-12_dp,&
      1.5e-12_dp,-5e-13_dp,-2.3e-11_dp,-3.4e-12_dp,1.32e-11_dp,-6e-13_dp,9.4e-12_dp,-1.88e-11_dp,7.08e-11_dp,&
      -1.55e-11_dp,-3.99e-11_dp,-3.6e-12_dp,2.2e-11_dp,2*0, &
    4e-12_dp,-3.7e-12_dp,1.8e-12_dp,-9e-13_dp,-3.8e-12_dp,7.1e-12_dp,-3.1e-12_dp,2.4e-12_dp,-1.2e-12_dp,4.8e-12_dp,&
      -1.1e-12_dp,-2.27e-11_dp,-2.9e-12_dp,7.6e-12_dp,-8e-13_dp,9.4e-12_dp,-1.46e-11_dp,5.17e-11_dp,-1.13e-11_dp,&
      -2.5e-11_dp,-1.4e-12_dp,1.11e-11_dp,2*0, &
    2.1e-12_dp,-1.7e-12_dp,8e-13_dp,-5e-13_dp,-1.5e-12_dp,5.7e-12_dp,-3e-12_dp,-7.1e-12_dp,-1.4e-12_dp,4e-12_dp,&
      -3.1e-12_dp,-1.63e-11_dp,-2.7e-12_dp,4.5e-12_dp,-8e-13_dp,6e-12_dp,-1.08e-11_dp,3.19e-11_dp,-7e-12_dp,&
      -1.38e-11_dp,5e-13_dp,3.4e-12_dp,2*0, &
    7e-13_dp,-3e-13_dp,0,1e-13_dp,-1e-13_dp,3.1e-12_dp,-2.1e-12_dp,-6.5e-12_dp,-1.2e-12_dp,1.9e-12_dp,-4e-12_dp,&
      -1.07e-11_dp,-2.1e-12_dp,2.8e-12_dp,-4e-13_dp,2.6e-12_dp,-7.1e-12_dp,1.69e-11_dp,-3.3e-12_dp,-6.4e-12_dp,&
      1.4e-12_dp,-9e-13_dp,2*0, &
    1e-13_dp,-1e-13_dp,-3e-13_dp,3e-13_dp,2e-13_dp,1.4e-12_dp,-1e-12_dp,-3.1e-12_dp,-6e-13_dp,5e-13_dp,-3.5e-12_dp,&
      -7.1e-12_dp,-1.2e-12_dp,1.6e-12_dp,-2e-13_dp,7e-13_dp,-3.7e-12_dp,7.2e-12_dp,-7e-13_dp,-1.7e-12_dp,1.3e-12_dp,&
      -2.8e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,-2e-13_dp,2e-13_dp,1e-13_dp,5e-13_dp,-3e-13_dp,-9e-13_dp,-1e-13_dp,0,-2.5e-12_dp,&
      -4.3e-12_dp,-5e-13_dp,6e-13_dp,0,0,-1.2e-12_dp,1.8e-12_dp,6e-13_dp,6e-13_dp,9e-13_dp,-2.7e-12_dp,2*0, &
    -2e-13_dp,-2e-13_dp,-1e-13_dp,1e-13_dp,0,1e-13_dp,0,-1e-13_dp,1e-13_dp,0,-1.4e-12_dp,-2.3e-12_dp,-1e-13_dp,0,&
      0,-2e-13_dp,2e-13_dp,-5e-13_dp,1e-12_dp,1.2e-12_dp,5e-13_dp,-1.8e-12_dp,2*0, &
    8e-13_dp,-7e-13_dp,3e-13_dp,-2e-13_dp,-6e-13_dp,1.9e-12_dp,-6e-13_dp,-5e-13_dp,-1e-13_dp,9e-13_dp,-6e-13_dp,&
      -5.8e-12_dp,-5e-13_dp,1.4e-12_dp,-1e-13_dp,1.5e-12_dp,-2.3e-12_dp,1.03e-11_dp,-1.1e-12_dp,-4.5e-12_dp,2e-13_dp,&
      8e-13_dp,2*0, &
    1.4e-12_dp,-1.3e-12_dp,5e-13_dp,-3e-13_dp,-1.1e-12_dp,3.6e-12_dp,-1.2e-12_dp,-1.5e-12_dp,-2e-13_dp,1.8e-12_dp,&
      -1.4e-12_dp,-1.12e-11_dp,-9e-13_dp,2.6e-12_dp,-2e-13_dp,2.9e-12_dp,-4.4e-12_dp,1.92e-11_dp,-2.1e-12_dp,-8e-12_dp,&
      5e-13_dp,7e-13_dp,2*0, &
    1e-12_dp,-1e-12_dp,3e-13_dp,-2e-13_dp,-7e-13_dp,3.2e-12_dp,-1.1e-12_dp,-3.3e-12_dp,-3e-13_dp,1.8e-12_dp,&
      -1.7e-12_dp,-9.9e-12_dp,-9e-13_dp,2.1e-12_dp,-2e-13_dp,2.4e-12_dp,-3.7e-12_dp,1.53e-11_dp,-1.6e-12_dp,&
      -5.7e-12_dp,7e-13_dp,-1e-13_dp,2*0, &
    5e-13_dp,-6e-13_dp,1e-13_dp,0,-2e-13_dp,2.3e-12_dp,-9e-13_dp,-4.1e-12_dp,-3e-13_dp,1.3e-12_dp,-2.1e-12_dp,&
      -7.8e-12_dp,-8e-13_dp,1.5e-12_dp,-1e-13_dp,1.5e-12_dp,-2.8e-12_dp,1e-11_dp,-8e-13_dp,-3.1e-12_dp,8e-13_dp,&
      -1.1e-12_dp,2*0, &
    1e-13_dp,-3e-13_dp,-1e-13_dp,1e-13_dp,0,1.2e-12_dp,-5e-13_dp,-2.8e-12_dp,-2e-13_dp,6e-13_dp,-2.1e-12_dp,&
      -5.6e-12_dp,-6e-13_dp,1e-12_dp,-1e-13_dp,5e-13_dp,-1.7e-12_dp,5.2e-12_dp,-1e-13_dp,-9e-13_dp,8e-13_dp,-2e-12_dp,&
      2*0, &
    -1e-13_dp,-2e-13_dp,-1e-13_dp,2e-13_dp,1e-13_dp,5e-13_dp,-2e-13_dp,-1.1e-12_dp,-1e-13_dp,1e-13_dp,-1.7e-12_dp,&
      -3.8e-12_dp,-3e-13_dp,5e-13_dp,0,0,-7e-13_dp,1.7e-12_dp,5e-13_dp,5e-13_dp,6e-13_dp,-2.3e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,-1e-13_dp,1e-13_dp,1e-13_dp,1e-13_dp,0,-1e-13_dp,1e-13_dp,0,-1.1e-12_dp,-2.3e-12_dp,&
      -1e-13_dp,1e-13_dp,0,-2e-13_dp,1e-13_dp,-3e-13_dp,8e-13_dp,1.2e-12_dp,4e-13_dp,-1.9e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,0,0,0,1e-13_dp,1e-13_dp,1e-13_dp,0,-6e-13_dp,-1.1e-12_dp,1e-13_dp,-1e-13_dp,0,&
      -2e-13_dp,5e-13_dp,-1e-12_dp,7e-13_dp,1.1e-12_dp,2e-13_dp,-1.1e-12_dp,2*0, &
    0,-1e-13_dp,0,0,0,4e-13_dp,-1e-13_dp,-6e-13_dp,0,2e-13_dp,-5e-13_dp,-1.7e-12_dp,-1e-13_dp,2e-13_dp,0,&
      1e-13_dp,-2e-13_dp,1.3e-12_dp,2e-13_dp,-1e-13_dp,2e-13_dp,-7e-13_dp,2*0, &
    0,-3e-13_dp,0,1e-13_dp,0,7e-13_dp,-2e-13_dp,-1.2e-12_dp,0,3e-13_dp,-9e-13_dp,-3.2e-12_dp,-1e-13_dp,4e-13_dp,&
      0,2e-13_dp,-3e-13_dp,2.3e-12_dp,3e-13_dp,0,3e-13_dp,-1.5e-12_dp,2*0, &
    0,-2e-13_dp,0,1e-13_dp,0,5e-13_dp,-1e-13_dp,-1e-12_dp,0,2e-13_dp,-9e-13_dp,-2.8e-12_dp,-1e-13_dp,3e-13_dp,0,&
      1e-13_dp,-2e-13_dp,1.5e-12_dp,4e-13_dp,3e-13_dp,3e-13_dp,-1.4e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,-1e-13_dp,1e-13_dp,0,3e-13_dp,-1e-13_dp,-6e-13_dp,0,1e-13_dp,-8e-13_dp,-2.1e-12_dp,&
      -1e-13_dp,2e-13_dp,0,-1e-13_dp,0,4e-13_dp,5e-13_dp,7e-13_dp,3e-13_dp,-1.4e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,1e-13_dp,0,1e-13_dp,0,-2e-13_dp,0,0,-6e-13_dp,-1.5e-12_dp,0,0,0,-2e-13_dp,3e-13_dp,&
      -4e-13_dp,5e-13_dp,9e-13_dp,2e-13_dp,-1.2e-12_dp,2*0 /

  ! lambda <= 1, 0.75 <= w^(1/8) < 0.88; largest error measured 3.3e-12.
  data degrees(:, 1388:1617) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 0, 16, 0, 17, 1, 0, 1, &
    1, 1, 2, 1, 3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 1, 15, 1, 16, 1, 17, 2, 0, 2, 1, 2, 2, &
    2, 3, 2, 4, 2, 5, 2, 6, 2, 7, 2, 8, 2, 9, 2, 10, 2, 11, 2, 12, 2, 13, 2, 14, 2, 15, 2, 16, 2, 17, 3, 0, 3, 1, 3, 2, 3, 3, 3, &
    4, 3, 5, 3, 6, 3, 7, 3, 8, 3, 9, 3, 10, 3, 11, 3, 12, 3, 13, 3, 14, 3, 15, 3, 16, 3, 17, 3, 18, 4, 0, 4, 1, 4, 2, 4, 3, 4, &
    4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 4, 13, 4, 14, 4, 15, 4, 16, 4, 17, 5, 0, 5, 1, 5, 2, 5, 3, 5, 4, 5, 5, &
    5, 6, 5, 7, 5, 8, 5, 9, 5, 10, 5, 11, 5, 12, 5, 13, 5, 14, 5, 15, 5, 16, 5, 17, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, &
    7, 6, 8, 6, 9, 6, 10, 6, 11, 6, 12, 6, 13, 6, 14, 6, 15, 6, 16, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, 7, 8, 7, 9, &
    7, 10, 7, 11, 7, 12, 7, 13, 7, 14, 7, 15, 7, 16, 8, 0, 8, 1, 8, 2, 8, 3, 8, 4, 8, 5, 8, 6, 8, 7, 8, 8, 8, 9, 8, 10, 8, 11, &
    8, 12, 8, 13, 8, 14, 8, 15, 8, 16, 9, 0, 9, 1, 9, 2, 9, 3, 9, 4, 9, 5, 9, 6, 9, 7, 9, 8, 9, 9, 9, 10, 9, 11, 9, 12, 9, 13, &
    9, 14, 9, 15, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 10, 6, 10, 7, 10, 8, 10, 9, 10, 10, 10, 11, 10, 12, 10, 13, 11, 0, &
    11, 1, 11, 2, 11, 3, 11, 4, 11, 5, 11, 6, 11, 7, 11, 8, 11, 9, 11, 10, 11, 11, 11, 12, 12, 0, 12, 1, 12, 2, 12, 3, 12, 4, &
    12, 5, 12, 6, 12, 7, 12, 8, 12, 9, 12, 10, 12, 11, 13, 0, 13, 1, 13, 2, 13, 3, 13, 4, 13, 5, 13, 6, 13, 7, 13, 8, 14, 1, 14, &
    2, 14, 3, 14, 4, 14, 5, 14, 6 /
  data terms(:, 1388:1427) / &
    1.1399635222508_dp,-1.3861940704813_dp,1.0220850779198_dp,-.7060844853792_dp,.0153842903283_dp,.6526654318172_dp,&
      1.0021043543825_dp,-1.0236574241062_dp,.9666127227442_dp,-.0448513767526_dp,.1165360274568_dp,-1.5555789132688_dp,&
      -.0177330964288_dp,-.157074494972_dp,-.0104978753144_dp,.0154750238817_dp,1.0227553552962_dp,.2594010698476_dp,&
      .9827492519525_dp,-.2923487975828_dp,1.0006352326283_dp,-.5840188069302_dp,2*0, &
    .0993595025593_dp,-.3658241600661_dp,-.0034157278197_dp,.0100986710672_dp,.0559405901936_dp,-.4079526490331_dp,&
      .0021678665522_dp,.0189580563015_dp,-.0569830349499_dp,.0757350351656_dp,.0176298340591_dp,.2392645753117_dp,&
      -.0324961563973_dp,.2829848192728_dp,-.0141006039236_dp,.0507845609368_dp,-.0240780777862_dp,.0620889971253_dp,&
      -.0252375878915_dp,.1062450173266_dp,.0005773975913_dp,.4245962359495_dp,2*0, &
    -.0547081661871_dp,.1325353650217_dp,-.0191519588421_dp,-.0173810701952_dp,.022612607136_dp,.0368597112947_dp,&
      -.0005158011846_dp,-.0006779707673_dp,-.0119858779342_dp,-.022428159621_dp,-.1098957019995_dp,.3969979245325_dp,&
      -.0049303280763_dp,-.0940363170187_dp,.0038271585918_dp,-.0351668146644_dp,-.0448013623544_dp,.0193272715747_dp,&
      -.0044828660233_dp,-.0538997176247_dp,-.0001747072153_dp,-.0677256865034_dp,2*0, &
    -.0115954180152_dp,-.0032948451877_dp,.0046482178285_dp,.0050279838541_dp,-.0156708570024_dp,-.0103531405812_dp,&
      -.0006299732473_dp,-.000286167505_dp,.0102342597031_dp,.0009083452068_dp,.0020869176862_dp,-.0698031746745_dp,&
      .0060887629902_dp,.0190044074305_dp,.0055833227752_dp,.0015700741636_dp,.0106840202738_dp,-.047917661353_dp,&
      -.0006408921554_dp,.033583927583_dp,-5.49508346e-5_dp,.002232584316_dp,2*0, &
    .0025050381905_dp,-3.89962184e-5_dp,-.0014989878524_dp,-.0004391593364_dp,.0018534377159_dp,.0005886220689_dp,&
      1.09951336e-5_dp,-3.77084047e-5_dp,-.0010824007688_dp,-.0001064690039_dp,.0122623108038_dp,.001374463524_dp,&
      -.0031582837347_dp,-.001140964609_dp,-.0015545651109_dp,4.84643663e-5_dp,.0074798183082_dp,.0078845188088_dp,&
      -.0030654466254_dp,-.0050440742961_dp,5.60421993e-5_dp,-3.32093385e-5_dp,2*0, &
    -1.0161549e-5_dp,1.5843195e-6_dp,.0001676694482_dp,8.06453066e-5_dp,-.0003349925962_dp,-.0002533830469_dp,&
      5.6224243e-5_dp,-2.336042e-6_dp,.0002401342223_dp,2.56775335e-5_dp,-.0008758298114_dp,.0002288251279_dp,&
      .0005115238325_dp,4.43430471e-5_dp,.000208078063_dp,2.36987234e-5_dp,-.0012518314725_dp,-.0001843236084_dp,&
      .0009632038261_dp,.0001941137875_dp,-2.09826874e-5_dp,-2.73776507e-5_dp,2*0, &
    7.395301e-7_dp,-3.497274e-7_dp,-2.64117207e-5_dp,-1.75749984e-5_dp,7.21421102e-5_dp,1.93241891e-5_dp,&
      -4.6365744e-6_dp,3.019675e-7_dp,-4.67898297e-5_dp,-1.8297895e-6_dp,-2.79236633e-5_dp,2.93288029e-5_dp,&
      -5.05066873e-5_dp,-5.51098482e-5_dp,-6.75447982e-5_dp,-6.2229867e-6_dp,-2.58837883e-5_dp,-2.03728435e-5_dp,&
      -7.33246119e-5_dp,5.3372685e-6_dp,-9.2930302e-6_dp,-5.1243868e-6_dp,2*0, &
    6.2993811e-6_dp,-1.825452e-7_dp,6.4160831e-6_dp,1.7721325e-6_dp,-9.9391714e-6_dp,-4.8498614e-6_dp,5.926497e-7_dp,&
      1.449174e-7_dp,4.8262803e-6_dp,6.799735e-7_dp,2.30361305e-5_dp,3.7353642e-6_dp,1.91986029e-5_dp,6.6868492e-6_dp,&
      1.35082895e-5_dp,7.010929e-7_dp,3.23951513e-5_dp,-1.651806e-6_dp,3.03054289e-5_dp,4.1160438e-6_dp,4.8364973e-6_dp,&
      -1.148396e-6_dp,2*0, &
    -6.741939e-7_dp,-4.50908e-8_dp,-9.088786e-7_dp,-5.026402e-7_dp,1.9850017e-6_dp,6.722202e-7_dp,-1.972713e-7_dp,&
      3.44012e-8_dp,-1.3271545e-6_dp,-4.49746e-8_dp,-8.9071632e-6_dp,4.857048e-7_dp,-3.5386845e-6_dp,-1.4703677e-6_dp,&
      -2.3054379e-6_dp,-1.974766e-7_dp,-1.67289381e-5_dp,-7.96956e-8_dp,-9.8782603e-6_dp,-4.59362e-7_dp,-7.234254e-7_dp,&
      -1.96194e-8_dp,2*0, &
    2.012744e-7_dp,-9.0415e-9_dp,2.001638e-7_dp,4.4213e-8_dp,-2.843244e-7_dp,-7.80045e-8_dp,4.046e-10_dp,6.3506e-9_dp,&
      1.097218e-7_dp,1.38009e-8_dp,1.4007358e-6_dp,6.39506e-8_dp,7.350585e-7_dp,2.830851e-7_dp,4.758991e-7_dp,&
      2.95604e-8_dp,3.6176665e-6_dp,-1.6384e-9_dp,2.0442271e-6_dp,7.71389e-8_dp,1.906093e-7_dp,-2.52629e-8_dp,2*0, &
    -3.17231e-8_dp,-1.6437e-9_dp,-2.90854e-8_dp,-1.17068e-8_dp,4.67186e-8_dp,1.93659e-8_dp,-3.9067e-9_dp,9.762e-10_dp,&
      -2.84427e-8_dp,-1.3602e-9_dp,-3.863299e-7_dp,8.9708e-9_dp,-1.531256e-7_dp,-3.6576e-8_dp,-7.28175e-8_dp,&
      -4.4261e-9_dp,-8.637499e-7_dp,-1.1785e-9_dp,-5.340546e-7_dp,-1.83255e-8_dp,-4.8637e-8_dp,-3.069e-10_dp,2*0, &
    3.3157e-9_dp,-2.696e-10_dp,4.9286e-9_dp,1.0956e-9_dp,-6.7627e-9_dp,-1.3559e-9_dp,-8.61e-11_dp,1.226e-10_dp,&
      2.98e-9_dp,2.729e-10_dp,5.00816e-8_dp,1.5231e-9_dp,2.4105e-8_dp,7.3405e-9_dp,1.16885e-8_dp,8.212e-10_dp,&
      1.780346e-7_dp,-5.021e-10_dp,1.066563e-7_dp,2.0443e-9_dp,9.2029e-9_dp,-5.241e-10_dp,2*0, &
    -8.027e-10_dp,-3.61e-11_dp,-7.638e-10_dp,-2.864e-10_dp,1.1491e-9_dp,4.873e-10_dp,-6.24e-11_dp,1.09e-11_dp,&
      -5.706e-10_dp,-3.76e-11_dp,-8.4318e-9_dp,3.243e-10_dp,-4.2206e-9_dp,-1.0625e-9_dp,-1.9697e-9_dp,-1.221e-10_dp,&
      -2.67869e-8_dp,-1.01e-10_dp,-1.81106e-8_dp,-4.616e-10_dp,-1.7574e-9_dp,6.85e-11_dp,2*0, &
    8.85e-11_dp,-2.4e-12_dp,1.252e-10_dp,2.09e-11_dp,-1.487e-10_dp,-2.04e-11_dp,9e-13_dp,1e-13_dp,7.23e-11_dp,&
      4.2e-12_dp,1.5922e-9_dp,7.54e-11_dp,7.265e-10_dp,1.744e-10_dp,3.052e-10_dp,2.06e-11_dp,5.1221e-9_dp,-8.3e-12_dp,&
      3.4593e-9_dp,4.23e-11_dp,3.101e-10_dp,1.76e-11_dp,2*0, &
    -7.3e-12_dp,6e-13_dp,-1.56e-11_dp,-7e-12_dp,2.34e-11_dp,1.34e-11_dp,6e-13_dp,-2e-13_dp,-1.17e-11_dp,-1.4e-12_dp,&
      -1.714e-10_dp,1.66e-11_dp,-1.062e-10_dp,-2.03e-11_dp,-3.7e-11_dp,-1.5e-12_dp,-8.873e-10_dp,1.9e-12_dp,&
      -6.25e-10_dp,-1.68e-11_dp,-6.65e-11_dp,6e-12_dp,2*0, &
    2.2e-12_dp,4e-13_dp,2.9e-12_dp,6e-13_dp,-4.4e-12_dp,0,4e-13_dp,-1e-13_dp,2e-12_dp,0,2.06e-11_dp,3.2e-12_dp,&
      1.41e-11_dp,6e-12_dp,8.3e-12_dp,1e-12_dp,8.45e-11_dp,1.1e-12_dp,7.09e-11_dp,-7e-13_dp,5e-12_dp,7e-13_dp,2*0, &
    -3e-13_dp,1e-13_dp,-4e-13_dp,-1e-13_dp,3e-13_dp,4e-13_dp,1e-13_dp,0,-1e-13_dp,-1e-13_dp,-6.9e-12_dp,5e-13_dp,&
      -3.4e-12_dp,-1e-13_dp,-9e-13_dp,1e-13_dp,-2.27e-11_dp,3e-13_dp,-1.74e-11_dp,-7e-13_dp,-1.9e-12_dp,3*0, &
    0,0,0,0,-1e-13_dp,0,0,0,1e-13_dp,0,-2e-13_dp,0,2e-13_dp,2e-13_dp,1e-13_dp,0,2.4e-12_dp,1e-13_dp,&
      2e-12_dp,-1e-13_dp,2e-13_dp,3*0, &
    -.0283984326216_dp,-.0219321279356_dp,.0092223247987_dp,-.0859564094941_dp,-.0350806297374_dp,.1305028979701_dp,&
      -.002069321819_dp,.0211682976239_dp,.0347741549011_dp,.0308079789159_dp,-.0091890525103_dp,-.0284737569749_dp,&
      .018186701067_dp,-.0539966225799_dp,.009244761154_dp,.0245661198946_dp,.0063886667456_dp,-.0332409564939_dp,&
      .0148195085862_dp,.0902164440787_dp,-.000710353182_dp,.0803801578071_dp,2*0, &
    -.0270675886218_dp,.0071381951495_dp,.0135548003197_dp,-.0103465623579_dp,-.0457171339494_dp,-.0026050771344_dp,&
      -.0024663457709_dp,-.0126679247558_dp,.0457740779189_dp,-.012973663782_dp,.0061654645556_dp,.0514459295445_dp,&
      .0242842097323_dp,-.0079055016465_dp,.0102811476894_dp,.0050812280796_dp,.0158175215139_dp,.0181874960601_dp,&
      .0203433351555_dp,-.0218202064654_dp,-.0007701095302_dp,.0316846224276_dp,2*0, &
    .0025850561772_dp,.0070551785241_dp,.0032521133861_dp,.011715488582_dp,-.0069007709635_dp,-.039754084301_dp,&
      -9.0333467e-6_dp,-.0011212815318_dp,.0090244838363_dp,-.0006482568237_dp,.0168401039479_dp,.0524418328183_dp,&
      .0051267976894_dp,-.0022814835073_dp,-.001061760762_dp,.0016996294284_dp,.008967471497_dp,-.0345286678666_dp,&
      .006242667459_dp,.0184040359252_dp,5.28004733e-5_dp,.0031771557023_dp,2*0, &
    .0009983864638_dp,.0010779471798_dp,-.000825130133_dp,-.0002881107603_dp,.0037106926431_dp,-.0023369273171_dp,&
      .0005159141267_dp,.0001527528753_dp,-.0020846545518_dp,-.000474875145_dp,-.000120804679_dp,.007630898906_dp,&
      -.0005136903265_dp,-.0009623127513_dp,-.0021921694106_dp,-.0007938036646_dp,-.0018672058304_dp,.0006811981058_dp,&
      .0017401163219_dp,-.0011689744826_dp,8.63072924e-5_dp,-.0013756219989_dp,2*0, &
    -.0001995804102_dp,-4.53837011e-5_dp,.0002185125715_dp,9.80738669e-5_dp,.0001133070483_dp,-.0004164542336_dp,&
      .0001067249175_dp,5.94908169e-5_dp,-.0002393889227_dp,6.12858171e-5_dp,-.0015222651672_dp,.0003969443547_dp,&
      .0004377348821_dp,-.0002254717877_dp,-.0001291094363_dp,-.0001712284549_dp,-.00140312434_dp,-.0008444790086_dp,&
      .0010523275875_dp,.0005874931509_dp,-3.51274573e-5_dp,-.0003793556015_dp,2*0, &
    6.51778371e-5_dp,-2.77091326e-5_dp,-2.67345933e-5_dp,-4.14837311e-5_dp,.0001242829559_dp,7.53848462e-5_dp,&
      -2.49231829e-5_dp,9.7764215e-6_dp,-.0001295017408_dp,2.9034262e-6_dp,8.06671023e-5_dp,-4.91101177e-5_dp,&
      -5.035204e-6_dp,-2.34277576e-5_dp,-1.34195268e-5_dp,-2.68662639e-5_dp,-1.35965777e-5_dp,1.2096549e-6_dp,&
      2.29412817e-5_dp,3.856878e-6_dp,2.2152075e-6_dp,-6.03723005e-5_dp,2*0, &
    9.6836857e-6_dp,-5.2493298e-6_dp,8.4208569e-6_dp,-1.5044538e-6_dp,-1.02607262e-5_dp,5.1367119e-6_dp,&
      -4.9943997e-6_dp,8.611957e-7_dp,-3.1952075e-6_dp,3.325361e-6_dp,-8.9001263e-6_dp,-1.18146055e-5_dp,9.1116094e-6_dp,&
      1.19785383e-5_dp,2.06099176e-5_dp,9.388365e-7_dp,-2.79915082e-5_dp,1.90527923e-5_dp,-2.23994847e-5_dp,&
      -1.07330796e-5_dp,1.0358939e-5_dp,-3.9081867e-6_dp,2*0, &
    1.1523436e-6_dp,-6.495611e-7_dp,-1.110589e-6_dp,-1.8644988e-6_dp,2.7953913e-6_dp,4.9906809e-6_dp,-1.2724919e-6_dp,&
      -3.92158e-8_dp,-3.4680044e-6_dp,-4.46081e-8_dp,-5.2056795e-6_dp,-1.5968259e-6_dp,-4.430901e-6_dp,4.898106e-7_dp,&
      2.318287e-7_dp,1.166072e-7_dp,-1.12716542e-5_dp,5.1703008e-6_dp,-1.44150009e-5_dp,-4.7784719e-6_dp,-6.771395e-7_dp,&
      7.592007e-7_dp,2*0, &
    2.909777e-7_dp,-4.12374e-8_dp,3.644196e-7_dp,3.50867e-8_dp,-9.41023e-7_dp,4.103562e-7_dp,7.32e-9_dp,-3.50868e-8_dp,&
      3.662619e-7_dp,3.25045e-8_dp,-8.493404e-7_dp,-2.468755e-7_dp,2.79995e-7_dp,1.1608112e-6_dp,1.1514652e-6_dp,&
      2.640637e-7_dp,-1.030474e-6_dp,9.859016e-7_dp,-1.2112199e-6_dp,-7.489259e-7_dp,-1.121925e-7_dp,2.1259e-7_dp,2*0, &
    -1.169332e-7_dp,5.078e-9_dp,-7.82325e-8_dp,-3.0065e-8_dp,3.07295e-8_dp,1.519915e-7_dp,1.75699e-8_dp,-8.9993e-9_dp,&
      -4.9738e-9_dp,-1.21854e-8_dp,-1.0470642e-6_dp,-6.07999e-8_dp,-3.944804e-7_dp,4.50597e-8_dp,-1.111881e-7_dp,&
      3.00106e-8_dp,-1.112265e-6_dp,1.470131e-7_dp,-9.023813e-7_dp,-1.798171e-7_dp,-1.633438e-7_dp,3.61433e-8_dp,2*0, &
    -1.37297e-8_dp,2.4296e-9_dp,6.6908e-9_dp,6.882e-9_dp,-3.39827e-8_dp,5.5998e-9_dp,8.7479e-9_dp,-1.6553e-9_dp,&
      2.89632e-8_dp,-1.509e-10_dp,6.1613e-9_dp,-1.73091e-8_dp,1.8055e-8_dp,3.47198e-8_dp,1.72515e-8_dp,1.05004e-8_dp,&
      3.067876e-7_dp,1.66686e-8_dp,1.537808e-7_dp,-1.16926e-8_dp,1.5355e-9_dp,-1.3726e-9_dp,2*0, &
    -7.3381e-9_dp,5.436e-10_dp,-3.7821e-9_dp,-1.441e-10_dp,2.1792e-9_dp,2.1828e-9_dp,1.3613e-9_dp,-2.408e-10_dp,&
      2.0569e-9_dp,-2.687e-10_dp,-2.40495e-8_dp,-4.5346e-9_dp,-1.28756e-8_dp,-2.8587e-9_dp,-9.4733e-9_dp,5.602e-10_dp,&
      -1.31186e-8_dp,1.1816e-9_dp,-1.37824e-8_dp,-1.9255e-9_dp,-2.784e-9_dp,-9.385e-10_dp,2*0, &
    -4.366e-10_dp,8.72e-11_dp,1.677e-10_dp,2.322e-10_dp,-5.181e-10_dp,-2.585e-10_dp,2.033e-10_dp,-2.65e-11_dp,&
      8.833e-10_dp,4e-11_dp,7.3005e-9_dp,-1.0745e-9_dp,2.403e-9_dp,1.444e-10_dp,4.24e-11_dp,1.549e-10_dp,2.17273e-8_dp,&
      -3.88e-11_dp,1.38273e-8_dp,5.103e-10_dp,1.5471e-9_dp,-3.194e-10_dp,2*0, &
    -9.61e-11_dp,8.8e-12_dp,-8.51e-11_dp,-9.8e-12_dp,1.391e-10_dp,-1.02e-11_dp,1.02e-11_dp,-1.5e-12_dp,2.44e-11_dp,&
      4.7e-12_dp,3.701e-10_dp,-2.362e-10_dp,-1.326e-10_dp,-2.264e-10_dp,-2.639e-10_dp,-1.83e-11_dp,-1.1435e-9_dp,&
      -3.83e-11_dp,-6.535e-10_dp,9.32e-11_dp,1.75e-11_dp,-5.36e-11_dp,2*0, &
    1.38e-11_dp,-5e-13_dp,1.2e-11_dp,3.7e-12_dp,-4.1e-12_dp,-1.62e-11_dp,-1.6e-12_dp,2e-13_dp,1.23e-11_dp,3.3e-12_dp,&
      2.89e-10_dp,-4.87e-11_dp,1.047e-10_dp,-1.14e-11_dp,1.83e-11_dp,-1.8e-12_dp,3.823e-10_dp,-1.17e-11_dp,3.375e-10_dp,&
      3.78e-11_dp,5.28e-11_dp,-9.7e-12_dp,2*0, &
    1.6e-12_dp,-6e-13_dp,-1e-12_dp,-8e-13_dp,4.4e-12_dp,-1.5e-12_dp,-9e-13_dp,1e-13_dp,-1.5e-12_dp,5e-13_dp,&
      3e-12_dp,-9.3e-12_dp,-3.7e-12_dp,-7.7e-12_dp,-3.9e-12_dp,-1.5e-12_dp,-9.79e-11_dp,-3.1e-12_dp,-5.8e-11_dp,&
      5.9e-12_dp,-2.9e-12_dp,-1.1e-12_dp,2*0, &
    7e-13_dp,-2e-13_dp,5e-13_dp,0,0,-5e-13_dp,-2e-13_dp,0,0,1e-13_dp,4.3e-12_dp,-1.6e-12_dp,2.5e-12_dp,-5e-13_dp,&
      8e-13_dp,-2e-13_dp,7.3e-12_dp,-7e-13_dp,7.5e-12_dp,1.4e-12_dp,1.1e-12_dp,3*0, &
    1e-13_dp,-1e-13_dp,0,0,1e-13_dp,0,0,0,-1e-13_dp,0,1e-13_dp,-2e-13_dp,-1e-13_dp,-2e-13_dp,-1e-13_dp,&
      -1e-13_dp,-1.4e-12_dp,-1e-13_dp,-1.3e-12_dp,2e-13_dp,-1e-13_dp,1e-13_dp,2*0, &
    -.0070399337837_dp,.0118961034629_dp,-.0036200024059_dp,.0061723732076_dp,.0052991734746_dp,-.0139906933083_dp,&
      .0003590489561_dp,-.0030759103868_dp,-.0039114958457_dp,-.0026584864234_dp,-.0092328714781_dp,.0276346708537_dp,&
      -.0020149036723_dp,.0051405617962_dp,-.0007801625834_dp,-.0060499421999_dp,-.0032307222065_dp,-.0141247877212_dp,&
      -.0014893346492_dp,.0039277179295_dp,.0001647710806_dp,.001937622846_dp,2*0, &
    -.0073566636639_dp,.0138919507301_dp,-.0041320017457_dp,.0125152741846_dp,.0063334991129_dp,-.0251210470892_dp,&
      .0005449640794_dp,-9.77455691e-5_dp,-.0052815997867_dp,-.0048275583745_dp,-.008632945265_dp,.0339631051354_dp,&
      -.0027078653083_dp,.0090613025094_dp,-.0010579962771_dp,-.0079337498124_dp,-.0026036010116_dp,-.0143959949062_dp,&
      -.0022361860677_dp,-.0010081928883_dp,.0002285375923_dp,.0027313223479_dp,2*0, &
    .0001598589542_dp,-.0006345674844_dp,-.0007089284436_dp,.0015871229209_dp,.0015194436033_dp,-.0037371584263_dp,&
      .0002070149888_dp,.00057102564_dp,-.0019046229168_dp,.0001029520854_dp,.0015183087159_dp,.0021706931804_dp,&
      -.0011257518323_dp,.0004249305789_dp,-.0004727930607_dp,-.0008483415515_dp,.0010474648248_dp,-.0029991240983_dp,&
      -.0010715036818_dp,.0020247002428_dp,5.74481776e-5_dp,-.0019367779832_dp,2*0, &
    .0005227303969_dp,-.0006768089425_dp,-.0001523685091_dp,-.0003259315915_dp,.0004272213256_dp,.0007973801416_dp,&
      -4.9162022e-6_dp,9.23400269e-5_dp,-.0005378112538_dp,.0001382788707_dp,.0008852495732_dp,-.0013425278348_dp,&
      -.0003820535898_dp,-.0001502447389_dp,-.0001391163123_dp,-1.72251221e-5_dp,.0003444000189_dp,.0011384800858_dp,&
      -.0002675834345_dp,-.0003982808841_dp,-1.26899259e-5_dp,-.0006317335223_dp,2*0 /
  data terms(:, 1428:1467) / &
    6.77863942e-5_dp,-.000122411749_dp,4.52352305e-5_dp,-8.88891542e-5_dp,-5.64925161e-5_dp,.000198604418_dp,&
      -3.6649791e-5_dp,-1.5185058e-6_dp,-1.07951915e-5_dp,4.57668919e-5_dp,1.19959415e-5_dp,-.0003136344886_dp,&
      4.33276053e-5_dp,-3.04889383e-5_dp,6.75295142e-5_dp,4.57205858e-5_dp,-6.85380751e-5_dp,.0001834137678_dp,&
      2.16699544e-5_dp,-6.35330695e-5_dp,-3.1077734e-6_dp,-6.83436966e-5_dp,2*0, &
    2.41408866e-5_dp,-1.24163632e-5_dp,2.71923e-6_dp,-2.18610958e-5_dp,-4.2669732e-6_dp,5.25229031e-5_dp,&
      -1.10636821e-5_dp,-3.6943927e-6_dp,-4.3420771e-6_dp,4.3022519e-6_dp,3.99969103e-5_dp,-3.53704244e-5_dp,&
      -6.3432603e-6_dp,2.6533367e-6_dp,1.78630383e-5_dp,1.3708697e-5_dp,-7.9102645e-6_dp,7.02161316e-5_dp,&
      -4.58914393e-5_dp,-4.57519835e-5_dp,4.0261753e-6_dp,7.3212977e-6_dp,2*0, &
    2.2094624e-6_dp,-5.30078e-8_dp,1.9295494e-6_dp,-1.8550564e-6_dp,-6.2443624e-6_dp,7.0524442e-6_dp,-1.511176e-7_dp,&
      -9.396974e-7_dp,3.7254894e-6_dp,3.83038e-8_dp,-9.8536938e-6_dp,-2.8119031e-6_dp,-1.811215e-7_dp,5.7617264e-6_dp,&
      6.3442565e-6_dp,3.53568e-6_dp,-2.11588662e-5_dp,1.47391246e-5_dp,-1.48330679e-5_dp,-1.08751022e-5_dp,4.96854e-8_dp,&
      4.7866009e-6_dp,2*0, &
    -4.58135e-7_dp,2.938756e-7_dp,-1.060326e-7_dp,-9.56764e-8_dp,-8.384773e-7_dp,1.1356028e-6_dp,4.064027e-7_dp,&
      -1.400641e-7_dp,8.426279e-7_dp,-1.634083e-7_dp,-5.7462064e-6_dp,-6.875945e-7_dp,-1.376427e-6_dp,1.2780408e-6_dp,&
      2.097626e-7_dp,6.514195e-7_dp,-5.980434e-6_dp,2.2195079e-6_dp,-4.5262026e-6_dp,-1.925152e-6_dp,-8.678573e-7_dp,&
      9.214528e-7_dp,2*0, &
    -2.509772e-7_dp,7.29667e-8_dp,-1.34746e-8_dp,8.36267e-8_dp,-2.751312e-7_dp,2.12706e-8_dp,1.503092e-7_dp,&
      -1.01187e-8_dp,3.237236e-7_dp,-3.05614e-8_dp,-1.2963608e-6_dp,-3.01403e-7_dp,-2.081492e-7_dp,2.992031e-7_dp,&
      -3.15696e-8_dp,1.12889e-7_dp,-4.73899e-8_dp,1.519187e-7_dp,-1.579433e-7_dp,-1.123443e-7_dp,-1.776915e-7_dp,&
      1.87468e-8_dp,2*0, &
    -9.35925e-8_dp,9.6261e-9_dp,-2.5231e-8_dp,1.91669e-8_dp,-8.6173e-9_dp,-2.29191e-8_dp,2.4584e-8_dp,1.3278e-9_dp,&
      5.37371e-8_dp,-2.2977e-9_dp,-2.477654e-7_dp,-9.48019e-8_dp,-7.17382e-8_dp,-9.1745e-9_dp,-8.86766e-8_dp,&
      7.0336e-9_dp,2.665318e-7_dp,-4.05683e-8_dp,1.335431e-7_dp,3.89721e-8_dp,-1.14504e-8_dp,-3.49587e-8_dp,2*0, &
    -1.58076e-8_dp,9.2e-11_dp,-3.2726e-9_dp,3.5001e-9_dp,3.3918e-9_dp,-1.05764e-8_dp,1.4574e-9_dp,6.686e-10_dp,&
      8.1885e-9_dp,7.987e-10_dp,4.0056e-8_dp,-2.15369e-8_dp,1.00531e-8_dp,-1.32739e-8_dp,-1.8547e-8_dp,-2.2279e-9_dp,&
      2.089278e-7_dp,-1.95449e-8_dp,1.26818e-7_dp,2.14518e-8_dp,1.47985e-8_dp,-1.06747e-8_dp,2*0, &
    -1.3782e-9_dp,-3.544e-10_dp,-4.284e-10_dp,1.245e-10_dp,2.5464e-9_dp,-2.3638e-9_dp,-5.534e-10_dp,1.523e-10_dp,&
      2.39e-11_dp,3.401e-10_dp,2.20092e-8_dp,-3.5325e-9_dp,4.7617e-9_dp,-5.1443e-9_dp,-3.6387e-9_dp,-1.1817e-9_dp,&
      3.83652e-8_dp,-4.8443e-9_dp,2.53807e-8_dp,5.4846e-9_dp,4.5889e-9_dp,-1.4459e-9_dp,2*0, &
    4.233e-10_dp,-1.214e-10_dp,1.447e-10_dp,-7.43e-11_dp,5.333e-10_dp,-4.153e-10_dp,-2.125e-10_dp,2.49e-11_dp,&
      -2.475e-10_dp,7.64e-11_dp,7.0785e-9_dp,-3.239e-10_dp,1.8075e-9_dp,-9.688e-10_dp,-3.85e-11_dp,-2.989e-10_dp,&
      5.3377e-9_dp,-8.624e-10_dp,4.1073e-9_dp,1.0633e-9_dp,8.649e-10_dp,3.48e-11_dp,2*0, &
    1.902e-10_dp,-2.7e-11_dp,5.67e-11_dp,-2.87e-11_dp,8.07e-11_dp,-4.89e-11_dp,-4.33e-11_dp,3e-12_dp,-8.68e-11_dp,&
      1.14e-11_dp,1.0818e-9_dp,3.6e-11_dp,2.774e-10_dp,-1.192e-10_dp,1.082e-10_dp,-5.22e-11_dp,-1.0299e-9_dp,&
      -1.108e-10_dp,-4.436e-10_dp,1.359e-10_dp,-9.1e-12_dp,7.21e-11_dp,2*0, &
    4.5e-11_dp,-4.4e-12_dp,1.38e-11_dp,-5.8e-12_dp,3.3e-12_dp,-2.1e-12_dp,-5.7e-12_dp,2e-13_dp,-1.8e-11_dp,7e-13_dp,&
      5.98e-11_dp,2.71e-11_dp,2.06e-11_dp,1.1e-12_dp,3.97e-11_dp,-5.7e-12_dp,-4.789e-10_dp,-6.8e-12_dp,-2.638e-10_dp,&
      5.5e-12_dp,-3.84e-11_dp,2.13e-11_dp,2*0, &
    6.9e-12_dp,-5e-13_dp,2e-12_dp,-7e-13_dp,-1.7e-12_dp,9e-13_dp,-3e-13_dp,0,-2.8e-12_dp,-2e-13_dp,-2.68e-11_dp,&
      8.4e-12_dp,-6.2e-12_dp,4.5e-12_dp,7.7e-12_dp,1e-13_dp,-1.168e-10_dp,1.5e-12_dp,-7.23e-11_dp,-3.4e-12_dp,&
      -1.22e-11_dp,4e-12_dp,2*0, &
    6e-13_dp,0,1e-13_dp,0,-6e-13_dp,3e-13_dp,1e-13_dp,0,-3e-13_dp,-1e-13_dp,-1.01e-11_dp,1.9e-12_dp,-2.5e-12_dp,&
      1.4e-12_dp,1e-12_dp,3e-13_dp,-1.55e-11_dp,7e-13_dp,-1.07e-11_dp,-1.4e-12_dp,-2.1e-12_dp,5e-13_dp,2*0, &
    0,0,0,0,-1e-13_dp,1e-13_dp,0,0,0,0,-2.2e-12_dp,4e-13_dp,-6e-13_dp,3e-13_dp,1e-13_dp,1e-13_dp,-8e-13_dp,&
      2e-13_dp,-8e-13_dp,-3e-13_dp,-2e-13_dp,3*0, &
    -1.91815626e-5_dp,.0004760317167_dp,-.000230952533_dp,.0008508160704_dp,.0005297292614_dp,-.0018587302991_dp,&
      -7.617539e-7_dp,-3.6614394e-6_dp,-.0004478360162_dp,-.0002743476207_dp,-.0001325340985_dp,.0021417248191_dp,&
      -.000214430151_dp,.0004876424128_dp,-.000123324287_dp,-.0004767642554_dp,-.0001192328481_dp,-.0006943847062_dp,&
      -.0001543034017_dp,3.74448403e-5_dp,-9.6797519e-6_dp,-.0004409638489_dp,2*0, &
    .0002966193837_dp,-.0001624648034_dp,-.0001207820629_dp,.0005456960069_dp,.0004367305884_dp,-.0013587262804_dp,&
      -1.74492526e-5_dp,.0003968996128_dp,-.0004736710092_dp,4.0775367e-6_dp,.0003524556268_dp,.0013080347346_dp,&
      -.0002162375677_dp,.0001774418188_dp,-.0001157574739_dp,-.0001964584569_dp,5.12578962e-5_dp,-.0006665816729_dp,&
      -.0001885703958_dp,.0002533076333_dp,-2.09766131e-5_dp,-.0002973851602_dp,2*0, &
    .0004496012428_dp,-.0009007691887_dp,.0001467043118_dp,-.0005355208138_dp,-.0001454319791_dp,.0009181515396_dp,&
      -3.42883441e-5_dp,2.40437247e-5_dp,5.813187e-7_dp,.0002466955037_dp,.0006793743257_dp,-.001294345107_dp,&
      -6.2443369e-6_dp,-.0004682915457_dp,2.30446732e-5_dp,.0003234205641_dp,.0002202038182_dp,.000611144892_dp,&
      -4.90065472e-5_dp,7.9270201e-5_dp,-1.66093908e-5_dp,-.0005153592274_dp,2*0, &
    .0001451070744_dp,-.0001529872836_dp,4.78546663e-5_dp,-.0001615132388_dp,-7.4188292e-5_dp,.0003249516536_dp,&
      -2.30975058e-5_dp,-2.58439486e-5_dp,4.38015966e-5_dp,5.13191813e-5_dp,.0001810498146_dp,-.0003087408979_dp,&
      1.03870789e-5_dp,-9.16446511e-5_dp,3.278671e-5_dp,.0001013165713_dp,1.63309534e-5_dp,.0004000670518_dp,&
      -1.28995499e-5_dp,-.0001808826859_dp,-4.6087595e-6_dp,-4.69697613e-5_dp,2*0, &
    1.13315465e-5_dp,1.7631968e-6_dp,1.19356743e-5_dp,-1.98077591e-5_dp,-2.49400592e-5_dp,4.26276904e-5_dp,&
      -4.8059131e-6_dp,-7.5333808e-6_dp,2.07315865e-5_dp,1.3621014e-6_dp,-2.21781343e-5_dp,-1.25798737e-5_dp,&
      1.41499132e-5_dp,5.2819046e-6_dp,2.01627393e-5_dp,2.06409256e-5_dp,-4.68396486e-5_dp,7.56622694e-5_dp,&
      -7.7713885e-6_dp,-5.31205712e-5_dp,1.2020054e-6_dp,2.25968235e-5_dp,2*0, &
    -9.230603e-7_dp,4.901049e-6_dp,5.41585e-7_dp,2.480468e-7_dp,-4.1163106e-6_dp,3.0131957e-6_dp,1.4307104e-6_dp,&
      -8.026866e-7_dp,4.4834951e-6_dp,-1.6903482e-6_dp,-1.48799142e-5_dp,2.1765973e-6_dp,-1.1360089e-6_dp,7.0880801e-6_dp,&
      3.1648286e-6_dp,2.9733263e-6_dp,-1.85925269e-5_dp,1.5278435e-5_dp,-1.2030465e-5_dp,-1.30713094e-5_dp,4.0675e-8_dp,&
      8.9613932e-6_dp,2*0, &
    -1.4142695e-6_dp,1.171987e-6_dp,-1.693671e-7_dp,9.240375e-7_dp,-1.0388451e-6_dp,-7.531301e-7_dp,9.265593e-7_dp,&
      9.31738e-8_dp,1.4034081e-6_dp,-4.912606e-7_dp,-7.8397851e-6_dp,-9.136364e-7_dp,-7.763444e-7_dp,2.3268705e-6_dp,&
      3.40931e-8_dp,3.091806e-7_dp,-5.3872337e-6_dp,9.067213e-7_dp,-2.6081581e-6_dp,-9.197871e-7_dp,-6.367413e-7_dp,&
      1.1059451e-6_dp,2*0, &
    -5.94305e-7_dp,1.439154e-7_dp,-1.267397e-7_dp,2.818882e-7_dp,-8.1417e-8_dp,-4.336566e-7_dp,2.011013e-7_dp,&
      5.74236e-8_dp,3.041371e-7_dp,-4.93493e-8_dp,-1.953979e-6_dp,-6.429075e-7_dp,-3.444715e-7_dp,2.145027e-7_dp,&
      -4.034837e-7_dp,-3.80156e-8_dp,3.966455e-7_dp,-6.314597e-7_dp,1.77319e-7_dp,5.041016e-7_dp,-1.655292e-7_dp,&
      -2.274221e-7_dp,2*0, &
    -1.488289e-7_dp,-2.8651e-9_dp,-3.54039e-8_dp,4.87884e-8_dp,4.52059e-8_dp,-1.321558e-7_dp,8.7273e-9_dp,&
      1.30117e-8_dp,3.65138e-8_dp,6.5682e-9_dp,-6.19467e-8_dp,-1.688874e-7_dp,-1.10506e-8_dp,-9.22281e-8_dp,&
      -1.596021e-7_dp,-4.37089e-8_dp,9.458373e-7_dp,-3.103979e-7_dp,5.465562e-7_dp,2.629304e-7_dp,3.88577e-8_dp,&
      -1.28787e-7_dp,2*0, &
    -1.99081e-8_dp,-6.3279e-9_dp,-4.518e-9_dp,3.3059e-9_dp,2.53684e-8_dp,-3.01991e-8_dp,-8.3932e-9_dp,1.7673e-9_dp,&
      -4.7023e-9_dp,4.4572e-9_dp,1.43598e-7_dp,-1.84357e-8_dp,3.11086e-8_dp,-5.1274e-8_dp,-3.65294e-8_dp,-1.66763e-8_dp,&
      3.721522e-7_dp,-8.18472e-8_dp,2.270054e-7_dp,7.06374e-8_dp,3.341e-8_dp,-2.31126e-8_dp,2*0, &
    2.9652e-9_dp,-1.7293e-9_dp,8.011e-10_dp,-1.309e-9_dp,7.3628e-9_dp,-4.3623e-9_dp,-3.1465e-9_dp,8.64e-11_dp,&
      -4.3612e-9_dp,9.378e-10_dp,6.98533e-8_dp,4.0092e-9_dp,1.56e-8_dp,-1.28331e-8_dp,-2.553e-9_dp,-4.2222e-9_dp,&
      7.88246e-8_dp,-1.35132e-8_dp,4.97358e-8_dp,1.18158e-8_dp,9.0456e-9_dp,7.335e-10_dp,2*0, &
    2.534e-9_dp,-2.522e-10_dp,7.175e-10_dp,-5.001e-10_dp,1.0462e-9_dp,-2.233e-10_dp,-5.811e-10_dp,-2.91e-11_dp,&
      -1.3046e-9_dp,8.62e-11_dp,1.67982e-8_dp,2.6779e-9_dp,3.8606e-9_dp,-1.3525e-9_dp,1.5531e-9_dp,-6.188e-10_dp,&
      -9.949e-10_dp,-8.465e-10_dp,2.55e-10_dp,6.856e-10_dp,4.858e-10_dp,1.5217e-9_dp,2*0, &
    7.396e-10_dp,-1.6e-12_dp,1.947e-10_dp,-9.63e-11_dp,-8.7e-12_dp,1.191e-10_dp,-4.38e-11_dp,-1.06e-11_dp,&
      -2.661e-10_dp,-2.06e-11_dp,1.4277e-9_dp,8.047e-10_dp,2.919e-10_dp,2.209e-10_dp,6.787e-10_dp,-5.8e-12_dp,&
      -6.5022e-9_dp,2.904e-10_dp,-3.7345e-9_dp,-3.32e-10_dp,-5.307e-10_dp,4.37e-10_dp,2*0, &
    1.201e-10_dp,1.15e-11_dp,2.98e-11_dp,-4.9e-12_dp,-6.03e-11_dp,4.41e-11_dp,1e-11_dp,-2.1e-12_dp,-2.95e-11_dp,&
      -1.07e-11_dp,-5.124e-10_dp,1.659e-10_dp,-1.309e-10_dp,1.476e-10_dp,1.538e-10_dp,2.93e-11_dp,-2.2636e-9_dp,&
      1.249e-10_dp,-1.3421e-9_dp,-1.444e-10_dp,-2.131e-10_dp,6.06e-11_dp,2*0, &
    2.2e-12_dp,4.1e-12_dp,-1.2e-12_dp,2.6e-12_dp,-1.79e-11_dp,9.6e-12_dp,4.5e-12_dp,-3e-13_dp,7e-13_dp,-2.8e-12_dp,&
      -2.626e-10_dp,2.3e-11_dp,-6.58e-11_dp,3.68e-11_dp,1.55e-11_dp,9.9e-12_dp,-4.05e-10_dp,2.78e-11_dp,-2.493e-10_dp,&
      -3.49e-11_dp,-4.04e-11_dp,-1.5e-12_dp,2*0, &
    -4.9e-12_dp,9e-13_dp,-1.8e-12_dp,1.1e-12_dp,-3.2e-12_dp,1.3e-12_dp,1e-12_dp,0,1.4e-12_dp,-5e-13_dp,-5.99e-11_dp,&
      9e-13_dp,-1.45e-11_dp,5.6e-12_dp,-1.8e-12_dp,2e-12_dp,-7.4e-12_dp,3.9e-12_dp,-7.4e-12_dp,-5.5e-12_dp,-1e-12_dp,&
      -3.2e-12_dp,2*0, &
    -1.7e-12_dp,2e-13_dp,-5e-13_dp,2e-13_dp,-3e-13_dp,1e-13_dp,1e-13_dp,0,4e-13_dp,0,-7.3e-12_dp,-6e-13_dp,&
      -1.7e-12_dp,2e-13_dp,-1.3e-12_dp,2e-13_dp,1.7e-11_dp,2e-13_dp,9.4e-12_dp,-4e-13_dp,1.7e-12_dp,-9e-13_dp,2*0, &
    -3e-13_dp,0,-1e-13_dp,0,0,0,0,0,1e-13_dp,0,3e-13_dp,-2e-13_dp,1e-13_dp,-1e-13_dp,-3e-13_dp,0,5.8e-12_dp,&
      -1e-13_dp,3.4e-12_dp,1e-13_dp,6e-13_dp,-2e-13_dp,2*0, &
    0,0,0,0,0,0,0,0,0,0,4e-13_dp,-1e-13_dp,1e-13_dp,-1e-13_dp,0,0,1.1e-12_dp,0,6e-13_dp,0,1e-13_dp,3*0, &
    .0001094795944_dp,-.0001755714428_dp,4.99628792e-5_dp,-9.35727334e-5_dp,-6.76939258e-5_dp,.0001301624533_dp,&
      -6.0787498e-6_dp,2.98661502e-5_dp,4.99993198e-5_dp,3.88342078e-5_dp,.0001492563509_dp,-.0001932675681_dp,&
      2.62933243e-5_dp,-8.75208929e-5_dp,8.4283544e-6_dp,7.84915504e-5_dp,3.98584004e-5_dp,.0001546487845_dp,&
      1.86319316e-5_dp,-1.09746755e-5_dp,-2.4287914e-6_dp,-5.35788774e-5_dp,2*0, &
    .0001697275542_dp,-.0002747302944_dp,8.55746367e-5_dp,-.0001925532305_dp,-.0001202610692_dp,.0003006433574_dp,&
      -9.8366907e-6_dp,-4.3269567e-6_dp,8.78185646e-5_dp,8.32264476e-5_dp,.0002233908575_dp,-.000353290999_dp,&
      4.61939588e-5_dp,-.0001639437093_dp,1.87567685e-5_dp,.0001506811904_dp,5.18139758e-5_dp,.0002452339937_dp,&
      3.07587949e-5_dp,-3.21057524e-5_dp,-3.2531489e-6_dp,-7.9938518e-5_dp,2*0, &
    6.6798723e-5_dp,-9.90936981e-5_dp,3.96521133e-5_dp,-.0001087669249_dp,-6.08238515e-5_dp,.0001917780704_dp,&
      -4.3159898e-6_dp,-2.35934308e-5_dp,4.70932885e-5_dp,3.04931133e-5_dp,6.77661712e-5_dp,-.0001708790192_dp,&
      2.32121277e-5_dp,-7.57925255e-5_dp,1.46321664e-5_dp,7.39423906e-5_dp,-3.4995157e-6_dp,.0001780530425_dp,&
      1.25500285e-5_dp,-6.04480445e-5_dp,-3.731771e-7_dp,-3.60090752e-5_dp,2*0, &
    3.0458973e-6_dp,1.71238922e-5_dp,3.3766353e-6_dp,-5.3510868e-6_dp,-8.7871589e-6_dp,1.57554089e-5_dp,4.098991e-7_dp,&
      -4.5394059e-6_dp,1.09073966e-5_dp,-3.492899e-6_dp,-2.10637553e-5_dp,9.2520856e-6_dp,4.1247496e-6_dp,8.6723331e-6_dp,&
      5.9858973e-6_dp,7.7401659e-6_dp,-2.68307184e-5_dp,6.41250387e-5_dp,-1.2962737e-6_dp,-4.97275589e-5_dp,&
      7.773929e-7_dp,2.11739303e-5_dp,2*0, &
    -5.0582445e-6_dp,9.056607e-6_dp,-1.1256356e-6_dp,4.8486741e-6_dp,-4.655628e-7_dp,-5.9800433e-6_dp,1.5958955e-6_dp,&
      6.262202e-7_dp,1.9661849e-6_dp,-3.0511995e-6_dp,-1.97782273e-5_dp,5.4731271e-6_dp,2.109305e-7_dp,9.3296734e-6_dp,&
      1.4034208e-6_dp,-9.528481e-7_dp,-1.36818606e-5_dp,5.982464e-6_dp,-3.0886768e-6_dp,-7.6864082e-6_dp,2.035686e-7_dp,&
      8.7667531e-6_dp,2*0, &
    -2.0539251e-6_dp,1.4592117e-6_dp,-5.980326e-7_dp,1.8380574e-6_dp,1.636329e-7_dp,-2.6735145e-6_dp,7.38435e-7_dp,&
      4.483084e-7_dp,4.036874e-7_dp,-5.520836e-7_dp,-6.2968615e-6_dp,-1.1894783e-6_dp,-7.83949e-7_dp,2.2641094e-6_dp,&
      -6.105495e-7_dp,-6.7076e-7_dp,-1.7548354e-6_dp,-2.1234462e-6_dp,-1.0879398e-6_dp,1.2358407e-6_dp,-2.142396e-7_dp,&
      5.204494e-7_dp,2*0, &
    -6.230519e-7_dp,1.96987e-8_dp,-1.623368e-7_dp,3.715044e-7_dp,1.686045e-7_dp,-7.441372e-7_dp,9.18031e-8_dp,&
      9.62306e-8_dp,6.44567e-8_dp,2.7185e-9_dp,-1.1781683e-6_dp,-7.782452e-7_dp,-1.793338e-7_dp,1.13352e-8_dp,&
      -4.781374e-7_dp,-2.65763e-7_dp,1.3563615e-6_dp,-1.7872604e-6_dp,7.199849e-7_dp,1.3745e-6_dp,-6.13041e-8_dp,&
      -5.825166e-7_dp,2*0 /
  data terms(:, 1468:1507) / &
    -1.315144e-7_dp,-5.47363e-8_dp,-2.81928e-8_dp,3.61367e-8_dp,1.029416e-7_dp,-1.751403e-7_dp,-3.45604e-8_dp,&
      7.2864e-9_dp,-2.25934e-8_dp,3.11139e-8_dp,2.270206e-7_dp,-9.97971e-8_dp,3.76388e-8_dp,-2.161664e-7_dp,&
      -1.778404e-7_dp,-9.43828e-8_dp,1.1755268e-6_dp,-6.266642e-7_dp,6.49794e-7_dp,4.777398e-7_dp,5.98459e-8_dp,&
      -2.073027e-7_dp,2*0, &
    -6.475e-10_dp,-1.57839e-8_dp,2.958e-10_dp,-8.6448e-9_dp,4.05622e-8_dp,-2.57621e-8_dp,-1.99344e-8_dp,-1.8793e-9_dp,&
      -2.27552e-8_dp,8.2461e-9_dp,2.802496e-7_dp,4.28834e-8_dp,5.33253e-8_dp,-8.61859e-8_dp,-2.97707e-8_dp,&
      -2.63793e-8_dp,4.43387e-7_dp,-1.236027e-7_dp,2.531375e-7_dp,8.88504e-8_dp,3.72972e-8_dp,-1.53164e-8_dp,2*0, &
    1.285e-8_dp,-1.8033e-9_dp,3.3395e-9_dp,-4.6699e-9_dp,8.0124e-9_dp,2.655e-10_dp,-4.4353e-9_dp,-8.122e-10_dp,&
      -8.2866e-9_dp,7.233e-10_dp,1.087051e-7_dp,2.71701e-8_dp,2.16768e-8_dp,-1.42795e-8_dp,5.2241e-9_dp,-4.0784e-9_dp,&
      6.1269e-8_dp,-5.5356e-9_dp,3.49132e-8_dp,1.7195e-9_dp,7.04e-9_dp,1.0909e-8_dp,2*0, &
    5.6421e-9_dp,3.05e-10_dp,1.3336e-9_dp,-1.0482e-9_dp,1.322e-10_dp,1.7242e-9_dp,-2.739e-10_dp,-1.633e-10_dp,&
      -1.9517e-9_dp,-2.784e-10_dp,1.94348e-8_dp,7.962e-9_dp,3.5029e-9_dp,1.2994e-9_dp,4.7385e-9_dp,2.832e-10_dp,&
      -2.42939e-8_dp,5.3034e-9_dp,-1.45877e-8_dp,-4.92e-9_dp,-1.7983e-9_dp,4.5128e-9_dp,2*0, &
    1.2533e-9_dp,2.063e-10_dp,2.725e-10_dp,-5.91e-11_dp,-5.738e-10_dp,5.907e-10_dp,1.53e-10_dp,-1.89e-11_dp,&
      -2.095e-10_dp,-1.364e-10_dp,-1.9239e-9_dp,1.3592e-9_dp,-6.352e-10_dp,1.5172e-9_dp,1.4795e-9_dp,3.993e-10_dp,&
      -1.69078e-8_dp,2.0868e-9_dp,-9.8793e-9_dp,-1.856e-9_dp,-1.4521e-9_dp,7.082e-10_dp,2*0, &
    5.82e-11_dp,5.56e-11_dp,-6e-12_dp,3.88e-11_dp,-2.109e-10_dp,1.157e-10_dp,6.08e-11_dp,-1e-13_dp,3.47e-11_dp,&
      -3.16e-11_dp,-2.4061e-9_dp,4.95e-11_dp,-5.831e-10_dp,4.411e-10_dp,1.988e-10_dp,1.289e-10_dp,-4.6722e-9_dp,&
      4.181e-10_dp,-2.691e-9_dp,-3.886e-10_dp,-3.936e-10_dp,-5.11e-11_dp,2*0, &
    -6.19e-11_dp,8.9e-12_dp,-2.13e-11_dp,1.57e-11_dp,-3.96e-11_dp,9.9e-12_dp,1.17e-11_dp,5e-13_dp,2.41e-11_dp,&
      -3.7e-12_dp,-7.455e-10_dp,-5.37e-11_dp,-1.686e-10_dp,6.09e-11_dp,-2.43e-11_dp,2.26e-11_dp,-3.829e-10_dp,&
      3.66e-11_dp,-2.114e-10_dp,-3.95e-11_dp,-2.36e-11_dp,-5.62e-11_dp,2*0, &
    -2.5e-11_dp,4e-13_dp,-7.3e-12_dp,3e-12_dp,-1.6e-12_dp,-1.8e-12_dp,1e-12_dp,1e-13_dp,6.4e-12_dp,3e-13_dp,&
      -1.056e-10_dp,-2.12e-11_dp,-2.13e-11_dp,-3.8e-12_dp,-2.01e-11_dp,8e-13_dp,1.954e-10_dp,-6.7e-12_dp,1.141e-10_dp,&
      5.2e-12_dp,2.03e-11_dp,-1.48e-11_dp,2*0, &
    -4.9e-12_dp,-3e-13_dp,-1.2e-12_dp,2e-13_dp,1.4e-12_dp,-9e-13_dp,-2e-13_dp,0,1e-12_dp,3e-13_dp,8.9e-12_dp,&
      -4.8e-12_dp,3.1e-12_dp,-4.2e-12_dp,-5.2e-12_dp,-9e-13_dp,9.24e-11_dp,-3.5e-12_dp,5.31e-11_dp,3.5e-12_dp,&
      8.5e-12_dp,-1.8e-12_dp,2*0, &
    -3e-13_dp,-1e-13_dp,0,-1e-13_dp,5e-13_dp,-2e-13_dp,-1e-13_dp,0,1e-13_dp,1e-13_dp,8.6e-12_dp,-7e-13_dp,&
      2.2e-12_dp,-1.1e-12_dp,-7e-13_dp,-3e-13_dp,1.89e-11_dp,-8e-13_dp,1.08e-11_dp,9e-13_dp,1.6e-12_dp,1e-13_dp,2*0, &
    1e-13_dp,0,1e-13_dp,0,1e-13_dp,0,0,0,0,0,2.3e-12_dp,0,5e-13_dp,-2e-13_dp,0,-1e-13_dp,1.1e-12_dp,&
      -1e-13_dp,6e-13_dp,1e-13_dp,0,1e-13_dp,2*0, &
    6.8092492e-6_dp,-1.23530745e-5_dp,4.8074727e-6_dp,-1.33564482e-5_dp,-9.0114649e-6_dp,2.36511799e-5_dp,&
      1.704066e-7_dp,-9.303845e-7_dp,7.1404057e-6_dp,3.7087669e-6_dp,7.401865e-6_dp,-2.62657403e-5_dp,2.7702374e-6_dp,&
      -8.0410654e-6_dp,1.9038445e-6_dp,9.8213781e-6_dp,7.660585e-7_dp,2.47689679e-5_dp,1.4307185e-6_dp,-9.4596907e-6_dp,&
      2.609982e-7_dp,8.179479e-7_dp,2*0, &
    7.0422067e-6_dp,-9.0326473e-6_dp,5.7065683e-6_dp,-1.59164636e-5_dp,-1.13442065e-5_dp,3.04288969e-5_dp,&
      5.691295e-7_dp,-7.1050544e-6_dp,9.4969816e-6_dp,3.807476e-6_dp,3.5343085e-6_dp,-2.83825777e-5_dp,3.4681373e-6_dp,&
      -7.5556268e-6_dp,2.7490764e-6_dp,1.26806647e-5_dp,-2.8408327e-6_dp,3.74117029e-5_dp,1.6983869e-6_dp,&
      -2.04436728e-5_dp,5.242288e-7_dp,-3.192553e-7_dp,2*0, &
    -2.479901e-6_dp,8.308843e-6_dp,-4.066194e-7_dp,1.616135e-7_dp,-7.975334e-7_dp,3.1241832e-6_dp,8.523666e-7_dp,&
      -1.0000397e-6_dp,1.7769042e-6_dp,-2.461805e-6_dp,-1.12764383e-5_dp,9.983488e-7_dp,1.744452e-7_dp,4.6101301e-6_dp,&
      8.121967e-7_dp,5.841712e-7_dp,-7.383459e-6_dp,1.84467141e-5_dp,-1.520406e-7_dp,-1.41605165e-5_dp,3.999006e-7_dp,&
      5.530529e-6_dp,2*0, &
    -3.9258763e-6_dp,7.2496144e-6_dp,-1.7731806e-6_dp,4.9574e-6_dp,2.0658509e-6_dp,-7.022909e-6_dp,6.845387e-7_dp,&
      1.1393501e-6_dp,-8.199673e-7_dp,-2.187945e-6_dp,-1.03512122e-5_dp,4.6624181e-6_dp,-7.080076e-7_dp,6.3040468e-6_dp,&
      -2.344761e-7_dp,-2.6551462e-6_dp,-4.4005679e-6_dp,2.1811125e-6_dp,-4.733343e-7_dp,-4.0515826e-6_dp,1.286135e-7_dp,&
      4.984656e-6_dp,2*0, &
    -1.5260368e-6_dp,8.810082e-7_dp,-5.47651e-7_dp,1.5670525e-6_dp,6.621577e-7_dp,-2.5107137e-6_dp,2.487498e-7_dp,&
      4.216309e-7_dp,-2.777873e-7_dp,-3.216298e-7_dp,-3.3505846e-6_dp,-8.511417e-7_dp,-2.560519e-7_dp,1.4733594e-6_dp,&
      -4.376388e-7_dp,-9.56193e-7_dp,1.061548e-7_dp,-3.5516808e-6_dp,2.10597e-7_dp,2.3273873e-6_dp,-2.8917e-8_dp,&
      -7.3609e-9_dp,2*0, &
    -3.654856e-7_dp,-1.975001e-7_dp,-8.55793e-8_dp,2.157638e-7_dp,1.953576e-7_dp,-5.610699e-7_dp,-1.66145e-8_dp,&
      3.38064e-8_dp,-6.30671e-8_dp,8.68577e-8_dp,-1.910852e-7_dp,-5.036369e-7_dp,-4.28443e-8_dp,-2.292242e-7_dp,&
      -3.333002e-7_dp,-2.673166e-7_dp,1.3754784e-6_dp,-2.1373104e-6_dp,5.845267e-7_dp,1.577278e-6_dp,-2.5597e-9_dp,&
      -6.631474e-7_dp,2*0, &
    -4.17939e-8_dp,-9.66493e-8_dp,-6.434e-10_dp,-2.30834e-8_dp,8.74366e-8_dp,-8.7858e-8_dp,-5.04755e-8_dp,&
      -1.65317e-8_dp,-4.14089e-8_dp,4.4477e-8_dp,4.279437e-7_dp,8.01905e-8_dp,6.28275e-8_dp,-2.65709e-7_dp,&
      -1.10767e-7_dp,-7.81058e-8_dp,9.088785e-7_dp,-6.623381e-7_dp,4.575525e-7_dp,4.570083e-7_dp,3.6799e-8_dp,&
      -1.897577e-7_dp,2*0, &
    2.47023e-8_dp,-1.50154e-8_dp,7.9299e-9_dp,-2.28225e-8_dp,2.77704e-8_dp,1.9196e-9_dp,-1.86707e-8_dp,-6.6183e-9_dp,&
      -2.21204e-8_dp,6.808e-9_dp,2.969867e-7_dp,1.175382e-7_dp,4.82064e-8_dp,-8.35094e-8_dp,-6.2619e-9_dp,-1.53141e-8_dp,&
      2.940609e-7_dp,-7.35537e-8_dp,1.501226e-7_dp,3.47314e-8_dp,2.15591e-8_dp,1.42363e-8_dp,2*0, &
    1.98923e-8_dp,1.6485e-9_dp,4.3553e-9_dp,-6.9391e-9_dp,3.0291e-9_dp,9.294e-9_dp,-2.2689e-9_dp,-1.1247e-9_dp,&
      -7.5506e-9_dp,-1.1779e-9_dp,9.9653e-8_dp,4.39757e-8_dp,1.56584e-8_dp,-4.9292e-9_dp,1.28157e-8_dp,1.2903e-9_dp,&
      1.0509e-9_dp,2.93737e-8_dp,-5.1336e-9_dp,-2.68982e-8_dp,8.25e-10_dp,2.32913e-8_dp,2*0, &
    6.9548e-9_dp,1.5415e-9_dp,1.3325e-9_dp,-8.137e-10_dp,-2.078e-9_dp,3.9003e-9_dp,7.194e-10_dp,-3.81e-11_dp,&
      -1.2443e-9_dp,-9.056e-10_dp,8.5002e-9_dp,7.8016e-9_dp,2.943e-10_dp,6.5888e-9_dp,6.9282e-9_dp,2.3158e-9_dp,&
      -4.87388e-8_dp,1.68536e-8_dp,-2.89673e-8_dp,-1.30817e-8_dp,-3.731e-9_dp,6.151e-9_dp,2*0, &
    9.696e-10_dp,4.185e-10_dp,9.7e-11_dp,2.086e-10_dp,-1.2076e-9_dp,8.778e-10_dp,4.047e-10_dp,3.32e-11_dp,&
      1.377e-10_dp,-2.347e-10_dp,-8.5888e-9_dp,-3.633e-10_dp,-2.1237e-9_dp,2.9592e-9_dp,1.6075e-9_dp,8.914e-10_dp,&
      -2.42215e-8_dp,3.9725e-9_dp,-1.35913e-8_dp,-2.921e-9_dp,-1.8282e-9_dp,5.69e-11_dp,2*0, &
    -2.666e-10_dp,4.83e-11_dp,-9.96e-11_dp,1.257e-10_dp,-3.067e-10_dp,6.71e-11_dp,8.83e-11_dp,1.07e-11_dp,1.63e-10_dp,&
      -2.23e-11_dp,-4.6348e-9_dp,-6.892e-10_dp,-9.861e-10_dp,5.481e-10_dp,-4.5e-12_dp,1.707e-10_dp,-4.8867e-9_dp,&
      3.049e-10_dp,-2.5372e-9_dp,-1.999e-10_dp,-2.988e-10_dp,-4.448e-10_dp,2*0, &
    -1.873e-10_dp,-8.1e-12_dp,-5.03e-11_dp,2.73e-11_dp,-2.09e-11_dp,-2.78e-11_dp,5.7e-12_dp,1.8e-12_dp,5.37e-11_dp,&
      6.8e-12_dp,-1.0423e-9_dp,-2.31e-10_dp,-1.95e-10_dp,-2.55e-11_dp,-1.385e-10_dp,-2e-13_dp,5.453e-10_dp,&
      -1.225e-10_dp,3.836e-10_dp,1.019e-10_dp,7.99e-11_dp,-1.454e-10_dp,2*0, &
    -4.82e-11_dp,-5.5e-12_dp,-1.09e-11_dp,1e-12_dp,1.38e-11_dp,-1.24e-11_dp,-2.6e-12_dp,2e-13_dp,9.2e-12_dp,&
      3.5e-12_dp,2e-13_dp,-4.24e-11_dp,1.24e-11_dp,-4.48e-11_dp,-4.93e-11_dp,-1.12e-11_dp,6.692e-10_dp,-5.36e-11_dp,&
      3.856e-10_dp,4.5e-11_dp,5.92e-11_dp,-1.76e-11_dp,2*0, &
    -4e-12_dp,-1.5e-12_dp,-2e-13_dp,-1.2e-12_dp,5.9e-12_dp,-2.4e-12_dp,-1.1e-12_dp,0,1e-13_dp,8e-13_dp,7.83e-11_dp,&
      -2.4e-12_dp,1.97e-11_dp,-1.3e-11_dp,-7.5e-12_dp,-3.8e-12_dp,1.983e-10_dp,-1.03e-11_dp,1.089e-10_dp,9.6e-12_dp,&
      1.47e-11_dp,3e-12_dp,2*0, &
    1.7e-12_dp,-2e-13_dp,7e-13_dp,-4e-13_dp,1.1e-12_dp,-2e-13_dp,-2e-13_dp,0,-4e-13_dp,1e-13_dp,2.66e-11_dp,&
      1.3e-12_dp,5.9e-12_dp,-1.6e-12_dp,5e-13_dp,-6e-13_dp,1.94e-11_dp,-6e-13_dp,9.5e-12_dp,9e-13_dp,6e-13_dp,&
      1.9e-12_dp,2*0, &
    8e-13_dp,0,2e-13_dp,-1e-13_dp,0,1e-13_dp,0,0,-1e-13_dp,0,3.9e-12_dp,5e-13_dp,7e-13_dp,2e-13_dp,6e-13_dp,0,&
      -6.7e-12_dp,3e-13_dp,-4e-12_dp,-2e-13_dp,-8e-13_dp,4e-13_dp,2*0, &
    1e-13_dp,0,0,0,0,0,0,0,0,0,-3e-13_dp,1e-13_dp,-1e-13_dp,1e-13_dp,1e-13_dp,0,-3.3e-12_dp,1e-13_dp,&
      -1.8e-12_dp,-1e-13_dp,-3e-13_dp,3*0, &
    -9.141256e-7_dp,1.4790737e-6_dp,-4.210539e-7_dp,6.671955e-7_dp,4.403944e-7_dp,-5.991814e-7_dp,1.004416e-7_dp,&
      -1.215529e-7_dp,-2.942869e-7_dp,-3.811282e-7_dp,-1.7484729e-6_dp,1.357167e-7_dp,-2.449724e-7_dp,1.0160068e-6_dp,&
      -4.78888e-8_dp,-4.347791e-7_dp,-3.938247e-7_dp,6.54715e-7_dp,-9.42588e-8_dp,-1.0852845e-6_dp,4.44404e-8_dp,&
      8.781594e-7_dp,2*0, &
    -1.7945583e-6_dp,3.1402346e-6_dp,-8.760895e-7_dp,1.8240146e-6_dp,1.0724241e-6_dp,-2.1118369e-6_dp,1.787849e-7_dp,&
      5.1219e-9_dp,-7.019845e-7_dp,-8.634152e-7_dp,-3.470042e-6_dp,1.2047527e-6_dp,-4.669587e-7_dp,2.2564042e-6_dp,&
      -1.686907e-7_dp,-1.1891445e-6_dp,-7.5901e-7_dp,6.666796e-7_dp,-1.08084e-7_dp,-1.5500889e-6_dp,6.66459e-8_dp,&
      8.23544e-7_dp,2*0, &
    -1.3659681e-6_dp,2.0324444e-6_dp,-6.942674e-7_dp,1.7002146e-6_dp,1.0203777e-6_dp,-2.3986392e-6_dp,1.0645e-7_dp,&
      5.605932e-7_dp,-6.500666e-7_dp,-6.471554e-7_dp,-2.5879124e-6_dp,9.966024e-7_dp,-3.052984e-7_dp,1.7553624e-6_dp,&
      -2.466275e-7_dp,-1.222449e-6_dp,-3.067682e-7_dp,-7.900389e-7_dp,9.30622e-8_dp,1.069695e-7_dp,2.06868e-8_dp,&
      9.034567e-7_dp,2*0, &
    -5.861891e-7_dp,3.533379e-7_dp,-2.552375e-7_dp,7.284533e-7_dp,4.545761e-7_dp,-1.2629188e-6_dp,1.27703e-8_dp,&
      1.800835e-7_dp,-2.771555e-7_dp,-8.67274e-8_dp,-8.698647e-7_dp,-7.05637e-8_dp,-6.14112e-8_dp,5.169619e-7_dp,&
      -2.056603e-7_dp,-5.580531e-7_dp,4.478364e-7_dp,-1.942086e-6_dp,2.698e-7_dp,1.233359e-6_dp,-5.7615e-9_dp,&
      -1.96259e-8_dp,2*0, &
    -9.83039e-8_dp,-2.31787e-7_dp,-3.3828e-9_dp,2.96957e-8_dp,8.4137e-8_dp,-2.064433e-7_dp,-3.69259e-8_dp,&
      -2.92041e-8_dp,-4.18929e-8_dp,8.89205e-8_dp,1.961776e-7_dp,-1.300078e-7_dp,4.60499e-8_dp,-2.352901e-7_dp,&
      -1.165736e-7_dp,-1.212648e-7_dp,6.946592e-7_dp,-1.4623537e-6_dp,2.841989e-7_dp,1.0264564e-6_dp,5.5e-10_dp,&
      -4.07744e-7_dp,2*0, &
    2.07944e-8_dp,-8.34581e-8_dp,1.89633e-8_dp,-5.45422e-8_dp,2.56912e-8_dp,3.2097e-9_dp,-3.00972e-8_dp,-2.62923e-8_dp,&
      -1.45598e-8_dp,3.38103e-8_dp,3.429837e-7_dp,1.689143e-7_dp,4.1708e-8_dp,-1.967194e-7_dp,-3.67656e-8_dp,&
      -2.26902e-8_dp,4.150304e-7_dp,-4.120445e-7_dp,1.669069e-7_dp,2.505724e-7_dp,1.00147e-8_dp,-1.07087e-7_dp,2*0, &
    3.13916e-8_dp,-3.5539e-9_dp,8.7628e-9_dp,-2.45052e-8_dp,7.3464e-9_dp,2.27833e-8_dp,-8.8247e-9_dp,-5.5324e-9_dp,&
      -1.071e-8_dp,7.834e-10_dp,1.950644e-7_dp,1.259449e-7_dp,2.32472e-8_dp,-4.93766e-8_dp,8.6174e-9_dp,2.277e-9_dp,&
      1.004213e-7_dp,2.08203e-8_dp,3.54659e-8_dp,-3.67261e-8_dp,4.9494e-9_dp,3.51581e-8_dp,2*0, &
    1.75763e-8_dp,5.7196e-9_dp,3.0132e-9_dp,-5.108e-9_dp,-2.4834e-9_dp,1.29466e-8_dp,5.924e-10_dp,3.57e-11_dp,&
      -3.7401e-9_dp,-3.0481e-9_dp,5.35641e-8_dp,3.4009e-8_dp,4.7125e-9_dp,7.3058e-9_dp,1.34275e-8_dp,6.3046e-9_dp,&
      -4.2918e-8_dp,6.22901e-8_dp,-2.9669e-8_dp,-4.7566e-8_dp,-2.4776e-9_dp,2.62718e-8_dp,2*0, &
    5.0502e-9_dp,2.1469e-9_dp,5.408e-10_dp,1.968e-10_dp,-3.089e-9_dp,4.0773e-9_dp,1.2782e-9_dp,3.096e-10_dp,&
      -2.264e-10_dp,-1.1508e-9_dp,-6.5697e-9_dp,-3.596e-10_dp,-2.7913e-9_dp,9.7457e-9_dp,5.829e-9_dp,3.3282e-9_dp,&
      -5.11164e-8_dp,2.31951e-8_dp,-2.87912e-8_dp,-1.54793e-8_dp,-3.3001e-9_dp,4.3005e-9_dp,2*0, &
    -3.2e-12_dp,2.682e-10_dp,-1.697e-10_dp,5.312e-10_dp,-1.2627e-9_dp,5.274e-10_dp,4.217e-10_dp,8.64e-11_dp,&
      4.428e-10_dp,-1.509e-10_dp,-1.27078e-8_dp,-3.6861e-9_dp,-2.6099e-9_dp,3.1254e-9_dp,8.778e-10_dp,8.571e-10_dp,&
      -2.07872e-8_dp,3.1005e-9_dp,-1.06602e-8_dp,-1.586e-9_dp,-1.2049e-9_dp,-1.4012e-9_dp,2*0, &
    -6.528e-10_dp,-7.3e-11_dp,-1.688e-10_dp,1.714e-10_dp,-2.021e-10_dp,-1.386e-10_dp,4.44e-11_dp,1.09e-11_dp,&
      2.403e-10_dp,3.96e-11_dp,-5.185e-9_dp,-1.4502e-9_dp,-9.064e-10_dp,1.845e-10_dp,-3.577e-10_dp,2.78e-11_dp,&
      -2.1177e-9_dp,-7.255e-10_dp,-6.551e-10_dp,6.548e-10_dp,1.22e-11_dp,-8.66e-10_dp,2*0 /
  data terms(:, 1508:1547) / &
    -2.756e-10_dp,-4.57e-11_dp,-5.65e-11_dp,1.52e-11_dp,4.68e-11_dp,-8.87e-11_dp,-1.46e-11_dp,-4e-13_dp,5.99e-11_dp,&
      2.56e-11_dp,-6.803e-10_dp,-2.663e-10_dp,-6.38e-11_dp,-2.233e-10_dp,-2.466e-10_dp,-6.68e-11_dp,1.9716e-9_dp,&
      -4.545e-10_dp,1.2121e-9_dp,3.387e-10_dp,1.875e-10_dp,-1.605e-10_dp,2*0, &
    -4.42e-11_dp,-1.13e-11_dp,-5.2e-12_dp,-8e-12_dp,3.6e-11_dp,-2.04e-11_dp,-7.4e-12_dp,-5e-13_dp,3.1e-12_dp,&
      6.2e-12_dp,2.891e-10_dp,3.4e-12_dp,7.9e-11_dp,-9.34e-11_dp,-6.04e-11_dp,-2.72e-11_dp,1.0895e-9_dp,-9.84e-11_dp,&
      5.953e-10_dp,7.14e-11_dp,7.73e-11_dp,1.52e-11_dp,2*0, &
    7.5e-12_dp,-1.2e-12_dp,3.4e-12_dp,-3.6e-12_dp,9.1e-12_dp,-1.1e-12_dp,-1.5e-12_dp,-1e-13_dp,-3.3e-12_dp,5e-13_dp,&
      1.74e-10_dp,1.78e-11_dp,3.76e-11_dp,-1.47e-11_dp,-7e-13_dp,-4.8e-12_dp,2.177e-10_dp,-4.1e-12_dp,1.067e-10_dp,&
      3.4e-12_dp,9.8e-12_dp,1.59e-11_dp,2*0, &
    6e-12_dp,2e-13_dp,1.7e-12_dp,-6e-13_dp,5e-13_dp,8e-13_dp,-1e-13_dp,0,-1.3e-12_dp,-2e-13_dp,3.75e-11_dp,&
      5.8e-12_dp,6.8e-12_dp,1.5e-12_dp,4.3e-12_dp,2e-13_dp,-2.12e-11_dp,4e-12_dp,-1.57e-11_dp,-2.8e-12_dp,-3.8e-12_dp,&
      3.9e-12_dp,2*0, &
    1.5e-12_dp,1e-13_dp,3e-13_dp,0,-4e-13_dp,3e-13_dp,0,0,-2e-13_dp,-1e-13_dp,-4e-13_dp,9e-13_dp,-6e-13_dp,&
      1.4e-12_dp,1.4e-12_dp,4e-13_dp,-2.51e-11_dp,1.4e-12_dp,-1.41e-11_dp,-1e-12_dp,-2.2e-12_dp,2e-13_dp,2*0, &
    1e-13_dp,0,0,0,-2e-13_dp,0,0,0,0,0,-2.6e-12_dp,0,-7e-13_dp,3e-13_dp,2e-13_dp,1e-13_dp,-6.7e-12_dp,&
      2e-13_dp,-3.5e-12_dp,-2e-13_dp,-4e-13_dp,-1e-13_dp,2*0, &
    -1.304415e-7_dp,1.645014e-7_dp,-6.94015e-8_dp,1.734216e-7_dp,1.265129e-7_dp,-2.686391e-7_dp,-2.888e-9_dp,&
      2.11056e-8_dp,-8.99186e-8_dp,-4.20221e-8_dp,-1.565878e-7_dp,1.478268e-7_dp,-2.37088e-8_dp,1.262746e-7_dp,&
      -3.32856e-8_dp,-1.424494e-7_dp,5.66321e-8_dp,-3.588766e-7_dp,2.68247e-8_dp,1.622067e-7_dp,-2.8042e-9_dp,&
      2.78022e-8_dp,2*0, &
    -2.031782e-7_dp,2.211514e-7_dp,-1.052963e-7_dp,2.849687e-7_dp,2.075818e-7_dp,-4.589682e-7_dp,-8.8466e-9_dp,&
      9.09526e-8_dp,-1.447811e-7_dp,-6.43713e-8_dp,-2.141015e-7_dp,2.19431e-7_dp,-2.65623e-8_dp,1.856961e-7_dp,&
      -6.10134e-8_dp,-2.508328e-7_dp,1.412518e-7_dp,-6.602915e-7_dp,6.62443e-8_dp,4.114933e-7_dp,-6.2141e-9_dp,&
      -7.45035e-8_dp,2*0, &
    -8.28714e-8_dp,-1.12613e-8_dp,-3.43163e-8_dp,1.094838e-7_dp,1.013636e-7_dp,-2.322199e-7_dp,-1.46197e-8_dp,&
      3.48132e-8_dp,-6.6488e-8_dp,1.03145e-8_dp,9.742e-10_dp,5.59528e-8_dp,1.14162e-8_dp,9.2476e-9_dp,-4.34002e-8_dp,&
      -1.3011e-7_dp,1.899498e-7_dp,-6.478209e-7_dp,7.93865e-8_dp,4.51149e-7_dp,-5.9046e-9_dp,-3.62819e-8_dp,2*0, &
    4.8158e-9_dp,-9.79167e-8_dp,1.29546e-8_dp,-1.90844e-8_dp,1.58147e-8_dp,-4.25505e-8_dp,-1.54796e-8_dp,&
      -3.00427e-8_dp,-8.2786e-9_dp,3.91805e-8_dp,1.529521e-7_dp,5.74044e-8_dp,2.65037e-8_dp,-1.079711e-7_dp,&
      -1.94106e-8_dp,-2.23515e-8_dp,1.812347e-7_dp,-4.952854e-7_dp,6.10407e-8_dp,3.115378e-7_dp,-2.9449e-9_dp,&
      -1.111242e-7_dp,2*0, &
    2.76452e-8_dp,-4.09497e-8_dp,1.54649e-8_dp,-3.97746e-8_dp,-6.3357e-9_dp,2.89247e-8_dp,-8.933e-9_dp,-1.65403e-8_dp,&
      2.7419e-9_dp,1.39069e-8_dp,1.534836e-7_dp,1.148049e-7_dp,1.59593e-8_dp,-8.62668e-8_dp,-1.383e-10_dp,8.3507e-9_dp,&
      9.33058e-8_dp,-1.486601e-7_dp,1.96874e-8_dp,7.23223e-8_dp,-3.778e-10_dp,-3.66547e-8_dp,2*0, &
    1.99377e-8_dp,4.5693e-9_dp,4.8991e-9_dp,-1.43304e-8_dp,-3.6626e-9_dp,2.10059e-8_dp,-1.4771e-9_dp,-1.2672e-9_dp,&
      -1.6805e-9_dp,-2.8759e-9_dp,7.66635e-8_dp,7.2654e-8_dp,3.5993e-9_dp,-1.56799e-8_dp,8.9271e-9_dp,9.1525e-9_dp,&
      -1.5855e-9_dp,6.26678e-8_dp,-1.45157e-8_dp,-5.60647e-8_dp,-7.693e-10_dp,2.91201e-8_dp,2*0, &
    9.4676e-9_dp,6.1674e-9_dp,8.088e-10_dp,-1.6458e-9_dp,-3.3962e-9_dp,9.5561e-9_dp,1.3849e-9_dp,1.1325e-9_dp,&
      -1.1353e-9_dp,-3.0222e-9_dp,1.28881e-8_dp,1.06554e-8_dp,-1.8091e-9_dp,1.11366e-8_dp,7.9703e-9_dp,6.1614e-9_dp,&
      -4.12963e-8_dp,6.18215e-8_dp,-2.50414e-8_dp,-4.18635e-8_dp,-1.9113e-9_dp,1.82579e-8_dp,2*0, &
    1.9928e-9_dp,1.4389e-9_dp,-1.632e-10_dp,9.607e-10_dp,-2.2436e-9_dp,2.3981e-9_dp,9.716e-10_dp,4.226e-10_dp,&
      2.21e-10_dp,-7.521e-10_dp,-1.23795e-8_dp,-8.0758e-9_dp,-3.0066e-9_dp,8.2317e-9_dp,2.9717e-9_dp,2.3881e-9_dp,&
      -3.23272e-8_dp,1.81347e-8_dp,-1.64995e-8_dp,-9.9996e-9_dp,-1.4838e-9_dp,9.141e-10_dp,2*0, &
    -7.707e-10_dp,-1.701e-10_dp,-2.709e-10_dp,5.87e-10_dp,-7.205e-10_dp,-1.139e-10_dp,2.234e-10_dp,5.15e-11_dp,&
      4.517e-10_dp,6.15e-11_dp,-1.09e-8_dp,-5.2527e-9_dp,-1.7636e-9_dp,1.8718e-9_dp,6e-13_dp,2.999e-10_dp,&
      -1.06194e-8_dp,-3.497e-10_dp,-4.4322e-9_dp,1.1577e-9_dp,-3.353e-10_dp,-2.3858e-9_dp,2*0, &
    -7.58e-10_dp,-2.08e-10_dp,-1.413e-10_dp,1.201e-10_dp,1e-13_dp,-3.264e-10_dp,-2.2e-11_dp,-8.1e-12_dp,2.12e-10_dp,&
      1.027e-10_dp,-3.5554e-9_dp,-1.3032e-9_dp,-4.174e-10_dp,-3.658e-10_dp,-5.339e-10_dp,-1.858e-10_dp,1.1111e-9_dp,&
      -2.0026e-9_dp,1.1823e-9_dp,1.4783e-9_dp,2.167e-10_dp,-9.12e-10_dp,2*0, &
    -2.413e-10_dp,-6.16e-11_dp,-3.1e-11_dp,-1.73e-11_dp,1.031e-10_dp,-1.146e-10_dp,-2.85e-11_dp,-4.7e-12_dp,&
      3.79e-11_dp,3.32e-11_dp,8.4e-11_dp,-2.1e-12_dp,1.071e-10_dp,-3.696e-10_dp,-2.494e-10_dp,-1.162e-10_dp,&
      2.6265e-9_dp,-6.566e-10_dp,1.4976e-9_dp,4.186e-10_dp,1.892e-10_dp,-4.26e-11_dp,2*0, &
    -6.5e-12_dp,-5.6e-12_dp,6e-12_dp,-1.76e-11_dp,4.37e-11_dp,-1.26e-11_dp,-7.9e-12_dp,-1e-12_dp,-8.5e-12_dp,&
      3.4e-12_dp,5.458e-10_dp,1.105e-10_dp,1.185e-10_dp,-9.75e-11_dp,-3.69e-11_dp,-2.76e-11_dp,1.06e-9_dp,-5.68e-11_dp,&
      5.284e-10_dp,2.48e-11_dp,5.31e-11_dp,7.25e-11_dp,2*0, &
    2.38e-11_dp,2.4e-12_dp,6.5e-12_dp,-4.4e-12_dp,6.2e-12_dp,4.4e-12_dp,-6e-13_dp,-1e-13_dp,-7e-12_dp,-1.3e-12_dp,&
      2.118e-10_dp,3.95e-11_dp,3.76e-11_dp,3e-13_dp,1.33e-11_dp,1e-13_dp,9.25e-11_dp,2.82e-11_dp,2.36e-11_dp,&
      -2.13e-11_dp,-4.4e-12_dp,2.64e-11_dp,2*0, &
    9.3e-12_dp,1.2e-12_dp,1.9e-12_dp,-1e-13_dp,-1.7e-12_dp,2.2e-12_dp,3e-13_dp,0,-1.8e-12_dp,-7e-13_dp,2.19e-11_dp,&
      6e-12_dp,1.6e-12_dp,8.1e-12_dp,8.3e-12_dp,2.3e-12_dp,-8.87e-11_dp,1.2e-11_dp,-5.3e-11_dp,-8.3e-12_dp,-8.4e-12_dp,&
      2.6e-12_dp,2*0, &
    1.2e-12_dp,2e-13_dp,1e-13_dp,3e-13_dp,-1.1e-12_dp,4e-13_dp,1e-13_dp,0,-1e-13_dp,-1e-13_dp,-1.19e-11_dp,&
      -5e-13_dp,-3.1e-12_dp,2.5e-12_dp,1.7e-12_dp,8e-13_dp,-4.18e-11_dp,1.9e-12_dp,-2.2e-11_dp,-1.3e-12_dp,-2.7e-12_dp,&
      -1e-12_dp,2*0, &
    -3e-13_dp,0,-1e-13_dp,1e-13_dp,-2e-13_dp,0,0,0,1e-13_dp,0,-5.8e-12_dp,-5e-13_dp,-1.2e-12_dp,2e-13_dp,&
      -1e-13_dp,1e-13_dp,-6.3e-12_dp,-1e-13_dp,-2.8e-12_dp,1e-13_dp,-2e-13_dp,-5e-13_dp,2*0, &
    -2e-13_dp,0,0,0,0,0,0,0,0,0,-9e-13_dp,-1e-13_dp,-2e-13_dp,-1e-13_dp,-1e-13_dp,0,1.3e-12_dp,-1e-13_dp,&
      8e-13_dp,1e-13_dp,2e-13_dp,-1e-13_dp,2*0, &
    2.8721e-9_dp,-9.0021e-9_dp,1.7689e-9_dp,-4.414e-10_dp,2.7716e-9_dp,-7.6752e-9_dp,-1.7157e-9_dp,-1.4096e-9_dp,&
      -1.9085e-9_dp,3.7444e-9_dp,2.09239e-8_dp,2.37987e-8_dp,2.942e-9_dp,-1.09287e-8_dp,-7.92e-10_dp,-4.3202e-9_dp,&
      1.04793e-8_dp,-5.99116e-8_dp,8.452e-10_dp,3.55731e-8_dp,-1.1696e-9_dp,-9.207e-9_dp,2*0, &
    8.9406e-9_dp,-2.43132e-8_dp,5.354e-9_dp,-7.7301e-9_dp,1.4925e-9_dp,-5.579e-9_dp,-3.2071e-9_dp,-3.158e-10_dp,&
      -1.0821e-9_dp,7.4945e-9_dp,4.60285e-8_dp,3.97616e-8_dp,6.1718e-9_dp,-2.66175e-8_dp,-4.765e-10_dp,-4.2661e-9_dp,&
      1.96973e-8_dp,-9.7418e-8_dp,5.412e-10_dp,6.9665e-8_dp,-2.0579e-9_dp,-1.72185e-8_dp,2*0, &
    1.29459e-8_dp,-2.43844e-8_dp,7.0766e-9_dp,-1.63695e-8_dp,-4.9534e-9_dp,9.1698e-9_dp,-2.344e-9_dp,-9.6892e-9_dp,&
      2.9106e-9_dp,8.7509e-9_dp,4.81581e-8_dp,3.65815e-8_dp,4.9985e-9_dp,-2.99447e-8_dp,1.9431e-9_dp,5.9156e-9_dp,&
      1.24753e-8_dp,-6.91274e-8_dp,-3.7108e-9_dp,3.61866e-8_dp,-1.3783e-9_dp,-3.7204e-9_dp,2*0, &
    1.17829e-8_dp,-7.7466e-9_dp,4.9257e-9_dp,-1.30128e-8_dp,-6.3306e-9_dp,1.32174e-8_dp,-8.422e-10_dp,-5.304e-9_dp,&
      2.924e-9_dp,2.0823e-9_dp,3.601e-8_dp,3.92048e-8_dp,1.3694e-9_dp,-1.8246e-8_dp,3.9104e-9_dp,8.7242e-9_dp,&
      -2.3026e-9_dp,-8.9661e-9_dp,-9.7429e-9_dp,-7.8456e-9_dp,-7.643e-10_dp,-3.3704e-9_dp,2*0, &
    7.2881e-9_dp,4.1479e-9_dp,1.4155e-9_dp,-4.6831e-9_dp,-3.8216e-9_dp,1.02223e-8_dp,4.724e-10_dp,8.011e-10_dp,&
      6.715e-10_dp,-2.3773e-9_dp,1.44868e-8_dp,2.06669e-8_dp,-1.6864e-9_dp,-5.487e-10_dp,4.1779e-9_dp,6.0091e-9_dp,&
      -1.63493e-8_dp,4.20841e-8_dp,-1.28805e-8_dp,-3.17458e-8_dp,-5.537e-10_dp,1.15912e-8_dp,2*0, &
    2.8956e-9_dp,3.5296e-9_dp,-2.187e-10_dp,2.711e-10_dp,-1.8054e-9_dp,4.3189e-9_dp,7.915e-10_dp,1.0752e-9_dp,&
      -1.642e-10_dp,-1.6481e-9_dp,-2.9607e-9_dp,-3.0584e-9_dp,-2.3008e-9_dp,7.2571e-9_dp,2.7203e-9_dp,3.0385e-9_dp,&
      -1.96614e-8_dp,3.56388e-8_dp,-1.06036e-8_dp,-2.1313e-8_dp,-5.005e-10_dp,7.8045e-9_dp,2*0, &
    1.031e-10_dp,3.487e-10_dp,-3.25e-10_dp,8.904e-10_dp,-8.462e-10_dp,7.193e-10_dp,3.992e-10_dp,2.322e-10_dp,&
      1.717e-10_dp,-1.954e-10_dp,-8.7864e-9_dp,-8.5441e-9_dp,-1.5314e-9_dp,4.2881e-9_dp,7.528e-10_dp,8.332e-10_dp,&
      -1.20725e-8_dp,8.0987e-9_dp,-5.0077e-9_dp,-3.0546e-9_dp,-2.437e-10_dp,-9.151e-10_dp,2*0, &
    -8.176e-10_dp,-4.417e-10_dp,-1.776e-10_dp,3.705e-10_dp,-1.654e-10_dp,-4.544e-10_dp,4.32e-11_dp,-2.37e-11_dp,&
      2.746e-10_dp,1.895e-10_dp,-5.8379e-9_dp,-3.8625e-9_dp,-6.049e-10_dp,4.757e-10_dp,-3.566e-10_dp,-1.792e-10_dp,&
      -2.3996e-9_dp,-2.9615e-9_dp,-1.835e-10_dp,2.6268e-9_dp,8.21e-11_dp,-2.117e-9_dp,2*0, &
    -5.407e-10_dp,-2.194e-10_dp,-5.99e-11_dp,2.77e-11_dp,1.112e-10_dp,-3.394e-10_dp,-4.63e-11_dp,-2.3e-11_dp,&
      1.262e-10_dp,1.067e-10_dp,-1.3663e-9_dp,-4.23e-10_dp,2.7e-12_dp,-6.117e-10_dp,-4.244e-10_dp,-2.606e-10_dp,&
      2.2466e-9_dp,-2.3508e-9_dp,1.56e-9_dp,1.51e-9_dp,1.884e-10_dp,-5.748e-10_dp,2*0, &
    -1.238e-10_dp,-3.29e-11_dp,-6e-13_dp,-3.99e-11_dp,9.87e-11_dp,-8.23e-11_dp,-2.42e-11_dp,-5e-12_dp,9.9e-12_dp,&
      2.01e-11_dp,5.786e-10_dp,3.241e-10_dp,1.646e-10_dp,-3.38e-10_dp,-1.554e-10_dp,-9.86e-11_dp,2.0561e-9_dp,&
      -4.986e-10_dp,1.0698e-9_dp,2.415e-10_dp,1.042e-10_dp,1.103e-10_dp,2*0, &
    3.27e-11_dp,9.7e-12_dp,1.18e-11_dp,-1.85e-11_dp,3.01e-11_dp,6.8e-12_dp,-4.1e-12_dp,-2e-13_dp,-1.61e-11_dp,&
      -3.6e-12_dp,5.533e-10_dp,1.737e-10_dp,9.59e-11_dp,-4.9e-11_dp,0,-8.7e-12_dp,6.269e-10_dp,6.94e-11_dp,&
      2.581e-10_dp,-7.02e-11_dp,1.35e-11_dp,1.057e-10_dp,2*0, &
    3.15e-11_dp,6.4e-12_dp,6.2e-12_dp,-2.2e-12_dp,-6e-13_dp,1.01e-11_dp,7e-13_dp,2e-13_dp,-8e-12_dp,-3.2e-12_dp,&
      1.551e-10_dp,3.36e-11_dp,1.91e-11_dp,2.2e-11_dp,2.28e-11_dp,7.7e-12_dp,-7.37e-11_dp,6.57e-11_dp,-6.82e-11_dp,&
      -4.42e-11_dp,-1.41e-11_dp,2.21e-11_dp,2*0, &
    8.2e-12_dp,1.4e-12_dp,1.1e-12_dp,1.1e-12_dp,-3.8e-12_dp,2.6e-12_dp,5e-13_dp,1e-13_dp,-1.2e-12_dp,-8e-13_dp,&
      -1.24e-11_dp,-2.6e-12_dp,-5.8e-12_dp,1.26e-11_dp,8.8e-12_dp,3.7e-12_dp,-1.28e-10_dp,1.46e-11_dp,-7e-11_dp,&
      -8.4e-12_dp,-8.7e-12_dp,-2.9e-12_dp,2*0, &
    -4e-13_dp,0,-3e-13_dp,5e-13_dp,-1.3e-12_dp,0,1e-13_dp,0,3e-13_dp,0,-2.28e-11_dp,-3.3e-12_dp,-4.8e-12_dp,&
      2.1e-12_dp,7e-13_dp,6e-13_dp,-4.06e-11_dp,-3e-13_dp,-1.91e-11_dp,5e-13_dp,-1.6e-12_dp,-2.7e-12_dp,2*0, &
    -9e-13_dp,-1e-13_dp,-2e-13_dp,1e-13_dp,-1e-13_dp,-2e-13_dp,0,0,2e-13_dp,0,-6.7e-12_dp,-9e-13_dp,-1.1e-12_dp,&
      -4e-13_dp,-6e-13_dp,-1e-13_dp,-3e-13_dp,-1e-12_dp,9e-13_dp,7e-13_dp,4e-13_dp,-6e-13_dp,2*0, &
    -2e-13_dp,0,0,0,1e-13_dp,0,0,0,0,0,-1e-13_dp,-1e-13_dp,1e-13_dp,-3e-13_dp,-2e-13_dp,-1e-13_dp,3.9e-12_dp,&
      -3e-13_dp,2.2e-12_dp,2e-13_dp,3e-13_dp,3*0, &
    0,0,0,0,0,0,0,0,0,0,5e-13_dp,0,1e-13_dp,0,0,0,1.3e-12_dp,0,6e-13_dp,0,1e-13_dp,3*0 /
  data terms(:, 1548:1587) / &
    1.772e-9_dp,-1.1488e-9_dp,6.927e-10_dp,-1.766e-9_dp,-1.2982e-9_dp,2.276e-9_dp,3.71e-11_dp,-4.093e-10_dp,&
      6.862e-10_dp,2.847e-10_dp,2.7292e-9_dp,3.055e-9_dp,-1.452e-10_dp,-1.5203e-9_dp,6.596e-10_dp,1.6545e-9_dp,&
      -2.5423e-9_dp,2.6956e-9_dp,-2.0173e-9_dp,-2.6531e-9_dp,-4.44e-11_dp,1.111e-10_dp,2*0, &
    3.2486e-9_dp,-2.1045e-9_dp,1.1906e-9_dp,-3.5094e-9_dp,-2.477e-9_dp,4.6376e-9_dp,1.168e-10_dp,-9.454e-10_dp,&
      1.2529e-9_dp,2.996e-10_dp,4.6383e-9_dp,5.0183e-9_dp,-4.6e-10_dp,-2.6842e-9_dp,1.3117e-9_dp,3.2873e-9_dp,&
      -5.3518e-9_dp,8.1649e-9_dp,-4.0869e-9_dp,-6.0651e-9_dp,-5.84e-11_dp,2.9585e-9_dp,2*0, &
    2.374e-9_dp,9.44e-11_dp,6.298e-10_dp,-2.158e-9_dp,-1.9803e-9_dp,3.5939e-9_dp,2.159e-10_dp,-6.992e-10_dp,&
      8.385e-10_dp,-2.543e-10_dp,2.2023e-9_dp,4.0712e-9_dp,-8.495e-10_dp,-6.934e-10_dp,1.2139e-9_dp,2.9067e-9_dp,&
      -5.9565e-9_dp,1.08886e-8_dp,-4.0309e-9_dp,-9.8316e-9_dp,-2.4e-12_dp,2.2473e-9_dp,2*0, &
    1.2511e-9_dp,1.7697e-9_dp,2.72e-11_dp,-3.981e-10_dp,-1.1781e-9_dp,2.4132e-9_dp,2.789e-10_dp,6.062e-10_dp,&
      2.975e-10_dp,-8.946e-10_dp,-9.843e-10_dp,5.643e-10_dp,-1.0585e-9_dp,1.7952e-9_dp,9.136e-10_dp,1.7603e-9_dp,&
      -6.0674e-9_dp,1.51086e-8_dp,-3.3669e-9_dp,-1.00449e-8_dp,2.89e-11_dp,1.7565e-9_dp,2*0, &
    2.885e-10_dp,1.0185e-9_dp,-2.255e-10_dp,4.395e-10_dp,-4.789e-10_dp,1.1888e-9_dp,2.184e-10_dp,4.912e-10_dp,&
      2.55e-11_dp,-4.742e-10_dp,-3.2694e-9_dp,-4.1815e-9_dp,-8.184e-10_dp,2.5744e-9_dp,4.22e-10_dp,7.049e-10_dp,&
      -4.7106e-9_dp,1.12846e-8_dp,-1.9135e-9_dp,-5.4984e-9_dp,4.3e-11_dp,1.6323e-9_dp,2*0, &
    -3.258e-10_dp,-1.693e-10_dp,-1.695e-10_dp,4.248e-10_dp,-9.17e-11_dp,-1.25e-11_dp,7.77e-11_dp,3.93e-11_dp,&
      6.04e-11_dp,6.63e-11_dp,-3.4643e-9_dp,-4.4952e-9_dp,-3.565e-10_dp,1.2873e-9_dp,-5.64e-11_dp,-6.9e-12_dp,&
      -1.9966e-9_dp,1.4566e-9_dp,-2.326e-10_dp,3.255e-10_dp,7.07e-11_dp,-8.321e-10_dp,2*0, &
    -4.573e-10_dp,-3.692e-10_dp,-5.71e-11_dp,1.299e-10_dp,6.5e-11_dp,-3.876e-10_dp,-1.87e-11_dp,-5.22e-11_dp,&
      1.067e-10_dp,1.606e-10_dp,-1.8451e-9_dp,-1.56e-9_dp,-8.6e-12_dp,-1.615e-10_dp,-2.724e-10_dp,-2.625e-10_dp,&
      5.902e-10_dp,-2.8775e-9_dp,8.299e-10_dp,2.0788e-9_dp,9.44e-11_dp,-1.1442e-9_dp,2*0, &
    -2.439e-10_dp,-1.24e-10_dp,-3.2e-12_dp,-2.43e-11_dp,9.61e-11_dp,-2.172e-10_dp,-3.11e-11_dp,-1.9e-11_dp,&
      5.06e-11_dp,6.18e-11_dp,-9.52e-11_dp,2.559e-10_dp,1.246e-10_dp,-4.678e-10_dp,-2.049e-10_dp,-1.77e-10_dp,&
      1.552e-9_dp,-1.6376e-9_dp,9.232e-10_dp,9.028e-10_dp,7.54e-11_dp,-1.995e-10_dp,2*0, &
    -2.4e-11_dp,8.5e-12_dp,1.14e-11_dp,-3.6e-11_dp,5.38e-11_dp,-2.95e-11_dp,-1.16e-11_dp,-1.3e-12_dp,-5.2e-12_dp,&
      9e-13_dp,5.534e-10_dp,4.078e-10_dp,1.091e-10_dp,-1.898e-10_dp,-5.44e-11_dp,-4.25e-11_dp,1.001e-9_dp,-1.558e-10_dp,&
      4.474e-10_dp,1.8e-12_dp,2.63e-11_dp,1.682e-10_dp,2*0, &
    4.37e-11_dp,1.97e-11_dp,9.1e-12_dp,-1.1e-11_dp,1.01e-11_dp,2.04e-11_dp,-3e-13_dp,9e-13_dp,-1.51e-11_dp,&
      -8.2e-12_dp,3.532e-10_dp,1.346e-10_dp,4.32e-11_dp,5.1e-12_dp,1.98e-11_dp,1.03e-11_dp,1.83e-10_dp,1.69e-10_dp,&
      2.74e-11_dp,-1.255e-10_dp,-7.9e-12_dp,8.97e-11_dp,2*0, &
    2.53e-11_dp,6.4e-12_dp,3.1e-12_dp,1e-12_dp,-5.2e-12_dp,1.1e-11_dp,1.3e-12_dp,3e-13_dp,-5.9e-12_dp,-3.3e-12_dp,&
      6.02e-11_dp,2.6e-12_dp,0,3.16e-11_dp,2.07e-11_dp,1.07e-11_dp,-1.467e-10_dp,7.36e-11_dp,-9.51e-11_dp,-4.26e-11_dp,&
      -1.27e-11_dp,6.3e-12_dp,2*0, &
    3.7e-12_dp,4e-13_dp,-1e-13_dp,1.7e-12_dp,-3.9e-12_dp,1.4e-12_dp,5e-13_dp,0,-1e-13_dp,-3e-13_dp,-3.64e-11_dp,&
      -1.3e-11_dp,-8.7e-12_dp,1.08e-11_dp,5.7e-12_dp,3e-12_dp,-1.095e-10_dp,6.3e-12_dp,-5.42e-11_dp,-1.2e-12_dp,&
      -5.1e-12_dp,-8.3e-12_dp,2*0, &
    -2e-12_dp,-4e-13_dp,-6e-13_dp,5e-13_dp,-8e-13_dp,-6e-13_dp,1e-13_dp,0,7e-13_dp,2e-13_dp,-2.39e-11_dp,&
      -4.7e-12_dp,-4e-12_dp,1e-13_dp,-7e-13_dp,-1e-13_dp,-2.25e-11_dp,-4.4e-12_dp,-8e-12_dp,3.3e-12_dp,0,-3.2e-12_dp,&
      2*0, &
    -1.1e-12_dp,-2e-13_dp,-2e-13_dp,0,1e-13_dp,-3e-13_dp,0,0,2e-13_dp,1e-13_dp,-4.2e-12_dp,-5e-13_dp,-4e-13_dp,&
      -1.1e-12_dp,-9e-13_dp,-3e-13_dp,7e-12_dp,-1.7e-12_dp,4.6e-12_dp,1.1e-12_dp,8e-13_dp,-2e-13_dp,2*0, &
    -2e-13_dp,0,0,0,1e-13_dp,0,0,0,0,0,1.2e-12_dp,2e-13_dp,3e-13_dp,-3e-13_dp,-2e-13_dp,-1e-13_dp,5.3e-12_dp,&
      -2e-13_dp,2.7e-12_dp,1e-13_dp,3e-13_dp,2e-13_dp,2*0, &
    0,0,0,0,0,0,0,0,0,0,8e-13_dp,1e-13_dp,2e-13_dp,0,0,0,1e-12_dp,1e-13_dp,4e-13_dp,0,0,1e-13_dp,2*0, &
    5.94e-11_dp,1.143e-10_dp,-9.8e-12_dp,-2.42e-11_dp,-1.283e-10_dp,2.356e-10_dp,2.78e-11_dp,4.73e-11_dp,5.76e-11_dp,&
      -6.2e-11_dp,-4.034e-10_dp,-5.275e-10_dp,-1.038e-10_dp,2.19e-10_dp,4.32e-11_dp,1.809e-10_dp,-4.07e-10_dp,&
      1.5546e-9_dp,-1.215e-10_dp,-9e-10_dp,3.46e-11_dp,2.82e-11_dp,2*0, &
    6.92e-11_dp,2.018e-10_dp,-4.02e-11_dp,-2.62e-11_dp,-2.135e-10_dp,4.392e-10_dp,5.3e-11_dp,3.81e-11_dp,9.01e-11_dp,&
      -1.229e-10_dp,-8.74e-10_dp,-1.2199e-9_dp,-2.025e-10_dp,4.585e-10_dp,6.86e-11_dp,3.138e-10_dp,-7.533e-10_dp,&
      2.9887e-9_dp,-1.947e-10_dp,-1.7251e-9_dp,6.67e-11_dp,4.59e-10_dp,2*0, &
    -3.62e-11_dp,2.983e-10_dp,-7.25e-11_dp,1.522e-10_dp,-1.111e-10_dp,2.225e-10_dp,4.27e-11_dp,1.457e-10_dp,&
      3.89e-11_dp,-1.248e-10_dp,-9.862e-10_dp,-1.313e-9_dp,-1.657e-10_dp,5.708e-10_dp,1.88e-11_dp,1.547e-10_dp,&
      -5.455e-10_dp,2.4178e-9_dp,-4.25e-11_dp,-1.345e-9_dp,5.88e-11_dp,-1.546e-10_dp,2*0, &
    -1.267e-10_dp,1.004e-10_dp,-6.97e-11_dp,1.857e-10_dp,-7.1e-12_dp,9.32e-11_dp,2.17e-11_dp,1.151e-10_dp,8.8e-12_dp,&
      -4.51e-11_dp,-9.627e-10_dp,-1.5547e-9_dp,-7.63e-11_dp,4.696e-10_dp,-4.84e-11_dp,-2.77e-11_dp,-1.693e-10_dp,&
      1.4249e-9_dp,1.895e-10_dp,-2.659e-10_dp,4.72e-11_dp,-1.076e-10_dp,2*0, &
    -1.724e-10_dp,-1.718e-10_dp,-3.49e-11_dp,9.93e-11_dp,5.52e-11_dp,-9.5e-11_dp,-2.7e-12_dp,-1.88e-11_dp,1.5e-11_dp,&
      7.31e-11_dp,-6.927e-10_dp,-1.2214e-9_dp,2.63e-11_dp,1.25e-10_dp,-1.013e-10_dp,-1.289e-10_dp,2.852e-10_dp,&
      -5.03e-10_dp,3.927e-10_dp,7.236e-10_dp,3.56e-11_dp,-2.813e-10_dp,2*0, &
    -1.492e-10_dp,-1.667e-10_dp,-2.9e-12_dp,1.31e-11_dp,6.43e-11_dp,-1.831e-10_dp,-1.5e-11_dp,-3.4e-11_dp,2.46e-11_dp,&
      7.33e-11_dp,-2.231e-10_dp,-2.306e-10_dp,8.07e-11_dp,-1.886e-10_dp,-1.039e-10_dp,-1.357e-10_dp,6.026e-10_dp,&
      -1.441e-9_dp,4.353e-10_dp,8.906e-10_dp,2.39e-11_dp,-3.571e-10_dp,2*0, &
    -6.22e-11_dp,-3.24e-11_dp,9.6e-12_dp,-2.51e-11_dp,4.14e-11_dp,-8.99e-11_dp,-1.12e-11_dp,-7.4e-12_dp,1.14e-11_dp,&
      1.87e-11_dp,1.902e-10_dp,3.51e-10_dp,7.38e-11_dp,-2.104e-10_dp,-5.64e-11_dp,-6.56e-11_dp,5.827e-10_dp,&
      -6.979e-10_dp,2.913e-10_dp,3.045e-10_dp,9.9e-12_dp,-1.49e-11_dp,2*0, &
    1.37e-11_dp,2.56e-11_dp,8e-12_dp,-1.83e-11_dp,1.51e-11_dp,2.6e-12_dp,-2.8e-12_dp,1.7e-12_dp,-6.9e-12_dp,&
      -8.1e-12_dp,2.89e-10_dp,2.643e-10_dp,3.77e-11_dp,-6.03e-11_dp,-3.3e-12_dp,-2.1e-12_dp,2.737e-10_dp,6.47e-11_dp,&
      7.97e-11_dp,-1.023e-10_dp,-3.1e-12_dp,1.226e-10_dp,2*0, &
    3.01e-11_dp,1.7e-11_dp,3.5e-12_dp,-3e-12_dp,-1.3e-12_dp,2e-11_dp,1e-12_dp,1.1e-12_dp,-9e-12_dp,-7.3e-12_dp,&
      1.408e-10_dp,5.15e-11_dp,6.3e-12_dp,2.65e-11_dp,1.79e-11_dp,1.49e-11_dp,-2.6e-11_dp,1.658e-10_dp,-5.13e-11_dp,&
      -1.057e-10_dp,-8.5e-12_dp,4.82e-11_dp,2*0, &
    1.3e-11_dp,2.9e-12_dp,4e-13_dp,2.4e-12_dp,-5e-12_dp,7.3e-12_dp,9e-13_dp,2e-13_dp,-2.8e-12_dp,-1.8e-12_dp,&
      -1.9e-12_dp,-2.21e-11_dp,-7e-12_dp,2.47e-11_dp,1.17e-11_dp,7.7e-12_dp,-1.144e-10_dp,4.83e-11_dp,-6.41e-11_dp,&
      -2.18e-11_dp,-5.9e-12_dp,-6.7e-12_dp,2*0, &
    -2e-13_dp,-1e-12_dp,-6e-13_dp,1.5e-12_dp,-2.4e-12_dp,-3e-13_dp,2e-13_dp,0,6e-13_dp,3e-13_dp,-3.56e-11_dp,&
      -1.54e-11_dp,-6.3e-12_dp,5.1e-12_dp,1.8e-12_dp,9e-13_dp,-5.96e-11_dp,-5.8e-12_dp,-2.51e-11_dp,6.7e-12_dp,&
      -1.4e-12_dp,-9.4e-12_dp,2*0, &
    -2.4e-12_dp,-6e-13_dp,-4e-13_dp,2e-13_dp,-2e-13_dp,-9e-13_dp,0,0,7e-13_dp,3e-13_dp,-1.58e-11_dp,-2.9e-12_dp,&
      -1.9e-12_dp,-1.8e-12_dp,-1.4e-12_dp,-7e-13_dp,-3.6e-12_dp,-7e-12_dp,1.5e-12_dp,4.5e-12_dp,8e-13_dp,-2.1e-12_dp,&
      2*0, &
    -9e-13_dp,-1e-13_dp,-1e-13_dp,-1e-13_dp,3e-13_dp,-3e-13_dp,0,0,2e-13_dp,1e-13_dp,-5e-13_dp,5e-13_dp,3e-13_dp,&
      -1.2e-12_dp,-8e-13_dp,-4e-13_dp,9.7e-12_dp,-1.5e-12_dp,5.5e-12_dp,7e-13_dp,7e-13_dp,4e-13_dp,2*0, &
    0,0,0,-1e-13_dp,1e-13_dp,0,0,0,0,0,2.1e-12_dp,4e-13_dp,4e-13_dp,-2e-13_dp,-1e-13_dp,-1e-13_dp,4.4e-12_dp,&
      2e-13_dp,2e-12_dp,-2e-13_dp,2e-13_dp,3e-13_dp,2*0, &
    -2.45e-11_dp,-3.4e-12_dp,-5.6e-12_dp,1.87e-11_dp,1.11e-11_dp,-1.36e-11_dp,-6e-13_dp,6.2e-12_dp,-1e-13_dp,&
      2.2e-12_dp,-5.65e-11_dp,-1.312e-10_dp,9.6e-12_dp,1.7e-11_dp,-1.45e-11_dp,-2.05e-11_dp,7.78e-11_dp,-1.92e-11_dp,&
      6.69e-11_dp,6.03e-11_dp,3.4e-12_dp,-4.04e-11_dp,2*0, &
    -4.93e-11_dp,-1.5e-11_dp,-1.01e-11_dp,3.43e-11_dp,2.41e-11_dp,-2.73e-11_dp,-1.7e-12_dp,7.4e-12_dp,-8e-13_dp,&
      8.9e-12_dp,-1.027e-10_dp,-2.527e-10_dp,2.18e-11_dp,2.57e-11_dp,-2.95e-11_dp,-4.34e-11_dp,1.621e-10_dp,&
      -1.126e-10_dp,1.349e-10_dp,1.28e-10_dp,5.9e-12_dp,-6.33e-11_dp,2*0, &
    -4.62e-11_dp,-2.34e-11_dp,-5.7e-12_dp,3.14e-11_dp,2.72e-11_dp,-3.88e-11_dp,-3.2e-12_dp,9e-12_dp,-7e-13_dp,&
      1.39e-11_dp,-6.68e-11_dp,-1.869e-10_dp,2.86e-11_dp,4.7e-12_dp,-3e-11_dp,-5.12e-11_dp,1.779e-10_dp,-2.066e-10_dp,&
      1.347e-10_dp,2.1e-10_dp,3.5e-12_dp,-1.131e-10_dp,2*0, &
    -3.74e-11_dp,-5.44e-11_dp,9e-13_dp,5.3e-12_dp,2.68e-11_dp,-4.05e-11_dp,-4.4e-12_dp,-1.13e-11_dp,1.1e-12_dp,&
      2.34e-11_dp,-6.9e-12_dp,-9e-11_dp,3.44e-11_dp,-4.29e-11_dp,-2.73e-11_dp,-4.92e-11_dp,1.876e-10_dp,-3.434e-10_dp,&
      1.223e-10_dp,2.731e-10_dp,7e-13_dp,-3.4e-11_dp,2*0, &
    -2.33e-11_dp,-4.02e-11_dp,4.7e-12_dp,-9.4e-12_dp,2e-11_dp,-4.86e-11_dp,-4.1e-12_dp,-1.16e-11_dp,2.2e-12_dp,&
      1.79e-11_dp,5.96e-11_dp,8.07e-11_dp,3.08e-11_dp,-7.26e-11_dp,-1.85e-11_dp,-3.32e-11_dp,1.672e-10_dp,-3.981e-10_dp,&
      8.6e-11_dp,2.003e-10_dp,-1.7e-12_dp,-3.87e-11_dp,2*0, &
    -3.2e-12_dp,3.7e-12_dp,4.6e-12_dp,-1.02e-11_dp,8.7e-12_dp,-2.24e-11_dp,-2e-12_dp,-8e-13_dp,-2e-13_dp,5e-13_dp,&
      1.023e-10_dp,1.742e-10_dp,1.78e-11_dp,-5.3e-11_dp,-4.7e-12_dp,-9.3e-12_dp,1.038e-10_dp,-1.545e-10_dp,3.06e-11_dp,&
      2.95e-11_dp,-3.5e-12_dp,1.76e-11_dp,2*0, &
    1.26e-11_dp,1.86e-11_dp,2.4e-12_dp,-4.8e-12_dp,0,8.6e-12_dp,0,1.9e-12_dp,-3.7e-12_dp,-6.7e-12_dp,8.75e-11_dp,&
      9.78e-11_dp,3.6e-12_dp,-4.2e-12_dp,6.4e-12_dp,7.9e-12_dp,1.49e-11_dp,9.28e-11_dp,-1.87e-11_dp,-7.89e-11_dp,&
      -4.1e-12_dp,5.24e-11_dp,2*0, &
    1.27e-11_dp,8.3e-12_dp,3e-13_dp,6e-13_dp,-3.1e-12_dp,1.17e-11_dp,7e-13_dp,6e-13_dp,-3.5e-12_dp,-3.7e-12_dp,&
      2.83e-11_dp,-7e-13_dp,-4.2e-12_dp,1.99e-11_dp,8.6e-12_dp,9e-12_dp,-4.88e-11_dp,9.67e-11_dp,-3.7e-11_dp,&
      -5.29e-11_dp,-3.1e-12_dp,1.57e-11_dp,2*0, &
    3.9e-12_dp,-2e-13_dp,-5e-13_dp,1.8e-12_dp,-2.5e-12_dp,2.9e-12_dp,4e-13_dp,0,-8e-13_dp,-3e-13_dp,-1.69e-11_dp,&
      -2.4e-11_dp,-5e-12_dp,1.2e-11_dp,4e-12_dp,3e-12_dp,-5.2e-11_dp,1.69e-11_dp,-2.49e-11_dp,-3e-12_dp,-1.3e-12_dp,&
      -9.3e-12_dp,2*0, &
    -1.6e-12_dp,-1.5e-12_dp,-4e-13_dp,7e-13_dp,-8e-13_dp,-1.1e-12_dp,0,-1e-13_dp,7e-13_dp,5e-13_dp,-2.07e-11_dp,&
      -9.9e-12_dp,-2.5e-12_dp,5e-13_dp,-3e-13_dp,-5e-13_dp,-1.9e-11_dp,-1.16e-11_dp,-5.2e-12_dp,8.9e-12_dp,2e-13_dp,&
      -6.5e-12_dp,2*0 /
  data terms(:, 1588:1617) / &
    -1.7e-12_dp,-5e-13_dp,-2e-13_dp,-1e-13_dp,2e-13_dp,-8e-13_dp,0,0,5e-13_dp,2e-13_dp,-6.4e-12_dp,-1e-13_dp,&
      -3e-13_dp,-2.1e-12_dp,-1.2e-12_dp,-8e-13_dp,4.9e-12_dp,-6.2e-12_dp,4.3e-12_dp,3.4e-12_dp,6e-13_dp,-5e-13_dp,2*0, &
    -4e-13_dp,0,0,-1e-13_dp,3e-13_dp,-1e-13_dp,0,0,1e-13_dp,0,1.6e-12_dp,1.2e-12_dp,5e-13_dp,-9e-13_dp,&
      -5e-13_dp,-2e-13_dp,7.3e-12_dp,-4e-13_dp,3.6e-12_dp,-1e-13_dp,3e-13_dp,7e-13_dp,2*0, &
    1e-13_dp,0,0,0,1e-13_dp,1e-13_dp,0,0,-1e-13_dp,0,1.8e-12_dp,4e-13_dp,3e-13_dp,0,0,0,2.2e-12_dp,5e-13_dp,&
      8e-13_dp,-4e-13_dp,0,3e-13_dp,2*0, &
    -1.7e-12_dp,-3.1e-12_dp,6e-13_dp,-3e-13_dp,2.7e-12_dp,-4.6e-12_dp,-4e-13_dp,-9e-13_dp,-5e-13_dp,1.5e-12_dp,&
      1.07e-11_dp,1.24e-11_dp,3.4e-12_dp,-6e-12_dp,-1.2e-12_dp,-4.1e-12_dp,1.29e-11_dp,-3.44e-11_dp,4.9e-12_dp,&
      2.06e-11_dp,-1e-12_dp,7e-13_dp,2*0, &
    -2.8e-12_dp,-5.1e-12_dp,1.3e-12_dp,-7e-13_dp,5e-12_dp,-9.1e-12_dp,-8e-13_dp,-1.2e-12_dp,-1e-12_dp,3.1e-12_dp,&
      2.23e-11_dp,2.91e-11_dp,6.4e-12_dp,-1.2e-11_dp,-2.1e-12_dp,-7.4e-12_dp,2.4e-11_dp,-7.43e-11_dp,8.3e-12_dp,&
      3.61e-11_dp,-2e-12_dp,-5.4e-12_dp,2*0, &
    -1.1e-12_dp,-4.7e-12_dp,1.5e-12_dp,-2.4e-12_dp,3.8e-12_dp,-7.5e-12_dp,-7e-13_dp,-2e-12_dp,-7e-13_dp,2.4e-12_dp,&
      2.46e-11_dp,3.62e-11_dp,5.3e-12_dp,-1.28e-11_dp,-1.1e-12_dp,-5.4e-12_dp,1.83e-11_dp,-5.96e-11_dp,3.9e-12_dp,&
      3.23e-11_dp,-2e-12_dp,3.9e-12_dp,2*0, &
    1.1e-12_dp,-2.4e-12_dp,1.4e-12_dp,-4e-12_dp,1.9e-12_dp,-5.5e-12_dp,-4e-13_dp,-1.9e-12_dp,-6e-13_dp,1.1e-12_dp,&
      2.53e-11_dp,4.29e-11_dp,3e-12_dp,-1.18e-11_dp,5e-13_dp,-1.5e-12_dp,8.3e-12_dp,-4.29e-11_dp,-3e-12_dp,1.02e-11_dp,&
      -1.8e-12_dp,1.16e-11_dp,2*0, &
    3.2e-12_dp,5.4e-12_dp,7e-13_dp,-1.9e-12_dp,-2e-13_dp,-1.8e-12_dp,0,5e-13_dp,-9e-13_dp,-1.7e-12_dp,2.16e-11_dp,&
      4.22e-11_dp,-1e-13_dp,-4.3e-12_dp,2.2e-12_dp,2.5e-12_dp,-4.7e-12_dp,2e-13_dp,-1.03e-11_dp,-1.84e-11_dp,&
      -1.4e-12_dp,7.6e-12_dp,2*0, &
    4.5e-12_dp,7.2e-12_dp,1e-13_dp,0,-1.6e-12_dp,4.5e-12_dp,2e-13_dp,9e-13_dp,-1.1e-12_dp,-2.7e-12_dp,1.16e-11_dp,&
      1.65e-11_dp,-2.4e-12_dp,4.9e-12_dp,3.1e-12_dp,4.4e-12_dp,-1.63e-11_dp,4.53e-11_dp,-1.4e-11_dp,-3.02e-11_dp,&
      -9e-13_dp,1.18e-11_dp,2*0, &
    3.2e-12_dp,2.2e-12_dp,-3e-13_dp,8e-13_dp,-1.5e-12_dp,4.4e-12_dp,2e-13_dp,2e-13_dp,-8e-13_dp,-1.1e-12_dp,&
      -2e-12_dp,-1.1e-11_dp,-2.7e-12_dp,8e-12_dp,2.3e-12_dp,3e-12_dp,-2.03e-11_dp,3.44e-11_dp,-1.15e-11_dp,&
      -1.49e-11_dp,-3e-13_dp,2.2e-12_dp,2*0, &
    3e-13_dp,-1.2e-12_dp,-3e-13_dp,7e-13_dp,-7e-13_dp,5e-13_dp,1e-13_dp,-1e-13_dp,0,3e-13_dp,-1e-11_dp,&
      -1.32e-11_dp,-1.6e-12_dp,3.4e-12_dp,6e-13_dp,4e-13_dp,-1.34e-11_dp,3e-13_dp,-4.6e-12_dp,3.7e-12_dp,1e-13_dp,&
      -5.6e-12_dp,2*0, &
    -1.2e-12_dp,-1e-12_dp,-1e-13_dp,2e-13_dp,0,-1e-12_dp,0,0,4e-13_dp,4e-13_dp,-7.5e-12_dp,-3.5e-12_dp,-4e-13_dp,&
      -1e-12_dp,-6e-13_dp,-7e-13_dp,-1.7e-12_dp,-9.3e-12_dp,1.3e-12_dp,6e-12_dp,3e-13_dp,-2.9e-12_dp,2*0, &
    -8e-13_dp,-2e-13_dp,0,-1e-13_dp,2e-13_dp,-5e-13_dp,0,0,2e-13_dp,1e-13_dp,-1.1e-12_dp,1.3e-12_dp,3e-13_dp,&
      -1.4e-12_dp,-6e-13_dp,-5e-13_dp,4.6e-12_dp,-3.3e-12_dp,2.9e-12_dp,1.4e-12_dp,3e-13_dp,4e-13_dp,2*0, &
    -1e-13_dp,1e-13_dp,0,-1e-13_dp,1e-13_dp,0,0,0,0,0,1.7e-12_dp,1.1e-12_dp,3e-13_dp,-3e-13_dp,-2e-13_dp,&
      -1e-13_dp,3.5e-12_dp,5e-13_dp,1.5e-12_dp,-6e-13_dp,1e-13_dp,7e-13_dp,2*0, &
    1e-13_dp,1e-13_dp,0,0,0,1e-13_dp,0,0,0,0,1.1e-12_dp,2e-13_dp,1e-13_dp,1e-13_dp,1e-13_dp,1e-13_dp,5e-13_dp,&
      6e-13_dp,0,-4e-13_dp,0,1e-13_dp,2*0, &
    4e-13_dp,4e-13_dp,0,-3e-13_dp,-1e-13_dp,1e-13_dp,0,-1e-13_dp,-1e-13_dp,-2e-13_dp,1.3e-12_dp,3.3e-12_dp,&
      -3e-13_dp,-1e-13_dp,3e-13_dp,4e-13_dp,-2.2e-12_dp,1.3e-12_dp,-1.8e-12_dp,-1.8e-12_dp,-1e-13_dp,1.7e-12_dp,2*0, &
    9e-13_dp,1.1e-12_dp,1e-13_dp,-3e-13_dp,-3e-13_dp,0,0,0,-2e-13_dp,-4e-13_dp,2.3e-12_dp,6.7e-12_dp,-6e-13_dp,&
      1e-13_dp,7e-13_dp,9e-13_dp,-4.6e-12_dp,3.1e-12_dp,-3.7e-12_dp,-4.2e-12_dp,-2e-13_dp,1.3e-12_dp,2*0, &
    9e-13_dp,1e-12_dp,0,-4e-13_dp,-4e-13_dp,5e-13_dp,0,-1e-13_dp,-2e-13_dp,-5e-13_dp,1.6e-12_dp,5e-12_dp,&
      -8e-13_dp,4e-13_dp,7e-13_dp,1e-12_dp,-5e-12_dp,6.3e-12_dp,-3.7e-12_dp,-5.2e-12_dp,-1e-13_dp,3.4e-12_dp,2*0, &
    9e-13_dp,1.5e-12_dp,-1e-13_dp,0,-5e-13_dp,7e-13_dp,1e-13_dp,2e-13_dp,-2e-13_dp,-6e-13_dp,3e-13_dp,2.5e-12_dp,&
      -1e-12_dp,1.3e-12_dp,7e-13_dp,1.2e-12_dp,-5.3e-12_dp,8.4e-12_dp,-3.5e-12_dp,-7.1e-12_dp,0,1.1e-12_dp,2*0, &
    7e-13_dp,1.4e-12_dp,-2e-13_dp,4e-13_dp,-5e-13_dp,1.2e-12_dp,1e-13_dp,2e-13_dp,-2e-13_dp,-5e-13_dp,-1.3e-12_dp,&
      -1.5e-12_dp,-9e-13_dp,2e-12_dp,5e-13_dp,1e-12_dp,-5e-12_dp,1.1e-11_dp,-2.7e-12_dp,-5.8e-12_dp,1e-13_dp,2e-13_dp,&
      2*0, &
    3e-13_dp,1e-13_dp,-1e-13_dp,3e-13_dp,-3e-13_dp,1e-12_dp,0,0,-1e-13_dp,-1e-13_dp,-2.7e-12_dp,-5.4e-12_dp,&
      -6e-13_dp,1.7e-12_dp,2e-13_dp,4e-13_dp,-3.5e-12_dp,6.4e-12_dp,-1.2e-12_dp,-1.2e-12_dp,1e-13_dp,-4e-13_dp,2*0, &
    -3e-13_dp,-8e-13_dp,-1e-13_dp,1e-13_dp,0,-1e-13_dp,0,-1e-13_dp,1e-13_dp,2e-13_dp,-2.9e-12_dp,-4.1e-12_dp,&
      -2e-13_dp,3e-13_dp,-1e-13_dp,-2e-13_dp,-1e-12_dp,-2.7e-12_dp,4e-13_dp,2.8e-12_dp,1e-13_dp,-1.9e-12_dp,2*0, &
    -5e-13_dp,-4e-13_dp,0,0,1e-13_dp,-5e-13_dp,0,0,1e-13_dp,2e-13_dp,-1.4e-12_dp,-3e-13_dp,1e-13_dp,-8e-13_dp,&
      -3e-13_dp,-4e-13_dp,1.3e-12_dp,-4.5e-12_dp,1.3e-12_dp,2.4e-12_dp,1e-13_dp,-8e-13_dp,2*0, &
    -2e-13_dp,0,0,-1e-13_dp,1e-13_dp,-2e-13_dp,0,0,1e-13_dp,0,4e-13_dp,1.2e-12_dp,2e-13_dp,-6e-13_dp,-2e-13_dp,&
      -1e-13_dp,2e-12_dp,-1e-12_dp,1e-12_dp,2e-13_dp,0,5e-13_dp,2*0, &
    1e-13_dp,1e-13_dp,0,1e-13_dp,-1e-13_dp,2e-13_dp,0,0,0,-1e-13_dp,-6e-13_dp,-8e-13_dp,-2e-13_dp,3e-13_dp,0,&
      1e-13_dp,-6e-13_dp,1.6e-12_dp,-2e-13_dp,-7e-13_dp,1e-13_dp,-2e-13_dp,2*0, &
    0,1e-13_dp,0,1e-13_dp,-1e-13_dp,2e-13_dp,0,0,0,0,-6e-13_dp,-1e-12_dp,-1e-13_dp,3e-13_dp,0,1e-13_dp,&
      -4e-13_dp,1.3e-12_dp,-1e-13_dp,-5e-13_dp,1e-13_dp,-1e-13_dp,2*0, &
    0,0,0,1e-13_dp,0,1e-13_dp,0,0,0,0,-7e-13_dp,-1.1e-12_dp,-1e-13_dp,3e-13_dp,0,0,-2e-13_dp,8e-13_dp,&
      1e-13_dp,-1e-13_dp,1e-13_dp,-5e-13_dp,2*0, &
    -1e-13_dp,-1e-13_dp,0,0,0,1e-13_dp,0,0,0,0,-6e-13_dp,-1.1e-12_dp,0,1e-13_dp,-1e-13_dp,-1e-13_dp,1e-13_dp,&
      0,3e-13_dp,6e-13_dp,0,-2e-13_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,0,0,-1e-13_dp,0,0,0,1e-13_dp,-3e-13_dp,-6e-13_dp,1e-13_dp,-2e-13_dp,-1e-13_dp,&
      -1e-13_dp,5e-13_dp,-1.3e-12_dp,4e-13_dp,9e-13_dp,0,-3e-13_dp,2*0, &
    -1e-13_dp,-1e-13_dp,0,0,0,-2e-13_dp,0,0,0,0,0,3e-13_dp,1e-13_dp,-3e-13_dp,-1e-13_dp,-1e-13_dp,6e-13_dp,&
      -1.3e-12_dp,4e-13_dp,5e-13_dp,0,-1e-13_dp,2*0 /

  ! lambda <= 1, 0.88 <= w^(1/8) < 1; largest error measured 5.0e-12.
  data degrees(:, 1618:1822) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 0, 16, 0, 17, 1, 0, 1, &
    1, 1, 2, 1, 3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 1, 15, 1, 16, 1, 17, 2, 0, 2, 1, 2, 2, &
    2, 3, 2, 4, 2, 5, 2, 6, 2, 7, 2, 8, 2, 9, 2, 10, 2, 11, 2, 12, 2, 13, 2, 14, 2, 15, 2, 16, 2, 17, 3, 0, 3, 1, 3, 2, 3, 3, 3, &
    4, 3, 5, 3, 6, 3, 7, 3, 8, 3, 9, 3, 10, 3, 11, 3, 12, 3, 13, 3, 14, 3, 15, 3, 16, 4, 0, 4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, &
    4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 4, 13, 4, 14, 4, 15, 4, 16, 5, 0, 5, 1, 5, 2, 5, 3, 5, 4, 5, 5, 5, 6, 5, 7, 5, 8, 5, &
    9, 5, 10, 5, 11, 5, 12, 5, 13, 5, 14, 5, 15, 5, 16, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, 7, 6, 8, 6, 9, 6, 10, 6, &
    11, 6, 12, 6, 13, 6, 14, 6, 15, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, 7, 8, 7, 9, 7, 10, 7, 11, 7, 12, 7, 13, 7, &
    14, 7, 15, 8, 0, 8, 1, 8, 2, 8, 3, 8, 4, 8, 5, 8, 6, 8, 7, 8, 8, 8, 9, 8, 10, 8, 11, 8, 12, 8, 13, 8, 14, 9, 0, 9, 1, 9, 2, &
    9, 3, 9, 4, 9, 5, 9, 6, 9, 7, 9, 8, 9, 9, 9, 10, 9, 11, 9, 12, 9, 13, 9, 14, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 10, &
    6, 10, 7, 10, 8, 10, 9, 10, 10, 10, 11, 10, 12, 10, 13, 11, 0, 11, 1, 11, 2, 11, 3, 11, 4, 11, 5, 11, 6, 11, 7, 11, 8, 11, &
    9, 11, 10, 11, 11, 12, 0, 12, 1, 12, 2, 12, 3, 12, 4, 12, 5, 12, 6, 12, 7, 12, 8, 12, 9, 12, 10, 13, 5 /
  data terms(:, 1618:1657) / &
    1.0508787499911_dp,-1.3557604000099_dp,1.0149901383484_dp,-.8185965285949_dp,-.0101622844658_dp,.773178573127_dp,&
      1.0001140882529_dp,-1.0017022270864_dp,1.0011610306935_dp,-.00679629281_dp,.0490569184939_dp,-1.3850571899446_dp,&
      .0006128279205_dp,-.2225159538059_dp,-.0002552034278_dp,.0191174705065_dp,1.0139053888696_dp,.1068423030874_dp,&
      .999026765621_dp,-.0978979033655_dp,1.0000217300634_dp,-.4344748444987_dp,2*0, &
    .0266410646004_dp,-.2929825360269_dp,.0019625727322_dp,.0669240167814_dp,.0077671973154_dp,-.5841891426083_dp,&
      5.38775637e-5_dp,.002103025475_dp,-.0066167839061_dp,.0279376927065_dp,.0029360720571_dp,.5619404291317_dp,&
      -.004675261602_dp,.3173119691816_dp,-.0021203234446_dp,.0216176042809_dp,-.005697740187_dp,.0255074319834_dp,&
      -.0026869526481_dp,.0485845025959_dp,3.646539e-7_dp,.4847576802113_dp,2*0, &
    -.030399947977_dp,.1088375683811_dp,-.0099329734014_dp,-.0109714533276_dp,.0101121435562_dp,-.0158237286976_dp,&
      -.000116527444_dp,-.0004538536146_dp,-.0028152324531_dp,-.0137323308793_dp,-.048642562902_dp,.4530061313312_dp,&
      -.0005857241791_dp,-.1141745399885_dp,.0007767237511_dp,-.0210628915198_dp,-.0176042133603_dp,-.0220639265646_dp,&
      .0005318533566_dp,-.0139732422545_dp,-2.41968636e-5_dp,-.09121700338_dp,2*0, &
    -.0046255066309_dp,-.0035693982554_dp,.0023285957357_dp,.0011345535681_dp,-.0065215438927_dp,-.0049373097006_dp,&
      -3.63326352e-5_dp,-7.9905401e-6_dp,.004009273684_dp,.0007518599247_dp,.0041994936716_dp,-.0677652917576_dp,&
      .0028222296412_dp,.0186298342467_dp,.0015443870442_dp,.0010452466802_dp,.0058145927812_dp,-.0250412181457_dp,&
      .0005874123162_dp,.0185684189387_dp,6.965882e-6_dp,-.0013230690248_dp,2*0, &
    .0015952937737_dp,-.0001189767878_dp,-.0006684293669_dp,-.000371905048_dp,.0011370709336_dp,.0004909653683_dp,&
      2.92148266e-5_dp,5.6697945e-6_dp,-.0008730034648_dp,4.3635193e-5_dp,.0061615081399_dp,.0005350889754_dp,&
      -.0015208752866_dp,-.0007820933091_dp,-.0008965841993_dp,2.8356463e-5_dp,.0029340780916_dp,.0054875352773_dp,&
      -.0010343421927_dp,-.0034726092834_dp,5.3998881e-6_dp,-.0002857239965_dp,2*0, &
    5.26594848e-5_dp,-1.19217273e-5_dp,8.69705619e-5_dp,9.561902e-7_dp,-.000130490054_dp,-2.40311822e-5_dp,&
      5.4747865e-6_dp,9.799956e-7_dp,6.01316565e-5_dp,1.49455299e-5_dp,-.0006512193432_dp,2.76156627e-5_dp,&
      .000319326346_dp,7.54229477e-5_dp,.0001705354717_dp,1.45097402e-5_dp,-.0009644473123_dp,-9.19623359e-5_dp,&
      .0005104934465_dp,9.38452969e-5_dp,-5.2197845e-6_dp,-2.70741256e-5_dp,2*0, &
    -3.5690239e-6_dp,-1.259168e-6_dp,-8.0614917e-6_dp,-8.5671414e-6_dp,2.39138652e-5_dp,1.62314359e-5_dp,&
      -3.597778e-6_dp,9.14109e-8_dp,-1.8134091e-5_dp,4.564806e-7_dp,-7.91487768e-5_dp,-3.56121e-7_dp,-3.21638564e-5_dp,&
      -1.20015819e-5_dp,-2.35749198e-5_dp,4.153427e-7_dp,-4.90481645e-5_dp,3.327425e-7_dp,-9.74364373e-5_dp,&
      -5.4937833e-6_dp,6.394377e-7_dp,-6.860622e-7_dp,2*0, &
    1.7406682e-6_dp,-1.039712e-7_dp,2.192722e-6_dp,2.282198e-7_dp,-3.8288179e-6_dp,3.489659e-7_dp,1.48607e-7_dp,&
      4.1642e-9_dp,1.8168074e-6_dp,1.594795e-7_dp,7.3055293e-6_dp,-5.380169e-7_dp,5.9278764e-6_dp,4.136885e-6_dp,&
      5.798016e-6_dp,6.087987e-7_dp,2.48284325e-5_dp,5.207729e-7_dp,1.04930342e-5_dp,2.543116e-7_dp,9.88647e-7_dp,&
      -6.08614e-8_dp,2*0, &
    -5.567175e-7_dp,-6.1918e-9_dp,-2.954926e-7_dp,-1.124109e-7_dp,4.052092e-7_dp,3.22028e-7_dp,3.802e-10_dp,&
      -2.497e-10_dp,-1.609774e-7_dp,-7.5124e-9_dp,-4.4748086e-6_dp,-1.586168e-7_dp,-1.6071443e-6_dp,-2.160989e-7_dp,&
      -8.471309e-7_dp,3.20178e-8_dp,-6.8786319e-6_dp,8.2773e-9_dp,-4.295313e-6_dp,-2.10919e-7_dp,-4.124034e-7_dp,&
      -2.1062e-9_dp,2*0, &
    -3.3812e-9_dp,-4.986e-10_dp,3.79271e-8_dp,1.24709e-8_dp,-7.34245e-8_dp,-2.1977e-9_dp,1.03231e-8_dp,-7.71e-11_dp,&
      6.00158e-8_dp,2.1655e-9_dp,5.040893e-7_dp,-3.44627e-8_dp,1.925395e-7_dp,7.01359e-8_dp,8.94801e-8_dp,1.24082e-8_dp,&
      1.8506225e-6_dp,-1.96762e-8_dp,9.525663e-7_dp,3.29083e-8_dp,4.89028e-8_dp,-1.34263e-8_dp,2*0, &
    -1.46343e-8_dp,-1.45e-10_dp,-7.9043e-9_dp,-1.6422e-9_dp,1.11705e-8_dp,2.8888e-9_dp,4.396e-10_dp,-9.5e-12_dp,&
      -4.431e-10_dp,8.04e-11_dp,-5.95758e-8_dp,-5.8996e-9_dp,-3.44062e-8_dp,-1.31361e-8_dp,-2.53288e-8_dp,-5.558e-10_dp,&
      -1.792887e-7_dp,-5.6993e-9_dp,-1.064754e-7_dp,1.8954e-9_dp,-8.1298e-9_dp,-1.6366e-9_dp,2*0, &
    6.866e-10_dp,-4.05e-11_dp,9.093e-10_dp,1.274e-10_dp,-5.726e-10_dp,-4.805e-10_dp,1.15e-11_dp,-8e-13_dp,&
      9.108e-10_dp,9.82e-11_dp,2.43747e-8_dp,-7.959e-10_dp,7.6791e-9_dp,1.54e-11_dp,1.8356e-9_dp,-2.26e-11_dp,&
      5.49956e-8_dp,-9.697e-10_dp,3.4923e-8_dp,1.6658e-9_dp,3.3576e-9_dp,-1.306e-10_dp,2*0, &
    7.34e-11_dp,-8.1e-12_dp,-7.2e-11_dp,-6.06e-11_dp,2.649e-10_dp,1.12e-11_dp,-2.36e-11_dp,0,-9.21e-11_dp,9e-12_dp,&
      1.81e-10_dp,-8.12e-11_dp,-4.059e-10_dp,-3.347e-10_dp,-2.532e-10_dp,-4.12e-11_dp,-7.6972e-9_dp,-1.12e-10_dp,&
      -4.4371e-9_dp,1.135e-10_dp,-2.903e-10_dp,4.08e-11_dp,2*0, &
    6.17e-11_dp,-1.2e-12_dp,3.05e-11_dp,-1.5e-12_dp,-1.78e-11_dp,-8.6e-12_dp,-3.2e-12_dp,0,5e-13_dp,2e-12_dp,&
      3.098e-10_dp,-5.3e-12_dp,1.374e-10_dp,1.85e-11_dp,8.75e-11_dp,-2e-13_dp,2.093e-10_dp,-7.9e-12_dp,3.049e-10_dp,&
      2.59e-11_dp,2.53e-11_dp,9.1e-12_dp,2*0, &
    4.3e-12_dp,-2e-13_dp,-7e-13_dp,-1.2e-12_dp,1.2e-12_dp,9e-13_dp,-3e-13_dp,0,-3e-12_dp,1e-13_dp,-6.95e-11_dp,0,&
      -2.4e-11_dp,-5e-13_dp,6e-13_dp,0,-2.669e-10_dp,-1e-13_dp,-1.702e-10_dp,-1.3e-12_dp,-1.77e-11_dp,1e-12_dp,2*0, &
    2e-13_dp,0,3e-13_dp,0,-8e-13_dp,0,0,0,0,0,-8.3e-12_dp,1e-13_dp,-5e-13_dp,1.1e-12_dp,1.2e-12_dp,1e-13_dp,&
      9.7e-12_dp,1e-13_dp,7.7e-12_dp,-2e-13_dp,3e-13_dp,-1e-13_dp,2*0, &
    -2e-13_dp,0,-1e-13_dp,0,0,0,0,0,0,0,-1.7e-12_dp,0,-6e-13_dp,0,-2e-13_dp,0,8e-13_dp,0,-5e-13_dp,&
      -1e-13_dp,4*0, &
    0,0,0,0,0,0,0,0,0,0,1e-13_dp,0,0,0,0,0,1.1e-12_dp,0,7e-13_dp,0,1e-13_dp,3*0, &
    -.0532192697243_dp,.0430747199287_dp,-.0141195643358_dp,-.0286186785754_dp,.0074694077566_dp,-.0097175904542_dp,&
      -.0001758739039_dp,.0025776550825_dp,.0010730271886_dp,.0082225804306_dp,-.0499925015069_dp,.1932677493332_dp,&
      .0007176523901_dp,-.0139801386266_dp,.0010087738013_dp,-.0174904551593_dp,-.0132610629904_dp,-.1077770602831_dp,&
      .0019034349397_dp,.0999327751218_dp,-3.41849863e-5_dp,.0639264403721_dp,2*0, &
    -.0338274391041_dp,.0491924543863_dp,-.0035465929241_dp,.0574891549503_dp,-.0077131073648_dp,-.1590113386756_dp,&
      -9.04968418e-5_dp,-.0031318042952_dp,.0078672717443_dp,-.029584783422_dp,-.00858919659_dp,.2506297839817_dp,&
      .0052477243795_dp,.0344103086205_dp,.0023606414878_dp,-.0250822419792_dp,.0051567529476_dp,-.0358033159267_dp,&
      .0033854583761_dp,-.0408293952053_dp,-2.5096752e-6_dp,.0215244866851_dp,2*0, &
    .0258075100326_dp,-.0378132673535_dp,.0081722416635_dp,-.0129108124539_dp,-.0085358676593_dp,.0018425405551_dp,&
      .0001722305709_dp,.0006336371656_dp,.002313144607_dp,.0113641402831_dp,.0462947469398_dp,-.0131207589683_dp,&
      .0003546119568_dp,-.0221472089725_dp,-.0011964038868_dp,.016895321773_dp,.0176273474581_dp,.0078434937704_dp,&
      -.0004668897541_dp,.0170991852564_dp,3.73332294e-5_dp,-.0292424012216_dp,2*0, &
    .0053033034234_dp,.0009090797657_dp,-.0017226504691_dp,-.0026243245212_dp,.0055999828696_dp,.0066556656619_dp,&
      6.05883987e-5_dp,2.34567305e-5_dp,-.0037762446022_dp,-.0001581063672_dp,-.0008285512787_dp,-.0041932415061_dp,&
      -.0025937409233_dp,.0023763648711_dp,-.001615784807_dp,-.0001418799727_dp,-.0044580613234_dp,.0237186496537_dp,&
      -.0004283738167_dp,-.0160710913657_dp,-8.9695276e-6_dp,-.0003698436523_dp,2*0, &
    -.0011616144982_dp,.0001827036909_dp,.0005968968685_dp,.0002398702421_dp,-.0009114294689_dp,-.0001970800093_dp,&
      -4.08193734e-5_dp,-7.8739263e-6_dp,.000633017826_dp,-9.1201733e-6_dp,-.005462629248_dp,-.0007937692309_dp,&
      .0013191800555_dp,.0007870420247_dp,.0008097305786_dp,2.90007787e-5_dp,-.0031396544188_dp,-.0032568733624_dp,&
      .0009943219759_dp,.0019815695614_dp,-8.6868884e-6_dp,.0002738737616_dp,2*0, &
    -5.55443959e-5_dp,2.17519373e-5_dp,-7.04024751e-5_dp,-1.7226827e-6_dp,.0001028712506_dp,5.33124064e-5_dp,&
      -9.6539911e-6_dp,-1.565133e-6_dp,-4.57685726e-5_dp,-1.76577922e-5_dp,.0002911229004_dp,-7.24224503e-5_dp,&
      -.0002367133065_dp,-6.087005e-7_dp,-9.87826254e-5_dp,-1.00563956e-5_dp,.0006021501428_dp,-4.85402528e-5_dp,&
      -.000464740474_dp,-1.0129094e-5_dp,7.4925126e-6_dp,3.78673871e-5_dp,2*0, &
    -9.7649526e-6_dp,2.3858489e-6_dp,7.7443311e-6_dp,1.10438066e-5_dp,-2.72733703e-5_dp,-1.82341855e-5_dp,&
      4.847379e-6_dp,-1.566889e-7_dp,2.41901015e-5_dp,-6.210068e-7_dp,2.85688881e-5_dp,-4.4582828e-6_dp,1.75997293e-5_dp,&
      1.50340183e-5_dp,1.59296738e-5_dp,6.59056e-8_dp,6.41105412e-5_dp,-1.32887221e-5_dp,5.32027429e-5_dp,&
      1.31021924e-5_dp,-5.734517e-7_dp,1.2934498e-6_dp,2*0, &
    -2.8790975e-6_dp,2.033772e-7_dp,-2.6419387e-6_dp,-9.38607e-8_dp,4.5429359e-6_dp,-6.021142e-7_dp,-3.32964e-8_dp,&
      -7.7946e-9_dp,-1.5450721e-6_dp,-2.247721e-7_dp,1.3447797e-6_dp,1.856188e-7_dp,-6.0817142e-6_dp,-5.0492451e-6_dp,&
      -7.0573972e-6_dp,-8.112026e-7_dp,-8.063903e-7_dp,-2.3409387e-6_dp,-2.0254748e-6_dp,9.69781e-7_dp,-1.5335676e-6_dp,&
      -4.45036e-8_dp,2*0, &
    5.821393e-7_dp,1.20937e-8_dp,3.35423e-7_dp,1.615362e-7_dp,-4.222646e-7_dp,-4.840723e-7_dp,4.1561e-9_dp,&
      3.749e-10_dp,2.494998e-7_dp,1.32879e-8_dp,6.0877607e-6_dp,1.808037e-7_dp,1.9031962e-6_dp,1.002309e-7_dp,&
      8.450367e-7_dp,-6.04022e-8_dp,7.0121977e-6_dp,-2.08021e-7_dp,5.112354e-6_dp,4.33471e-7_dp,5.364677e-7_dp,&
      -1.23425e-8_dp,2*0, &
    2.74743e-8_dp,7.709e-10_dp,-4.52066e-8_dp,-1.7736e-8_dp,1.098302e-7_dp,-4.9086e-9_dp,-1.64784e-8_dp,1.33e-10_dp,&
      -8.36012e-8_dp,-2.6781e-9_dp,-3.265348e-7_dp,5.01311e-8_dp,-1.826515e-7_dp,-1.126444e-7_dp,-1.015155e-7_dp,&
      -2.10033e-8_dp,-2.0597864e-6_dp,1.07593e-8_dp,-9.845881e-7_dp,-2.42288e-8_dp,-4.00738e-8_dp,2.05007e-8_dp,2*0, &
    2.50892e-8_dp,2.17e-10_dp,1.17909e-8_dp,1.9846e-9_dp,-1.43739e-8_dp,-4.7854e-9_dp,-1.1288e-9_dp,1.69e-11_dp,&
      -9.927e-10_dp,-7.45e-11_dp,8.48556e-8_dp,9.5562e-9_dp,4.70409e-8_dp,1.69997e-8_dp,3.77629e-8_dp,4.849e-10_dp,&
      1.290723e-7_dp,7.6775e-9_dp,9.41346e-8_dp,-1.9411e-9_dp,9.8623e-9_dp,3.2268e-9_dp,2*0, &
    -2.171e-10_dp,6.62e-11_dp,-1.0922e-9_dp,-2.18e-10_dp,6.381e-10_dp,7.038e-10_dp,-5.93e-11_dp,1.4e-12_dp,&
      -1.5443e-9_dp,-1.548e-10_dp,-3.64464e-8_dp,1.3715e-9_dp,-1.08469e-8_dp,3.385e-10_dp,-1.6339e-9_dp,4.41e-11_dp,&
      -8.39647e-8_dp,1.5435e-9_dp,-5.18527e-8_dp,-2.5428e-9_dp,-5.0904e-9_dp,3.077e-10_dp,2*0, &
    -1.006e-10_dp,1.4e-11_dp,1.029e-10_dp,9.23e-11_dp,-4.369e-10_dp,-7.1e-12_dp,3.72e-11_dp,1e-13_dp,1.168e-10_dp,&
      -1.6e-11_dp,-1.5521e-9_dp,1.463e-10_dp,3.015e-10_dp,5.692e-10_dp,4.076e-10_dp,7.17e-11_dp,9.2527e-9_dp,&
      1.919e-10_dp,5.1552e-9_dp,-2.248e-10_dp,2.826e-10_dp,-6.15e-11_dp,2*0, &
    -1.065e-10_dp,2.2e-12_dp,-4.93e-11_dp,3.6e-12_dp,1.97e-11_dp,1.47e-11_dp,6e-12_dp,0,1e-13_dp,-3.6e-12_dp,&
      -6.036e-10_dp,1e-11_dp,-2.323e-10_dp,-1.8e-11_dp,-1.363e-10_dp,1.8e-12_dp,-4.24e-11_dp,1.42e-11_dp,-3.295e-10_dp,&
      -4.7e-11_dp,-3.27e-11_dp,-1.65e-11_dp,2*0, &
    -9.7e-12_dp,3e-13_dp,1e-13_dp,2e-12_dp,-2e-12_dp,-1.2e-12_dp,6e-13_dp,0,5.1e-12_dp,-1e-13_dp,1.023e-10_dp,0,&
      3.49e-11_dp,8e-13_dp,-4e-12_dp,1e-13_dp,4.658e-10_dp,1e-13_dp,2.845e-10_dp,1.2e-12_dp,2.99e-11_dp,-2e-12_dp,2*0, &
    -5e-13_dp,0,-5e-13_dp,0,1.4e-12_dp,0,0,0,1e-13_dp,0,1.64e-11_dp,-1e-13_dp,1.6e-12_dp,-1.8e-12_dp,&
      -2.2e-12_dp,-2e-13_dp,-4e-12_dp,-1e-13_dp,-5.5e-12_dp,3e-13_dp,2e-13_dp,1e-13_dp,2*0, &
    3e-13_dp,0,1e-13_dp,0,0,-1e-13_dp,0,0,1e-13_dp,0,3.4e-12_dp,0,1.1e-12_dp,-1e-13_dp,3e-13_dp,0,-1.3e-12_dp,&
      0,9e-13_dp,2e-13_dp,0,1e-13_dp,2*0, &
    0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,-1.9e-12_dp,0,-1.1e-12_dp,0,-1e-13_dp,3*0, &
    .0014574076189_dp,.0015245024963_dp,-.0012304026682_dp,.0041730944775_dp,.003192671689_dp,-.0145092146929_dp,&
      7.81137021e-5_dp,-.0010665738639_dp,-.0026250589331_dp,-.0016760462875_dp,5.71542004e-5_dp,.0219984100471_dp,&
      -.0014861508611_dp,.0025403003943_dp,-.000822172981_dp,-.0023230752797_dp,-.0010024888806_dp,-.0010775239117_dp,&
      -.0010516373539_dp,-.0011650134085_dp,1.64058183e-5_dp,-.0041663015321_dp,2*0, &
    .0061565580402_dp,-.0047638139319_dp,.001057540323_dp,.0018292146881_dp,.0006157490983_dp,-.0091486880818_dp,&
      5.23622992e-5_dp,.0012073065888_dp,-.0017959582894_dp,.0011056320024_dp,.0051105989861_dp,.0110285154308_dp,&
      -.0008620613691_dp,.0004612656034_dp,-.0003625974284_dp,.0023925933914_dp,.0003353811552_dp,.0072909748572_dp,&
      -.0009553842146_dp,-.0068269020146_dp,4.4974307e-6_dp,-.0054523627018_dp,2*0, &
    .0047811751643_dp,-.0087651556083_dp,.0017674239008_dp,-.0071323676839_dp,-.0016828990797_dp,.013265012066_dp,&
      -6.37373029e-5_dp,-.000175801303_dp,.0004515331252_dp,.002425773796_dp,.0034185869795_dp,-.0172468772822_dp,&
      .0001416919884_dp,-.0044471216487_dp,.0004036162775_dp,.0042051967446_dp,.0003510515717_dp,.0136757852684_dp,&
      -.0002048425953_dp,-.0028541637673_dp,-1.64308786e-5_dp,-.0048947136252_dp,2*0, &
    -.0003159144638_dp,.0020317336387_dp,-.000458052699_dp,.0009442050877_dp,.0006961694807_dp,-.0007373217199_dp,&
      -3.34969697e-5_dp,-2.64385534e-5_dp,-.0001645124525_dp,-.000433540053_dp,-.0027036562533_dp,.0005611301449_dp,&
      -.0002141612586_dp,.0019869924521_dp,.0001077347506_dp,-.0005859924799_dp,-.0012666782724_dp,.0024146205934_dp,&
      -.0001738633862_dp,-.0027682417779_dp,1.0779111e-6_dp,.0014395938188_dp,2*0 /
  data terms(:, 1658:1697) / &
    -.0004247871167_dp,5.38351951e-5_dp,4.83702471e-5_dp,.0001744600372_dp,-.0001816849077_dp,-.0003290803582_dp,&
      1.11210977e-5_dp,1.8158626e-6_dp,.0002145227789_dp,-5.11941285e-5_dp,-.0008681758795_dp,.0002094067014_dp,&
      .0001903766477_dp,.0001212821188_dp,9.79795197e-5_dp,-7.09808248e-5_dp,1.78852792e-5_dp,-.0018669456033_dp,&
      3.77139066e-5_dp,.0011805456807_dp,4.2770403e-6_dp,6.85217737e-5_dp,2*0, &
    -1.8925217e-5_dp,-6.0242376e-6_dp,-1.46854661e-5_dp,9.8323587e-6_dp,2.0421881e-5_dp,-4.25978084e-5_dp,&
      5.8484058e-6_dp,7.561396e-7_dp,-2.7467788e-6_dp,4.67856e-7_dp,.0002601761118_dp,5.32913195e-5_dp,-6.85441147e-5_dp,&
      -6.36339044e-5_dp,-6.45975675e-5_dp,-9.8239939e-6_dp,.000330898966_dp,6.298025e-6_dp,-4.4490372e-5_dp,&
      7.243114e-7_dp,-2.3942823e-6_dp,-1.02901397e-5_dp,2*0, &
    9.572563e-6_dp,-1.2840512e-6_dp,-2.1012e-7_dp,-1.5934895e-6_dp,4.0813914e-6_dp,-1.1131036e-6_dp,-9.97778e-7_dp,&
      9.69103e-8_dp,-4.8006764e-6_dp,1.19802e-7_dp,5.97089675e-5_dp,8.0855677e-6_dp,1.02989525e-5_dp,-6.8827129e-6_dp,&
      2.1782624e-6_dp,-1.2613067e-6_dp,1.74263034e-5_dp,9.1321966e-6_dp,4.19951716e-5_dp,-4.0709259e-6_dp,-3.601294e-7_dp,&
      -1.0973714e-6_dp,2*0, &
    1.8387048e-6_dp,-1.386392e-7_dp,3.751403e-7_dp,-2.380672e-7_dp,-1.444631e-7_dp,1.515127e-7_dp,-2.388481e-7_dp,&
      6.1946e-9_dp,-7.499471e-7_dp,6.793e-8_dp,-9.499704e-7_dp,9.434302e-7_dp,8.697502e-7_dp,2.01102e-7_dp,&
      1.249722e-6_dp,1.186993e-7_dp,-1.7896755e-5_dp,2.4234644e-6_dp,-4.2181916e-6_dp,-1.5711389e-6_dp,6.555956e-7_dp,&
      1.898217e-7_dp,2*0, &
    1.814344e-7_dp,-8.5669e-9_dp,7.8126e-9_dp,-6.16943e-8_dp,-2.13622e-8_dp,1.831515e-7_dp,-1.88676e-8_dp,&
      -1.147e-10_dp,-1.462823e-7_dp,-8.5098e-9_dp,-1.4786745e-6_dp,4.47967e-8_dp,-1.474904e-7_dp,1.955124e-7_dp,&
      2.248082e-7_dp,3.66093e-8_dp,-2.4395824e-6_dp,3.700264e-7_dp,-1.3915798e-6_dp,-3.381008e-7_dp,-7.8323e-8_dp,&
      4.02061e-8_dp,2*0, &
    -2.05587e-8_dp,-2.026e-10_dp,7.2562e-9_dp,4.8988e-9_dp,-4.69143e-8_dp,1.50117e-8_dp,7.0887e-9_dp,-8.37e-11_dp,&
      1.91808e-8_dp,-8.54e-11_dp,-4.434929e-7_dp,-1.36527e-8_dp,-5.50319e-8_dp,6.32045e-8_dp,2.35289e-8_dp,1.243e-8_dp,&
      -2.268684e-7_dp,3.06439e-8_dp,-2.083912e-7_dp,-3.25524e-8_dp,-2.84102e-8_dp,-6.7777e-9_dp,2*0, &
    -1.46157e-8_dp,-5.84e-11_dp,-4.6171e-9_dp,9e-13_dp,1.0719e-9_dp,2.9022e-9_dp,1.2569e-9_dp,-1.2e-11_dp,&
      2.6528e-9_dp,-9.14e-11_dp,-6.11455e-8_dp,-4.7093e-9_dp,-1.87543e-8_dp,-1.0442e-9_dp,-1.38216e-8_dp,5.692e-10_dp,&
      8.54229e-8_dp,-8.413e-10_dp,1.99973e-8_dp,-1.9946e-9_dp,-3.3152e-9_dp,-2.5643e-9_dp,2*0, &
    -1.558e-9_dp,-3.26e-11_dp,-7.4e-11_dp,1.558e-10_dp,-4.47e-11_dp,-2.12e-10_dp,1.218e-10_dp,-1.1e-12_dp,&
      9.536e-10_dp,6.76e-11_dp,1.11993e-8_dp,-8.558e-10_dp,2.7037e-9_dp,-5.417e-10_dp,-1.2732e-9_dp,-1.28e-11_dp,&
      4.32939e-8_dp,-7.154e-10_dp,2.2875e-8_dp,9.399e-10_dp,2.1214e-9_dp,-3.655e-10_dp,2*0, &
    -4.79e-11_dp,-8.6e-12_dp,-5.17e-11_dp,-3.45e-11_dp,2.405e-10_dp,-1.28e-11_dp,-1.41e-11_dp,-1e-13_dp,4e-12_dp,&
      1.06e-11_dp,2.7162e-9_dp,-1.059e-10_dp,3.599e-10_dp,-3.461e-10_dp,-2.834e-10_dp,-4.56e-11_dp,1.4736e-9_dp,&
      -1.193e-10_dp,9.731e-10_dp,1.774e-10_dp,1.871e-10_dp,1.66e-11_dp,2*0, &
    6.21e-11_dp,-1.5e-12_dp,2.46e-11_dp,-3.6e-12_dp,7.7e-12_dp,-9.4e-12_dp,-4.4e-12_dp,0,-3e-13_dp,2.4e-12_dp,&
      5.729e-10_dp,-8.4e-12_dp,1.562e-10_dp,-1.45e-11_dp,5.5e-11_dp,-3.9e-12_dp,-2.165e-10_dp,-1.03e-11_dp,4.5e-11_dp,&
      3.5e-11_dp,1.71e-11_dp,1.17e-11_dp,2*0, &
    1.05e-11_dp,-2e-13_dp,1.9e-12_dp,-1.3e-12_dp,1.6e-12_dp,1e-13_dp,-6e-13_dp,0,-2.9e-12_dp,2e-13_dp,-2.06e-11_dp,&
      -2e-13_dp,-8.1e-12_dp,-1.1e-12_dp,7.3e-12_dp,-3e-13_dp,-3.077e-10_dp,-1e-13_dp,-1.652e-10_dp,1.3e-12_dp,&
      -1.76e-11_dp,1.9e-12_dp,2*0, &
    9e-13_dp,0,4e-13_dp,0,-7e-13_dp,0,0,0,-2e-13_dp,0,-1.3e-11_dp,1e-13_dp,-2e-12_dp,1e-12_dp,1.8e-12_dp,&
      1e-13_dp,-2.4e-11_dp,1e-13_dp,-1.18e-11_dp,-1e-13_dp,-1.7e-12_dp,3*0, &
    -1e-13_dp,0,-1e-13_dp,0,-1e-13_dp,0,0,0,0,0,-3.1e-12_dp,0,-8e-13_dp,1e-13_dp,-1e-13_dp,0,-3e-13_dp,0,&
      -1e-12_dp,-1e-13_dp,-1e-13_dp,3*0, &
    0,0,0,0,0,0,0,0,0,0,-1e-13_dp,0,0,0,0,0,1.3e-12_dp,0,7e-13_dp,0,1e-13_dp,3*0, &
    .0009186875723_dp,-.0013717882079_dp,.0003697708264_dp,-.0007071098747_dp,-.000506518743_dp,.0010003614797_dp,&
      -1.78775882e-5_dp,.0001937773593_dp,.0003919342076_dp,.0002478847175_dp,.0009359036382_dp,-.0019856590855_dp,&
      .0001595300215_dp,-.0004479031105_dp,6.53782736e-5_dp,.0006992146934_dp,.000346739485_dp,.002048542895_dp,&
      .0001281769485_dp,-.000847585293_dp,-4.6493597e-6_dp,-.000330234928_dp,2*0, &
    .0011388269423_dp,-.0015933016338_dp,.0005668328212_dp,-.001311309792_dp,-.0007331248476_dp,.0023987489699_dp,&
      -1.93110542e-5_dp,-.0001607285021_dp,.0005779703487_dp,.0005805989254_dp,.000736285219_dp,-.0033186081085_dp,&
      .0003013433614_dp,-.0007150302217_dp,.0001272733156_dp,.0011515726765_dp,.0002300388394_dp,.0031028291494_dp,&
      .0002641648414_dp,-.0010040679416_dp,-3.3859155e-6_dp,-.0008518122175_dp,2*0, &
    -8.03194064e-5_dp,7.67559143e-5_dp,4.14593814e-5_dp,-.0003612361124_dp,1.93841254e-5_dp,.0009360062583_dp,&
      5.955046e-6_dp,-1.97066371e-5_dp,9.90820801e-5_dp,-1.40171079e-5_dp,-.0008964938662_dp,-.0010460276162_dp,&
      .000103760776_dp,4.97531051e-5_dp,3.17581916e-5_dp,6.85217869e-5_dp,-.0003394430302_dp,.0008898196432_dp,&
      .0001442988_dp,-.000378231718_dp,3.3395076e-6_dp,.0002583410873_dp,2*0, &
    -.000344304951_dp,.0006108258508_dp,-.0001397315847_dp,.0005037947944_dp,.0002112172397_dp,-.000884652976_dp,&
      1.02767821e-5_dp,1.24481374e-5_dp,-5.82696298e-5_dp,-.000152021902_dp,-.0006861033711_dp,.0009439657379_dp,&
      -9.3705679e-6_dp,.0004416300429_dp,-3.02892326e-5_dp,-.0002955079666_dp,-.0001180826145_dp,-.0009123789006_dp,&
      2.15916299e-5_dp,.0001801194644_dp,1.4998121e-6_dp,.0002724896338_dp,2*0, &
    -3.04475696e-5_dp,-8.15690341e-5_dp,1.45947722e-5_dp,-1.43724824e-5_dp,-2.92034679e-5_dp,-1.33554351e-5_dp,&
      1.7719817e-6_dp,9.482937e-7_dp,2.12038385e-5_dp,8.8323167e-6_dp,.0001058104625_dp,7.87930873e-5_dp,1.25902924e-5_dp,&
      -9.52837431e-5_dp,-1.29715364e-5_dp,-2.4120374e-6_dp,.0001678535417_dp,-.0004115343547_dp,7.2934395e-6_dp,&
      .0003160551799_dp,-9.73191e-7_dp,-4.99584776e-5_dp,2*0, &
    1.83851064e-5_dp,-6.7493444e-6_dp,-1.0108312e-6_dp,-8.9156925e-6_dp,6.0746811e-6_dp,1.07707488e-5_dp,&
      -1.6659916e-6_dp,-1.606582e-7_dp,-9.710344e-6_dp,2.4687595e-6_dp,.0001013250724_dp,1.063066e-6_dp,-1.23863239e-5_dp,&
      -1.73782016e-5_dp,-8.6556787e-6_dp,4.1916098e-6_dp,4.66559998e-5_dp,9.93162523e-5_dp,5.600038e-7_dp,&
      -5.97895602e-5_dp,-3.93716e-8_dp,-1.9035537e-6_dp,2*0, &
    4.9053608e-6_dp,-1.282641e-7_dp,4.319401e-7_dp,-1.3096685e-6_dp,-1.2399e-7_dp,3.5792532e-6_dp,-4.597156e-7_dp,&
      -4.0299e-8_dp,-1.9453109e-6_dp,8.08427e-8_dp,-6.64085e-8_dp,-2.599449e-6_dp,3.474186e-6_dp,2.8841742e-6_dp,&
      4.7889189e-6_dp,9.535087e-7_dp,-2.58624583e-5_dp,9.3839331e-6_dp,2.3998028e-6_dp,-6.7019656e-6_dp,3.639441e-7_dp,&
      7.017498e-7_dp,2*0, &
    -2.976585e-7_dp,2.85927e-8_dp,1.234649e-7_dp,5.56832e-8_dp,-6.401738e-7_dp,2.718758e-7_dp,1.129244e-7_dp,&
      -3.8781e-9_dp,3.511522e-7_dp,-1.7735e-9_dp,-7.3728876e-6_dp,-7.204705e-7_dp,-4.748757e-7_dp,9.56275e-7_dp,&
      4.550128e-7_dp,1.551503e-7_dp,-8.6053696e-6_dp,3.40911e-8_dp,-4.2856592e-6_dp,-1.507421e-7_dp,-7.88766e-8_dp,&
      -5.33567e-8_dp,2*0, &
    -2.421503e-7_dp,2.228e-9_dp,-4.66524e-8_dp,1.61651e-8_dp,-4.7329e-9_dp,-2.4511e-9_dp,2.40159e-8_dp,-7.66e-11_dp,&
      7.84894e-8_dp,2.7972e-9_dp,-8.701193e-7_dp,-1.113031e-7_dp,-2.224328e-7_dp,-2.08561e-8_dp,-1.982511e-7_dp,&
      -6.334e-10_dp,1.3013323e-6_dp,-1.689949e-7_dp,1.238328e-7_dp,9.74347e-8_dp,-7.1415e-8_dp,-3.91502e-8_dp,2*0, &
    -2.41703e-8_dp,-2.943e-10_dp,-3.6136e-9_dp,1.6372e-9_dp,9.7353e-9_dp,-9.2958e-9_dp,5.226e-10_dp,3.53e-11_dp,&
      1.12274e-8_dp,1.0086e-9_dp,2.026105e-7_dp,-8.2374e-9_dp,2.92027e-8_dp,-2.42703e-8_dp,-3.02541e-8_dp,-4.3059e-9_dp,&
      6.199447e-7_dp,-3.13688e-8_dp,2.874232e-7_dp,3.06052e-8_dp,1.76425e-8_dp,-3.334e-9_dp,2*0, &
    2.8583e-9_dp,-6.3e-11_dp,3.248e-10_dp,-4.419e-10_dp,3.663e-9_dp,-1.4506e-9_dp,-6.747e-10_dp,6.5e-12_dp,&
      -8.996e-10_dp,1.681e-10_dp,6.03766e-8_dp,7.484e-10_dp,9.7383e-9_dp,-5.2955e-9_dp,-1.3225e-9_dp,-8.573e-10_dp,&
      2.81438e-8_dp,-2.5583e-9_dp,2.27907e-8_dp,3.8168e-9_dp,3.9049e-9_dp,1.0704e-9_dp,2*0, &
    1.5933e-9_dp,2.7e-12_dp,3.863e-10_dp,-1.051e-10_dp,1.646e-10_dp,-8.01e-11_dp,-1.25e-10_dp,7e-13_dp,-4.031e-10_dp,&
      -2.1e-12_dp,6.5047e-9_dp,3.45e-10_dp,1.6254e-9_dp,-3.37e-11_dp,1.3374e-9_dp,-4.74e-11_dp,-1.48732e-8_dp,&
      8.15e-11_dp,-5.1914e-9_dp,1.657e-10_dp,-1.394e-10_dp,3.025e-10_dp,2*0, &
    1.925e-10_dp,3.2e-12_dp,4.83e-11_dp,-3.9e-12_dp,-7.04e-11_dp,9.2e-12_dp,-5.3e-12_dp,0,-5.72e-11_dp,-4e-12_dp,&
      -1.3348e-9_dp,5.9e-11_dp,-2.418e-10_dp,1.306e-10_dp,2.38e-10_dp,1.73e-11_dp,-5.484e-9_dp,5.12e-11_dp,&
      -2.8128e-9_dp,-6.92e-11_dp,-2.737e-10_dp,1.99e-11_dp,2*0, &
    -1.08e-11_dp,8e-13_dp,-3.7e-12_dp,1.6e-12_dp,-1.69e-11_dp,4.2e-12_dp,1.8e-12_dp,0,-2.7e-12_dp,-1.2e-12_dp,&
      -4.462e-10_dp,6e-12_dp,-9.26e-11_dp,2.49e-11_dp,7.8e-12_dp,4e-12_dp,-3.038e-10_dp,6.3e-12_dp,-2.092e-10_dp,&
      -1.96e-11_dp,-3.09e-11_dp,-5e-12_dp,2*0, &
    -7.3e-12_dp,1e-13_dp,-2e-12_dp,6e-13_dp,-1.8e-12_dp,4e-13_dp,4e-13_dp,0,9e-13_dp,-1e-13_dp,-4.4e-11_dp,&
      3e-13_dp,-9.9e-12_dp,1.9e-12_dp,-5e-12_dp,4e-13_dp,1.231e-10_dp,2e-13_dp,5.22e-11_dp,-2.4e-12_dp,5.3e-12_dp,&
      -1.4e-12_dp,2*0, &
    -1.1e-12_dp,0,-3e-13_dp,1e-13_dp,2e-13_dp,0,0,0,2e-13_dp,0,4.5e-12_dp,0,8e-13_dp,-3e-13_dp,-1.2e-12_dp,0,&
      3.39e-11_dp,-1e-13_dp,1.71e-11_dp,-1e-13_dp,2e-12_dp,-1e-13_dp,2*0, &
    0,0,0,0,0,0,0,0,0,0,2.2e-12_dp,0,5e-13_dp,-1e-13_dp,-1e-13_dp,0,2.9e-12_dp,0,1.8e-12_dp,0,2e-13_dp,&
      3*0, &
    -2.5965628e-5_dp,1.59873262e-5_dp,-4.4707751e-6_dp,-1.34969843e-5_dp,-2.0428967e-6_dp,6.68411598e-5_dp,&
      1.5788705e-6_dp,-1.1310792e-6_dp,6.1627155e-6_dp,5.2473535e-6_dp,-4.64815747e-5_dp,-.0001277987546_dp,&
      -6.03612e-8_dp,1.97347671e-5_dp,4.1702212e-6_dp,6.6041536e-6_dp,1.44611708e-5_dp,-4.7717519e-6_dp,-2.4271987e-6_dp,&
      -3.17182125e-5_dp,7.874995e-7_dp,4.49887503e-5_dp,2*0, &
    -9.54652214e-5_dp,.0001299412907_dp,-3.22345264e-5_dp,5.11864234e-5_dp,4.94477207e-5_dp,-1.77026046e-5_dp,&
      3.7775651e-6_dp,-2.15014118e-5_dp,-2.15069616e-5_dp,-3.16490088e-5_dp,-.0001793204538_dp,-1.19395603e-5_dp,&
      -6.0724543e-6_dp,8.37993938e-5_dp,-3.1732041e-6_dp,-6.22446499e-5_dp,-1.97893616e-5_dp,-5.0722815e-5_dp,&
      -7.910101e-7_dp,5.09891384e-5_dp,1.221337e-6_dp,1.15927194e-5_dp,2*0, &
    -.0001080588186_dp,.0001624794865_dp,-4.68616122e-5_dp,.0001197512241_dp,8.46656583e-5_dp,-.0002040037246_dp,&
      2.5414909e-6_dp,1.58813617e-5_dp,-4.5694082e-5_dp,-4.36232776e-5_dp,-.0001800437855_dp,.0002533746564_dp,&
      -1.22919411e-5_dp,9.49987984e-5_dp,-1.5163588e-5_dp,-.0001032129587_dp,-3.55914908e-5_dp,-.0003129882165_dp,&
      -1.0991538e-6_dp,9.63414607e-5_dp,9.08813e-8_dp,9.80331419e-5_dp,2*0, &
    -2.46090822e-5_dp,2.76358634e-5_dp,-1.08952064e-5_dp,4.86569862e-5_dp,1.93874685e-5_dp,-.0001077789258_dp,&
      -6.972308e-7_dp,-7.017396e-7_dp,-1.25152239e-5_dp,-9.8169554e-6_dp,3.83156e-6_dp,.000146129965_dp,-4.7539545e-6_dp,&
      1.00772781e-5_dp,-7.0969095e-6_dp,-2.75557305e-5_dp,2.5736138e-5_dp,-.0001952995115_dp,-5.0630505e-6_dp,&
      9.34001379e-5_dp,-5.898807e-7_dp,-1.47460242e-5_dp,2*0, &
    1.86996251e-5_dp,-3.27144387e-5_dp,7.6520007e-6_dp,-2.43741469e-5_dp,-1.26863459e-5_dp,4.06262751e-5_dp,&
      -1.3493656e-6_dp,-6.497473e-7_dp,3.3581288e-6_dp,6.8638949e-6_dp,6.12541035e-5_dp,-1.85568859e-5_dp,&
      -1.0715449e-6_dp,-3.01865481e-5_dp,1.0718071e-6_dp,1.35226428e-5_dp,2.25919783e-5_dp,2.90430317e-5_dp,&
      -4.5396868e-6_dp,3.7209848e-6_dp,-8.8212e-8_dp,-7.8126017e-6_dp,2*0, &
    4.4658042e-6_dp,1.481652e-6_dp,-4.558884e-7_dp,-1.2335389e-6_dp,5.761019e-7_dp,4.2583938e-6_dp,-1.506069e-7_dp,&
      -3.32241e-8_dp,-1.8188412e-6_dp,1.30276e-8_dp,3.4226745e-6_dp,-8.8972979e-6_dp,-1.728605e-6_dp,4.4201293e-6_dp,&
      1.5025729e-6_dp,1.7718713e-6_dp,-1.26811439e-5_dp,3.58068084e-5_dp,-2.2804177e-6_dp,-2.4104578e-5_dp,1.665579e-7_dp,&
      1.5955663e-6_dp,2*0, &
    -7.225443e-7_dp,2.921421e-7_dp,6.50469e-8_dp,3.403898e-7_dp,-5.704877e-7_dp,-1.513026e-7_dp,1.964407e-7_dp,&
      8.7377e-9_dp,5.146136e-7_dp,-3.14993e-8_dp,-8.4319894e-6_dp,-1.2733885e-6_dp,6.194396e-7_dp,1.3213529e-6_dp,&
      8.570858e-7_dp,-4.70999e-8_dp,-7.7987257e-6_dp,-3.4022709e-6_dp,-5.921947e-7_dp,1.7567039e-6_dp,-5.13591e-8_dp,&
      -1.841948e-7_dp,2*0, &
    -4.640333e-7_dp,1.65427e-8_dp,-4.02861e-8_dp,6.76915e-8_dp,-1.4183e-9_dp,-1.771458e-7_dp,3.12148e-8_dp,&
      1.7211e-9_dp,1.792428e-7_dp,1.6171e-9_dp,-1.1482095e-6_dp,3.57999e-8_dp,-2.257411e-7_dp,-1.613785e-7_dp,&
      -3.738492e-7_dp,-7.1113e-8_dp,1.5712554e-6_dp,-8.003406e-7_dp,-8.70082e-8_dp,5.626806e-7_dp,-4.4388e-8_dp,&
      -6.44399e-8_dp,2*0, &
    -6.1462e-9_dp,8.498e-10_dp,-7.7243e-9_dp,-1.6688e-9_dp,4.95346e-8_dp,-2.72953e-8_dp,-8.6406e-9_dp,1.16e-10_dp,&
      -1.00644e-8_dp,6.667e-10_dp,6.325682e-7_dp,4.59834e-8_dp,4.95262e-8_dp,-7.93315e-8_dp,-6.54275e-8_dp,&
      -1.25286e-8_dp,1.1908305e-6_dp,-4.10988e-8_dp,4.74771e-7_dp,4.77019e-8_dp,2.24205e-8_dp,1.11005e-8_dp,2*0 /
  data terms(:, 1698:1737) / &
    2.24811e-8_dp,3.282e-10_dp,3.6783e-9_dp,-1.6627e-9_dp,4.505e-9_dp,1.093e-10_dp,-2.2084e-9_dp,-6.6e-12_dp,&
      -7.7637e-9_dp,-3.929e-10_dp,1.352356e-7_dp,8.8101e-9_dp,2.54109e-8_dp,-1.2747e-9_dp,1.56398e-8_dp,-1.975e-10_dp,&
      -5.33983e-8_dp,8.4313e-9_dp,7.9017e-9_dp,-3.5354e-9_dp,5.8544e-9_dp,4.4793e-9_dp,2*0, &
    3.2679e-9_dp,8.13e-11_dp,7.852e-10_dp,1e-12_dp,-1.375e-9_dp,4.907e-10_dp,-1.37e-11_dp,-2.6e-12_dp,-8.459e-10_dp,&
      -1.108e-10_dp,-1.56101e-8_dp,7.22e-10_dp,-1.7993e-9_dp,2.6827e-9_dp,4.2897e-9_dp,4.149e-10_dp,-7.89248e-8_dp,&
      1.8938e-9_dp,-3.50163e-8_dp,-1.984e-9_dp,-2.3261e-9_dp,1.692e-10_dp,2*0, &
    -3.373e-10_dp,9.6e-12_dp,-8.33e-11_dp,4.6e-11_dp,-3.145e-10_dp,9.98e-11_dp,5.8e-11_dp,-3e-13_dp,4.41e-11_dp,&
      -1.63e-11_dp,-7.8514e-9_dp,-4.45e-11_dp,-1.4979e-9_dp,4.263e-10_dp,3.37e-11_dp,6.85e-11_dp,-6.9297e-9_dp,&
      1.279e-10_dp,-4.2239e-9_dp,-3.501e-10_dp,-5.364e-10_dp,-1.321e-10_dp,2*0, &
    -1.641e-10_dp,0,-3.9e-11_dp,1.07e-11_dp,-1.79e-11_dp,3.3e-12_dp,9.9e-12_dp,0,3.5e-11_dp,-3e-13_dp,-6.423e-10_dp,&
      -2.26e-11_dp,-1.43e-10_dp,1.9e-12_dp,-1.294e-10_dp,9e-13_dp,2.3169e-9_dp,-1.16e-11_dp,9.616e-10_dp,-1.65e-11_dp,&
      7.04e-11_dp,-2.69e-11_dp,2*0, &
    -1.82e-11_dp,-2e-13_dp,-5.1e-12_dp,4e-13_dp,7.9e-12_dp,-9e-13_dp,2e-13_dp,0,4.3e-12_dp,3e-13_dp,1.612e-10_dp,&
      -3.4e-12_dp,2.83e-11_dp,-1.29e-11_dp,-2.52e-11_dp,-2e-12_dp,6.385e-10_dp,-3.3e-12_dp,3.189e-10_dp,5.4e-12_dp,&
      3.36e-11_dp,-3e-13_dp,2*0, &
    1.8e-12_dp,-1e-13_dp,6e-13_dp,-1e-13_dp,1.6e-12_dp,-3e-13_dp,-2e-13_dp,0,2e-13_dp,1e-13_dp,5.07e-11_dp,&
      -3e-13_dp,1.1e-11_dp,-2e-12_dp,-1e-13_dp,-4e-13_dp,2.86e-11_dp,-2e-13_dp,2.15e-11_dp,1.7e-12_dp,2.7e-12_dp,&
      7e-13_dp,2*0, &
    8e-13_dp,0,2e-13_dp,0,1e-13_dp,0,0,0,-1e-13_dp,0,3.5e-12_dp,0,8e-13_dp,-1e-13_dp,6e-13_dp,0,-1.83e-11_dp,&
      0,-8.3e-12_dp,2e-13_dp,-1e-12_dp,1e-13_dp,2*0, &
    1e-13_dp,0,0,0,0,0,0,0,0,0,-8e-13_dp,0,-2e-13_dp,0,1e-13_dp,0,-3.8e-12_dp,0,-1.9e-12_dp,0,-2e-13_dp,&
      3*0, &
    -1.01205085e-5_dp,1.74118328e-5_dp,-5.6261339e-6_dp,1.28137256e-5_dp,8.9939683e-6_dp,-1.8894093e-5_dp,-5.6949e-9_dp,&
      -1.5101857e-6_dp,-7.1907678e-6_dp,-3.4377921e-6_dp,-1.16617146e-5_dp,2.84645452e-5_dp,-3.7535205e-6_dp,&
      9.2985754e-6_dp,-9.843452e-7_dp,-9.940409e-6_dp,-2.900777e-6_dp,-3.2240425e-5_dp,-4.235529e-6_dp,9.1641784e-6_dp,&
      -8.98717e-8_dp,7.06584e-7_dp,2*0, &
    -1.48540671e-5_dp,1.95064829e-5_dp,-8.6252783e-6_dp,1.90049993e-5_dp,1.47176768e-5_dp,-3.32700012e-5_dp,&
      -1.675445e-7_dp,3.5992618e-6_dp,-1.14996998e-5_dp,-7.9006537e-6_dp,-1.62606548e-5_dp,4.48600345e-5_dp,&
      -5.6917525e-6_dp,1.15996011e-5_dp,-1.9608726e-6_dp,-1.82794961e-5_dp,-4.607899e-6_dp,-4.82768998e-5_dp,&
      -6.443147e-6_dp,2.5712423e-5_dp,-1.980337e-7_dp,9.771997e-6_dp,2*0, &
    -1.8434674e-6_dp,3.3586324e-6_dp,-1.9623514e-6_dp,7.5271112e-6_dp,3.8840683e-6_dp,-1.82117719e-5_dp,-4.539545e-7_dp,&
      1.570609e-7_dp,-3.655249e-6_dp,-4.454681e-7_dp,3.7459995e-6_dp,3.10524326e-5_dp,-2.197034e-6_dp,2.578947e-7_dp,&
      -7.584576e-7_dp,-4.4473588e-6_dp,6.446733e-7_dp,-3.6770858e-5_dp,-3.4332421e-6_dp,1.20721376e-5_dp,-1.608261e-7_dp,&
      -7.745869e-7_dp,2*0, &
    6.3950975e-6_dp,-8.89982e-6_dp,2.4318962e-6_dp,-5.8631569e-6_dp,-4.5469469e-6_dp,9.1722182e-6_dp,-3.80602e-7_dp,&
      -8.351461e-7_dp,1.8219335e-6_dp,1.4543702e-6_dp,1.46455979e-5_dp,-1.9810009e-6_dp,-3.037435e-7_dp,-7.0906182e-6_dp,&
      9.15369e-7_dp,5.0040751e-6_dp,2.6403378e-6_dp,1.08238554e-5_dp,-1.936572e-6_dp,-8.186249e-7_dp,-5.8634e-9_dp,&
      -4.8680673e-6_dp,2*0, &
    3.171739e-6_dp,-3.5338746e-6_dp,1.0134227e-6_dp,-3.8794314e-6_dp,-2.2130139e-6_dp,8.2287695e-6_dp,1.63798e-8_dp,&
      6.28366e-8_dp,9.030639e-7_dp,9.617485e-7_dp,3.3398276e-6_dp,-1.01098534e-5_dp,-2.538991e-7_dp,-1.1980482e-6_dp,&
      8.255956e-7_dp,2.6787769e-6_dp,-2.5154923e-6_dp,1.88126866e-5_dp,-7.465916e-7_dp,-9.0203074e-6_dp,7.12515e-8_dp,&
      1.1250724e-6_dp,2*0, &
    -7.722845e-7_dp,1.2095333e-6_dp,-3.553858e-7_dp,8.674925e-7_dp,4.040301e-7_dp,-1.2350368e-6_dp,1.443841e-7_dp,&
      2.72866e-8_dp,-6.30124e-8_dp,-1.814525e-7_dp,-4.4757195e-6_dp,-1.2932197e-6_dp,-1.64282e-8_dp,1.7706893e-6_dp,&
      8.22394e-8_dp,-4.145625e-7_dp,-2.9065826e-6_dp,3.748977e-7_dp,2.585385e-7_dp,-1.1850951e-6_dp,1.9061e-9_dp,&
      -1.440618e-7_dp,2*0, &
    -4.587545e-7_dp,3.09464e-8_dp,1.30071e-8_dp,1.183981e-7_dp,-2.65173e-8_dp,-3.471797e-7_dp,2.42068e-8_dp,&
      7.493e-10_dp,1.812094e-7_dp,-4.696e-9_dp,-1.020387e-6_dp,4.742179e-7_dp,1.548612e-7_dp,-2.558089e-7_dp,&
      -1.618414e-7_dp,-1.422368e-7_dp,8.280157e-7_dp,-2.1430563e-6_dp,4.140657e-7_dp,1.3511997e-6_dp,-1.95805e-8_dp,&
      -6.79723e-8_dp,2*0, &
    1.97929e-8_dp,-2.8739e-9_dp,-8.6894e-9_dp,-1.40284e-8_dp,6.79719e-8_dp,-1.31561e-8_dp,-1.83688e-8_dp,-4.372e-10_dp,&
      -3.46154e-8_dp,-2.4037e-9_dp,7.091974e-7_dp,1.212434e-7_dp,-7.6147e-9_dp,-1.060204e-7_dp,-9.04983e-8_dp,&
      -9.1761e-9_dp,9.903141e-7_dp,6.25949e-8_dp,1.753265e-7_dp,-2.3174e-9_dp,1.08377e-8_dp,3.30012e-8_dp,2*0, &
    4.32941e-8_dp,-9.55e-11_dp,5.5397e-9_dp,-3.0064e-9_dp,7.639e-10_dp,7.9642e-9_dp,-2.6141e-9_dp,-6.81e-11_dp,&
      -1.41469e-8_dp,-9.918e-10_dp,1.747899e-7_dp,5.0058e-9_dp,2.65389e-8_dp,1.29875e-8_dp,3.28226e-8_dp,4.5703e-9_dp,&
      -7.42125e-8_dp,4.3842e-8_dp,3.9344e-9_dp,-2.85987e-8_dp,4.9973e-9_dp,5.4714e-9_dp,2*0, &
    2.1436e-9_dp,-7.1e-11_dp,6.73e-10_dp,2.834e-10_dp,-4.0399e-9_dp,1.7245e-9_dp,6.202e-10_dp,-2.7e-12_dp,-1.4e-12_dp,&
      -1.022e-10_dp,-5.56925e-8_dp,-2.4608e-9_dp,-6.2655e-9_dp,6.3309e-9_dp,6.7619e-9_dp,1.0003e-9_dp,-1.411273e-7_dp,&
      3.0135e-9_dp,-5.66404e-8_dp,-4.41e-9_dp,-3.5858e-9_dp,-1.2776e-9_dp,2*0, &
    -1.9789e-9_dp,-3.64e-11_dp,-3.561e-10_dp,1.363e-10_dp,-4.926e-10_dp,2.56e-11_dp,1.719e-10_dp,6e-13_dp,&
      5.701e-10_dp,2.3e-11_dp,-1.53962e-8_dp,-5.566e-10_dp,-2.7757e-9_dp,2.045e-10_dp,-1.1894e-9_dp,-2.2e-12_dp,&
      2.648e-10_dp,-4.315e-10_dp,-1.9551e-9_dp,-5.11e-11_dp,-4.8e-10_dp,-3.952e-10_dp,2*0, &
    -3.432e-10_dp,-7.7e-12_dp,-8.44e-11_dp,1.4e-12_dp,1.128e-10_dp,-3.12e-11_dp,2.2e-12_dp,1e-13_dp,7.44e-11_dp,&
      8.9e-12_dp,1.1323e-9_dp,-4.39e-11_dp,1.175e-10_dp,-2.167e-10_dp,-4.323e-10_dp,-3.5e-11_dp,8.5773e-9_dp,&
      -9.39e-11_dp,3.7899e-9_dp,1.151e-10_dp,2.937e-10_dp,-2.1e-12_dp,2*0, &
    2.94e-11_dp,-8e-13_dp,6.8e-12_dp,-4.1e-12_dp,2.96e-11_dp,-5.6e-12_dp,-4.4e-12_dp,0,-3e-12_dp,1.2e-12_dp,&
      8.228e-10_dp,3.5e-12_dp,1.602e-10_dp,-3.54e-11_dp,-6.9e-12_dp,-5.6e-12_dp,9.577e-10_dp,-2.7e-12_dp,5.367e-10_dp,&
      2.74e-11_dp,5.77e-11_dp,1.33e-11_dp,2*0, &
    1.56e-11_dp,0,4e-12_dp,-7e-13_dp,1.1e-12_dp,-4e-13_dp,-7e-13_dp,0,-2.3e-12_dp,1e-13_dp,6.76e-11_dp,1.4e-12_dp,&
      1.55e-11_dp,4e-13_dp,1.25e-11_dp,1e-13_dp,-2.59e-10_dp,1.3e-12_dp,-1.1e-10_dp,2e-12_dp,-1.03e-11_dp,2e-12_dp,2*0, &
    1.5e-12_dp,0,4e-13_dp,0,-6e-13_dp,1e-13_dp,0,0,-3e-13_dp,0,-1.8e-11_dp,2e-13_dp,-3.4e-12_dp,9e-13_dp,&
      2.1e-12_dp,2e-13_dp,-7.17e-11_dp,2e-13_dp,-3.56e-11_dp,-4e-13_dp,-3.9e-12_dp,-1e-13_dp,2*0, &
    -2e-13_dp,0,-1e-13_dp,0,-1e-13_dp,0,0,0,0,0,-4.9e-12_dp,0,-1e-12_dp,1e-13_dp,0,0,-1.7e-12_dp,0,&
      -1.5e-12_dp,-1e-13_dp,-1e-13_dp,-1e-13_dp,2*0, &
    -1e-13_dp,0,0,0,0,0,0,0,0,0,-2e-13_dp,0,-1e-13_dp,0,-1e-13_dp,0,2.1e-12_dp,0,9e-13_dp,0,1e-13_dp,3*0, &
    4.247375e-7_dp,-2.666647e-7_dp,1.012943e-7_dp,3.32049e-8_dp,-1.339355e-7_dp,-2.763311e-7_dp,-2.73353e-8_dp,&
      -9.504e-10_dp,1.6285e-8_dp,3.87554e-8_dp,5.852687e-7_dp,1.3451256e-6_dp,-8.46019e-8_dp,-2.551548e-7_dp,&
      3.22613e-8_dp,8.90071e-8_dp,-1.852992e-7_dp,2.981386e-7_dp,-1.466068e-7_dp,3.750877e-7_dp,-1.3247e-9_dp,&
      -7.837738e-7_dp,2*0, &
    1.1818201e-6_dp,-2.0688105e-6_dp,4.228411e-7_dp,-1.0785189e-6_dp,-7.230689e-7_dp,1.0516703e-6_dp,-5.018e-8_dp,&
      1.438996e-7_dp,3.737898e-7_dp,3.274494e-7_dp,1.7088886e-6_dp,-4.49174e-8_dp,-4.54029e-8_dp,-1.3091599e-6_dp,&
      1.301398e-7_dp,8.070444e-7_dp,-1.250865e-7_dp,5.792541e-7_dp,-1.765683e-7_dp,-4.481972e-7_dp,6.5889e-9_dp,&
      7.489055e-7_dp,2*0, &
    1.4639807e-6_dp,-1.6931846e-6_dp,6.444522e-7_dp,-1.3378031e-6_dp,-1.2531169e-6_dp,2.1927928e-6_dp,-1.74212e-8_dp,&
      -3.259518e-7_dp,7.623385e-7_dp,5.021312e-7_dp,2.0499056e-6_dp,-1.4763326e-6_dp,1.079565e-7_dp,-1.1494666e-6_dp,&
      2.298961e-7_dp,1.4628496e-6_dp,1.409242e-7_dp,3.9869885e-6_dp,1.39177e-8_dp,-1.8368634e-6_dp,2.38257e-8_dp,&
      -1.4803327e-6_dp,2*0, &
    7.188165e-7_dp,-1.0206459e-6_dp,3.265502e-7_dp,-1.062633e-6_dp,-7.186108e-7_dp,2.2938176e-6_dp,3.67908e-8_dp,&
      4.58027e-8_dp,4.615079e-7_dp,1.680743e-7_dp,4.901369e-7_dp,-3.0643135e-6_dp,8.00462e-8_dp,-3.690675e-7_dp,&
      1.542627e-7_dp,7.499427e-7_dp,-1.848654e-7_dp,4.9584418e-6_dp,1.629692e-7_dp,-1.8313406e-6_dp,2.39069e-8_dp,&
      3.728976e-7_dp,2*0, &
    -2.439808e-7_dp,1.702861e-7_dp,-7.47437e-8_dp,1.264472e-7_dp,9.03016e-8_dp,-1.354307e-7_dp,4.61507e-8_dp,&
      3.16466e-8_dp,2.33721e-8_dp,3.46371e-8_dp,-1.0529811e-6_dp,-1.0644898e-6_dp,4.32317e-8_dp,4.209945e-7_dp,&
      -3.2543e-8_dp,-1.074276e-7_dp,-2.999285e-7_dp,3.687591e-7_dp,2.720288e-7_dp,-4.274079e-7_dp,3.0346e-9_dp,&
      2.10477e-8_dp,2*0, &
    -2.772354e-7_dp,2.409525e-7_dp,-6.25234e-8_dp,2.152771e-7_dp,1.379314e-7_dp,-4.723918e-7_dp,7.1618e-9_dp,&
      -3.6876e-9_dp,-1.68548e-8_dp,-4.79945e-8_dp,-4.483719e-7_dp,5.304606e-7_dp,6.08118e-8_dp,3.37079e-8_dp,&
      -8.40816e-8_dp,-1.784526e-7_dp,2.798787e-7_dp,-1.2661379e-6_dp,2.159459e-7_dp,6.142465e-7_dp,-7.0161e-9_dp,&
      -7.52235e-8_dp,2*0, &
    1.53382e-8_dp,-2.42368e-8_dp,1.43101e-8_dp,-2.2892e-8_dp,4.8834e-9_dp,1.19152e-8_dp,-1.17905e-8_dp,-1.0282e-9_dp,&
      -2.5603e-9_dp,-1.6656e-9_dp,3.447986e-7_dp,1.61864e-7_dp,2.18475e-8_dp,-1.04829e-7_dp,-2.54326e-8_dp,5.4735e-9_dp,&
      3.766942e-7_dp,-8.22257e-8_dp,4.48972e-8_dp,8.97146e-8_dp,5.657e-10_dp,3.96743e-8_dp,2*0, &
    4.17687e-8_dp,-3.0429e-9_dp,1.128e-10_dp,-6.4597e-9_dp,5.865e-9_dp,1.96514e-8_dp,-3.0957e-9_dp,1.9e-12_dp,&
      -1.80888e-8_dp,-5.879e-10_dp,1.435952e-7_dp,-1.83532e-8_dp,-4.9937e-9_dp,1.64564e-8_dp,1.57541e-8_dp,9.0347e-9_dp,&
      -3.68498e-8_dp,1.001599e-7_dp,-4.18089e-8_dp,-5.97428e-8_dp,1.9336e-9_dp,3.8904e-9_dp,2*0, &
    1.6726e-9_dp,-4.537e-10_dp,1.182e-9_dp,8.233e-10_dp,-6.5762e-9_dp,1.6438e-9_dp,1.3306e-9_dp,2.03e-11_dp,&
      1.9758e-9_dp,1.946e-10_dp,-5.74472e-8_dp,-7.8553e-9_dp,-1.7825e-9_dp,8.9074e-9_dp,9.8239e-9_dp,9.563e-10_dp,&
      -1.150564e-7_dp,-3.175e-10_dp,-3.16609e-8_dp,-3.1329e-9_dp,-1.6102e-9_dp,-3.2377e-9_dp,2*0, &
    -3.8732e-9_dp,-6.92e-11_dp,-5.977e-10_dp,1.749e-10_dp,-2.713e-10_dp,-3.664e-10_dp,2.303e-10_dp,2.5e-12_dp,&
      1.1186e-9_dp,9.89e-11_dp,-2.17079e-8_dp,-5.048e-10_dp,-3.5056e-9_dp,-8.895e-10_dp,-2.7963e-9_dp,-2.983e-10_dp,&
      -1.4975e-9_dp,-1.9922e-9_dp,-2.2049e-9_dp,9.967e-10_dp,-5.422e-10_dp,-4.099e-10_dp,2*0, &
    -3.188e-10_dp,-2e-13_dp,-8.62e-11_dp,-3.1e-11_dp,3.374e-10_dp,-9.12e-11_dp,-3.88e-11_dp,0,3.13e-11_dp,&
      1.12e-11_dp,4.6013e-9_dp,1.29e-10_dp,5.955e-10_dp,-4.961e-10_dp,-6.716e-10_dp,-7.7e-11_dp,1.54455e-8_dp,&
      -1.117e-10_dp,6.4312e-9_dp,2.89e-10_dp,4.528e-10_dp,1.205e-10_dp,2*0, &
    1.65e-10_dp,2.3e-12_dp,3.36e-11_dp,-1e-11_dp,4.25e-11_dp,-3.4e-12_dp,-1.22e-11_dp,0,-3.6e-11_dp,-1e-12_dp,&
      1.5945e-9_dp,3.1e-11_dp,2.961e-10_dp,-1.83e-11_dp,9.08e-11_dp,1.2e-12_dp,4.547e-10_dp,2.83e-11_dp,3.519e-10_dp,&
      2.42e-11_dp,4.51e-11_dp,3.03e-11_dp,2*0, &
    3.13e-11_dp,5e-13_dp,7.8e-12_dp,-3e-13_dp,-8e-12_dp,1.6e-12_dp,-3e-13_dp,0,-5.7e-12_dp,-5e-13_dp,-7.88e-11_dp,&
      2e-12_dp,-8.1e-12_dp,1.48e-11_dp,3.71e-11_dp,2.8e-12_dp,-8.694e-10_dp,4.2e-12_dp,-3.858e-10_dp,-5.9e-12_dp,&
      -3.42e-11_dp,-8e-13_dp,2*0, &
    -2.3e-12_dp,1e-13_dp,-5e-13_dp,3e-13_dp,-2.4e-12_dp,3e-13_dp,3e-13_dp,0,1e-13_dp,-1e-13_dp,-7.6e-11_dp,&
      -3e-13_dp,-1.48e-11_dp,2.5e-12_dp,1e-12_dp,4e-13_dp,-1.055e-10_dp,-2e-13_dp,-5.64e-11_dp,-2.1e-12_dp,-5.6e-12_dp,&
      -1.1e-12_dp,2*0, &
    -1.3e-12_dp,0,-4e-13_dp,0,-1e-13_dp,0,0,0,1e-13_dp,0,-6.4e-12_dp,-1e-13_dp,-1.5e-12_dp,0,-1e-12_dp,0,&
      2.51e-11_dp,-1e-13_dp,1.06e-11_dp,-2e-13_dp,1.2e-12_dp,-1e-13_dp,2*0 /
  data terms(:, 1738:1777) / &
    -1e-13_dp,0,0,0,0,0,0,0,0,0,1.7e-12_dp,0,3e-13_dp,-1e-13_dp,-2e-13_dp,0,7.1e-12_dp,0,3.5e-12_dp,0,&
      4e-13_dp,3*0, &
    9.16983e-8_dp,-1.67753e-7_dp,5.50451e-8_dp,-1.280432e-7_dp,-9.69268e-8_dp,2.01318e-7_dp,3.5834e-9_dp,1.02484e-8_dp,&
      8.0071e-8_dp,2.68927e-8_dp,8.71565e-8_dp,-3.088447e-7_dp,3.72866e-8_dp,-8.47564e-8_dp,7.2953e-9_dp,9.63514e-8_dp,&
      4.42963e-8_dp,4.639855e-7_dp,6.64812e-8_dp,-9.65054e-8_dp,2.5217e-9_dp,1.54363e-8_dp,2*0, &
    1.402221e-7_dp,-2.082056e-7_dp,8.86408e-8_dp,-2.056066e-7_dp,-1.666826e-7_dp,3.62533e-7_dp,8.0862e-9_dp,&
      -4.09953e-8_dp,1.383807e-7_dp,8.37663e-8_dp,1.226564e-7_dp,-5.116543e-7_dp,6.24209e-8_dp,-1.170002e-7_dp,&
      1.24603e-8_dp,1.994811e-7_dp,8.31066e-8_dp,5.262297e-7_dp,1.207672e-7_dp,-4.035901e-7_dp,4.4024e-9_dp,&
      -8.38329e-8_dp,2*0, &
    3.53622e-8_dp,-5.72315e-8_dp,3.42438e-8_dp,-8.2317e-8_dp,-7.18411e-8_dp,2.145047e-7_dp,9.3317e-9_dp,8.2676e-9_dp,&
      6.85624e-8_dp,5.4476e-9_dp,-1.77946e-8_dp,-4.286191e-7_dp,3.98724e-8_dp,2.831e-9_dp,4.861e-10_dp,6.59571e-8_dp,&
      6.07491e-8_dp,6.497894e-7_dp,9.92169e-8_dp,-1.581617e-7_dp,1.9563e-9_dp,-2.55616e-8_dp,2*0, &
    -7.302e-8_dp,2.88597e-8_dp,-1.98283e-8_dp,2.72576e-8_dp,4.2049e-8_dp,-3.80258e-8_dp,6.3022e-9_dp,1.70511e-8_dp,&
      -7.9247e-9_dp,3.7408e-9_dp,-1.491452e-7_dp,-1.94714e-7_dp,2.16795e-8_dp,5.83835e-8_dp,-1.91314e-8_dp,&
      -5.53243e-8_dp,3.79643e-8_dp,-7.60655e-8_dp,7.56628e-8_dp,2.32613e-8_dp,-1.6887e-9_dp,8.09754e-8_dp,2*0, &
    -7.47969e-8_dp,7.94299e-8_dp,-2.30926e-8_dp,7.28925e-8_dp,5.55189e-8_dp,-1.671226e-7_dp,-9.265e-10_dp,&
      -4.2734e-9_dp,-2.33135e-8_dp,-1.03297e-8_dp,-6.8715e-8_dp,1.810771e-7_dp,1.23424e-8_dp,1.95336e-8_dp,&
      -2.06057e-8_dp,-5.9317e-8_dp,6.3974e-8_dp,-4.058477e-7_dp,3.65061e-8_dp,1.635317e-7_dp,-2.9236e-9_dp,&
      -4.96864e-8_dp,2*0, &
    2.5797e-9_dp,1.57646e-8_dp,8.637e-10_dp,4.0272e-9_dp,7.1583e-9_dp,-1.43703e-8_dp,-4.0624e-9_dp,-9.777e-10_dp,&
      -7.4007e-9_dp,-8.3582e-9_dp,8.9706e-8_dp,1.247963e-7_dp,3.4576e-9_dp,-2.78658e-8_dp,-2.5891e-9_dp,-3.6429e-9_dp,&
      6.0134e-8_dp,-5.4023e-8_dp,-9.2869e-9_dp,3.63769e-8_dp,-7.942e-10_dp,2.1662e-8_dp,2*0, &
    2.18131e-8_dp,-1.14133e-8_dp,2.9886e-9_dp,-9.0119e-9_dp,-4.9096e-9_dp,2.20791e-8_dp,-1.2578e-9_dp,1.933e-10_dp,&
      -3.8046e-9_dp,1.0503e-9_dp,5.40108e-8_dp,-2.58338e-8_dp,-4.3603e-9_dp,3.5769e-9_dp,7.6592e-9_dp,1.01513e-8_dp,&
      -2.29338e-8_dp,6.76594e-8_dp,-2.68123e-8_dp,-3.28681e-8_dp,4.701e-10_dp,3.3091e-9_dp,2*0, &
    1.5544e-9_dp,-5.056e-10_dp,-4.036e-10_dp,5.165e-10_dp,-1.9345e-9_dp,1.3588e-9_dp,7.53e-10_dp,3.69e-11_dp,&
      -2.57e-11_dp,5.027e-10_dp,-2.66636e-8_dp,-1.11143e-8_dp,-2.8493e-9_dp,6.6209e-9_dp,3.9273e-9_dp,3.827e-10_dp,&
      -4.65698e-8_dp,2.8787e-9_dp,-1.26703e-8_dp,-4.0418e-9_dp,-1.698e-10_dp,-3.7233e-9_dp,2*0, &
    -3.3845e-9_dp,7.27e-11_dp,-8.48e-11_dp,2.852e-10_dp,-7.876e-10_dp,-8.91e-10_dp,2.883e-10_dp,-1.2e-12_dp,&
      1.5178e-9_dp,1.055e-10_dp,-1.65011e-8_dp,6.734e-10_dp,-6.529e-10_dp,-9.886e-10_dp,-1.2819e-9_dp,-5.753e-10_dp,&
      -1.8955e-9_dp,-3.9316e-9_dp,2.0463e-9_dp,2.0468e-9_dp,-1.665e-10_dp,-1.916e-10_dp,2*0, &
    -3.806e-10_dp,3.83e-11_dp,-1.318e-10_dp,-5.68e-11_dp,5.243e-10_dp,-1.15e-10_dp,-7.89e-11_dp,-9e-13_dp,&
      -7.03e-11_dp,-7.2e-12_dp,4.0534e-9_dp,4.344e-10_dp,1.816e-10_dp,-6.688e-10_dp,-9.71e-10_dp,-7.23e-11_dp,&
      1.19052e-8_dp,8.2e-11_dp,4.0372e-9_dp,2.524e-10_dp,2.048e-10_dp,2.565e-10_dp,2*0, &
    3.084e-10_dp,6.8e-12_dp,5.23e-11_dp,-1.19e-11_dp,3.92e-11_dp,1.51e-11_dp,-1.79e-11_dp,-1e-13_dp,-7.93e-11_dp,&
      -6.4e-12_dp,2.267e-9_dp,2.91e-11_dp,3.858e-10_dp,4.61e-11_dp,2.072e-10_dp,2.05e-11_dp,1.0072e-9_dp,8.76e-11_dp,&
      5.136e-10_dp,-1.08e-11_dp,5.51e-11_dp,2.63e-11_dp,2*0, &
    3.52e-11_dp,3e-13_dp,9.5e-12_dp,2.1e-12_dp,-2.51e-11_dp,4.4e-12_dp,2.1e-12_dp,0,-4e-12_dp,-9e-13_dp,&
      -3.295e-10_dp,-7.2e-12_dp,-4.35e-11_dp,3.43e-11_dp,6.07e-11_dp,5.5e-12_dp,-1.4981e-9_dp,4e-13_dp,-6.384e-10_dp,&
      -1.67e-11_dp,-4.89e-11_dp,-9.9e-12_dp,2*0, &
    -1.24e-11_dp,-1e-13_dp,-2.7e-12_dp,6e-13_dp,-3.4e-12_dp,3e-13_dp,8e-13_dp,0,2e-12_dp,0,-1.471e-10_dp,&
      -1.6e-12_dp,-2.81e-11_dp,1.5e-12_dp,-6.1e-12_dp,-1e-13_dp,-8.75e-11_dp,-2e-12_dp,-5.08e-11_dp,-3e-12_dp,&
      -4.5e-12_dp,-2.1e-12_dp,2*0, &
    -2.6e-12_dp,0,-7e-13_dp,0,5e-13_dp,0,0,0,4e-13_dp,0,4.5e-12_dp,-1e-13_dp,4e-13_dp,-9e-13_dp,-2.9e-12_dp,&
      -2e-13_dp,7.95e-11_dp,-2e-13_dp,3.53e-11_dp,2e-13_dp,3.5e-12_dp,1e-13_dp,2*0, &
    2e-13_dp,0,0,0,2e-13_dp,0,0,0,0,0,6.4e-12_dp,0,1.2e-12_dp,-1e-13_dp,-1e-13_dp,0,1.04e-11_dp,0,&
      5.4e-12_dp,2e-13_dp,5e-13_dp,1e-13_dp,2*0, &
    1e-13_dp,0,0,0,0,0,0,0,0,0,5e-13_dp,0,1e-13_dp,0,1e-13_dp,0,-2.2e-12_dp,0,-9e-13_dp,0,-1e-13_dp,3*0, &
    -5.1503e-9_dp,-3.034e-10_dp,-1.1454e-9_dp,-3.009e-10_dp,2.7476e-9_dp,1.228e-10_dp,1.707e-10_dp,6.085e-10_dp,&
      -7.041e-10_dp,-1.0689e-9_dp,-3.4907e-9_dp,-1.56603e-8_dp,2.1376e-9_dp,1.1616e-9_dp,-1.1439e-9_dp,-3.1855e-9_dp,&
      5.1475e-9_dp,-6.2693e-9_dp,3.8175e-9_dp,1.9752e-9_dp,-3.468e-10_dp,1.42078e-8_dp,2*0, &
    -1.24065e-8_dp,2.43447e-8_dp,-3.8933e-9_dp,1.42512e-8_dp,8.7849e-9_dp,-1.79185e-8_dp,2.211e-10_dp,-3.33e-10_dp,&
      -4.0701e-9_dp,-9.415e-10_dp,-9.571e-9_dp,9.5641e-9_dp,3.1692e-9_dp,1.30117e-8_dp,-2.5776e-9_dp,-9.2069e-9_dp,&
      8.4841e-9_dp,-2.27032e-8_dp,5.7641e-9_dp,8.4239e-9_dp,-7.788e-10_dp,-2.31214e-8_dp,2*0, &
    -1.47632e-8_dp,1.05508e-8_dp,-5.9039e-9_dp,1.09228e-8_dp,1.36818e-8_dp,-2.03992e-8_dp,-2.144e-10_dp,3.9208e-9_dp,&
      -8.1423e-9_dp,-4.8169e-9_dp,-1.15902e-8_dp,6.0037e-9_dp,1.2841e-9_dp,7.636e-9_dp,-2.899e-9_dp,-1.69372e-8_dp,&
      4.487e-9_dp,-4.2698e-8_dp,1.4578e-9_dp,3.36922e-8_dp,-8.692e-10_dp,2.4083e-8_dp,2*0, &
    -1.00093e-8_dp,1.39249e-8_dp,-4.4692e-9_dp,1.24532e-8_dp,1.08021e-8_dp,-3.04912e-8_dp,-7.895e-10_dp,-1.5811e-9_dp,&
      -7.2405e-9_dp,-5.375e-10_dp,-1.7334e-9_dp,4.40643e-8_dp,-3.511e-10_dp,2.3864e-9_dp,-1.7212e-9_dp,-1.00148e-8_dp,&
      1.5964e-9_dp,-8.25108e-8_dp,-4.1589e-9_dp,2.28922e-8_dp,-6.403e-10_dp,-9.302e-9_dp,2*0, &
    1.8041e-9_dp,6.6262e-9_dp,-3.657e-10_dp,2.3306e-9_dp,1.2207e-9_dp,-4.4649e-9_dp,-8.099e-10_dp,-6.135e-10_dp,&
      -2.5349e-9_dp,-3.1452e-9_dp,1.42378e-8_dp,3.41277e-8_dp,-1.5384e-9_dp,-3.1844e-9_dp,1.076e-9_dp,1.73e-10_dp,&
      -1.6263e-9_dp,-7.2919e-9_dp,-8.7529e-9_dp,4.2606e-9_dp,-9.25e-11_dp,1.8951e-9_dp,2*0, &
    6.1857e-9_dp,-3.7207e-9_dp,1.0892e-9_dp,-3.2252e-9_dp,-2.7608e-9_dp,8.9389e-9_dp,-1.545e-10_dp,2.513e-10_dp,&
      -9.62e-11_dp,9.6e-11_dp,8.7255e-9_dp,-9.3337e-9_dp,-1.8272e-9_dp,9.355e-10_dp,2.2843e-9_dp,3.7708e-9_dp,&
      -9.491e-9_dp,2.71534e-8_dp,-7.8772e-9_dp,-1.20224e-8_dp,2.35e-10_dp,3.3489e-9_dp,2*0, &
    6.908e-10_dp,-1.974e-9_dp,2.62e-11_dp,-4.807e-10_dp,-9.593e-10_dp,1.4805e-9_dp,2.728e-10_dp,2.58e-11_dp,&
      3.98e-10_dp,6.774e-10_dp,-8.1318e-9_dp,-9.3879e-9_dp,-9.418e-10_dp,2.1007e-9_dp,8.096e-10_dp,4.948e-10_dp,&
      -1.02711e-8_dp,1.1887e-9_dp,-2.1138e-9_dp,-9.298e-10_dp,1.124e-10_dp,-2.586e-9_dp,2*0, &
    -1.6425e-9_dp,3.905e-10_dp,-1.219e-10_dp,2.854e-10_dp,-4.17e-11_dp,-8.809e-10_dp,1.269e-10_dp,-8.9e-12_dp,&
      5.622e-10_dp,5e-11_dp,-6.1651e-9_dp,1.3646e-9_dp,6.46e-11_dp,-5.76e-10_dp,-5.893e-10_dp,-5.584e-10_dp,&
      6.646e-10_dp,-2.9774e-9_dp,2.0746e-9_dp,1.3221e-9_dp,-2.9e-12_dp,-1.69e-11_dp,2*0, &
    -2.67e-10_dp,7.92e-11_dp,-9e-12_dp,-2.32e-11_dp,1.981e-10_dp,-1.111e-10_dp,-3.98e-11_dp,-1.2e-12_dp,3.78e-11_dp,&
      -3.29e-11_dp,1.8747e-9_dp,6.171e-10_dp,2.251e-10_dp,-4.204e-10_dp,-4.495e-10_dp,-4.61e-11_dp,5.0328e-9_dp,&
      1.497e-10_dp,1.7602e-9_dp,1.072e-10_dp,3.67e-11_dp,2.747e-10_dp,2*0, &
    2.475e-10_dp,2.8e-12_dp,1.25e-11_dp,-1.17e-11_dp,7.31e-11_dp,3.37e-11_dp,-2.16e-11_dp,1e-13_dp,-1.051e-10_dp,&
      -9e-12_dp,1.6072e-9_dp,-3.26e-11_dp,1.367e-10_dp,5.51e-11_dp,8.8e-11_dp,3.7e-11_dp,6.924e-10_dp,1.351e-10_dp,&
      7.56e-11_dp,-3.21e-11_dp,1.3e-11_dp,4.6e-12_dp,2*0, &
    4.23e-11_dp,-1.9e-12_dp,1.22e-11_dp,3.7e-12_dp,-3.63e-11_dp,5.9e-12_dp,4.1e-12_dp,0,2e-13_dp,0,-2.468e-10_dp,&
      -2.24e-11_dp,-1.03e-11_dp,4.29e-11_dp,8.26e-11_dp,5.1e-12_dp,-1.088e-9_dp,-1.49e-11_dp,-4.092e-10_dp,-1.66e-11_dp,&
      -2.38e-11_dp,-1.82e-11_dp,2*0, &
    -2.2e-11_dp,-4e-13_dp,-4e-12_dp,7e-13_dp,-3.7e-12_dp,-4e-13_dp,1.2e-12_dp,0,4.7e-12_dp,3e-13_dp,-2.014e-10_dp,&
      -1.2e-12_dp,-3.55e-11_dp,-1.9e-12_dp,-1.32e-11_dp,-1.3e-12_dp,-1.523e-10_dp,-4e-12_dp,-7.15e-11_dp,-2.6e-12_dp,&
      -5.2e-12_dp,-1.5e-12_dp,2*0, &
    -3.1e-12_dp,0,-8e-13_dp,-1e-13_dp,1.6e-12_dp,-2e-13_dp,-1e-13_dp,0,3e-13_dp,1e-13_dp,2.07e-11_dp,4e-13_dp,&
      2.6e-12_dp,-2e-12_dp,-4.7e-12_dp,-4e-13_dp,1.285e-10_dp,3e-13_dp,5.53e-11_dp,9e-13_dp,4.7e-12_dp,7e-13_dp,2*0, &
    9e-13_dp,0,2e-13_dp,0,2e-13_dp,0,-1e-13_dp,0,-1e-13_dp,0,1.2e-11_dp,1e-13_dp,2.3e-12_dp,-1e-13_dp,3e-13_dp,&
      0,1.08e-11_dp,1e-13_dp,5.8e-12_dp,3e-13_dp,4e-13_dp,1e-13_dp,2*0, &
    2e-13_dp,0,1e-13_dp,0,0,0,0,0,0,0,-2e-13_dp,0,0,0,2e-13_dp,0,-6.5e-12_dp,0,-2.9e-12_dp,0,-3e-13_dp,&
      3*0, &
    -6.598e-10_dp,1.3203e-9_dp,-4.671e-10_dp,9.604e-10_dp,8.498e-10_dp,-1.6667e-9_dp,-5.91e-11_dp,-1.28e-10_dp,&
      -7.753e-10_dp,-2.087e-10_dp,-4.422e-10_dp,3.1425e-9_dp,-3.837e-10_dp,5.414e-10_dp,3.24e-11_dp,-7.363e-10_dp,&
      -9.689e-10_dp,-5.6292e-9_dp,-1.0972e-9_dp,5.308e-10_dp,-2.42e-11_dp,-3.734e-10_dp,2*0, &
    -9.414e-10_dp,2.3903e-9_dp,-7.694e-10_dp,1.9887e-9_dp,1.4752e-9_dp,-3.5431e-9_dp,-1.194e-10_dp,3.148e-10_dp,&
      -1.393e-9_dp,-8.065e-10_dp,-4.928e-10_dp,6.4827e-9_dp,-7.051e-10_dp,1.0681e-9_dp,9.87e-11_dp,-1.646e-9_dp,&
      -1.9173e-9_dp,-3.6662e-9_dp,-2.1413e-9_dp,4.5394e-9_dp,-3.04e-11_dp,9.046e-10_dp,2*0, &
    -2.238e-10_dp,4.495e-10_dp,-4.183e-10_dp,5.064e-10_dp,7.419e-10_dp,-1.7765e-9_dp,-1.106e-10_dp,-2.434e-10_dp,&
      -8.736e-10_dp,-1.59e-10_dp,1.568e-10_dp,4.5527e-9_dp,-6.576e-10_dp,-1.819e-10_dp,2.1e-10_dp,-5.093e-10_dp,&
      -1.9666e-9_dp,-7.5659e-9_dp,-2.0488e-9_dp,6.942e-10_dp,1.93e-11_dp,8.523e-10_dp,2*0, &
    7.372e-10_dp,9.868e-10_dp,2.91e-11_dp,2.745e-10_dp,-3.501e-10_dp,-1.85e-10_dp,-5.79e-11_dp,-1.928e-10_dp,&
      -1.396e-10_dp,-2.914e-10_dp,8.927e-10_dp,4.0207e-9_dp,-5.846e-10_dp,1.84e-11_dp,3.765e-10_dp,7.134e-10_dp,&
      -1.8239e-9_dp,1.5686e-9_dp,-1.7342e-9_dp,-1.4721e-9_dp,7.83e-11_dp,-1.4796e-9_dp,2*0, &
    1.0534e-9_dp,-9.063e-10_dp,2.408e-10_dp,-7.816e-10_dp,-7.558e-10_dp,2.3588e-9_dp,3.05e-11_dp,1.241e-10_dp,&
      2.557e-10_dp,-8.64e-11_dp,2.115e-10_dp,-2.977e-9_dp,-3.496e-10_dp,1.811e-10_dp,3.419e-10_dp,7.951e-10_dp,&
      -1.57e-9_dp,6.9307e-9_dp,-8.42e-10_dp,-2.3003e-9_dp,9.4e-11_dp,1.3092e-9_dp,2*0, &
    6.47e-11_dp,-8.594e-10_dp,6.26e-11_dp,-2.354e-10_dp,-2.576e-10_dp,4.371e-10_dp,6.82e-11_dp,1.41e-11_dp,&
      2.342e-10_dp,3.197e-10_dp,-1.7136e-9_dp,-3.2654e-9_dp,-5.42e-11_dp,3.293e-10_dp,1.57e-11_dp,1.109e-10_dp,&
      -8.345e-10_dp,7.66e-11_dp,3.321e-10_dp,-6.28e-11_dp,4.51e-11_dp,-8.143e-10_dp,2*0, &
    -4.856e-10_dp,1.066e-10_dp,-3.65e-11_dp,8.04e-11_dp,7.48e-11_dp,-3.799e-10_dp,2.54e-11_dp,-1.16e-11_dp,&
      1.335e-10_dp,3.72e-11_dp,-1.168e-9_dp,5.997e-10_dp,1.259e-10_dp,-2.66e-10_dp,-2.071e-10_dp,-2.307e-10_dp,&
      8.272e-10_dp,-1.5873e-9_dp,8.587e-10_dp,7.256e-10_dp,-3.1e-12_dp,-8.09e-11_dp,2*0, &
    -9.57e-11_dp,1.342e-10_dp,-1.1e-12_dp,1.85e-11_dp,7.55e-11_dp,-8.06e-11_dp,-1.5e-11_dp,-5e-13_dp,-5e-13_dp,&
      -3.93e-11_dp,6.759e-10_dp,5.589e-10_dp,1.034e-10_dp,-1.503e-10_dp,-1.156e-10_dp,-2.97e-11_dp,1.3342e-9_dp,&
      2.37e-10_dp,4.51e-10_dp,-9.09e-11_dp,-7.5e-12_dp,2.033e-10_dp,2*0 /
  data terms(:, 1778:1817) / &
    1.192e-10_dp,-8.7e-12_dp,5.7e-12_dp,-6e-12_dp,2.36e-11_dp,3.07e-11_dp,-9.9e-12_dp,4e-13_dp,-4.93e-11_dp,&
      -7.1e-12_dp,6.204e-10_dp,-8.15e-11_dp,2.47e-11_dp,5.04e-11_dp,3.86e-11_dp,3.15e-11_dp,1.246e-10_dp,1.031e-10_dp,&
      -9.44e-11_dp,-2.26e-11_dp,-4.1e-12_dp,-1.35e-11_dp,2*0, &
    2.63e-11_dp,-4.9e-12_dp,3.1e-12_dp,2e-12_dp,-1.6e-11_dp,5.2e-12_dp,1.8e-12_dp,0,-4.4e-12_dp,1.4e-12_dp,&
      -1.178e-10_dp,-3.04e-11_dp,-1.33e-11_dp,2.5e-11_dp,4.15e-11_dp,3.4e-12_dp,-4.744e-10_dp,-2.84e-11_dp,&
      -1.838e-10_dp,-5e-13_dp,-6.4e-12_dp,-1.79e-11_dp,2*0, &
    -1.68e-11_dp,-4e-13_dp,-1.4e-12_dp,5e-13_dp,-5.4e-12_dp,-1e-12_dp,1.4e-12_dp,0,6.1e-12_dp,5e-13_dp,&
      -1.368e-10_dp,2.1e-12_dp,-1.59e-11_dp,-2.9e-12_dp,-5.3e-12_dp,-2.3e-12_dp,-9.72e-11_dp,-4.1e-12_dp,-2.8e-11_dp,&
      -3.3e-12_dp,-1.1e-12_dp,3e-13_dp,2*0, &
    -3.6e-12_dp,1e-13_dp,-1e-12_dp,-2e-13_dp,2.3e-12_dp,-2e-13_dp,-2e-13_dp,0,2e-13_dp,0,1.34e-11_dp,1.1e-12_dp,&
      4e-13_dp,-2.4e-12_dp,-6.1e-12_dp,-3e-13_dp,8.98e-11_dp,1.4e-12_dp,3.57e-11_dp,1.1e-12_dp,2.5e-12_dp,1.2e-12_dp,&
      2*0, &
    1.4e-12_dp,0,3e-13_dp,0,3e-13_dp,0,-1e-13_dp,0,-2e-13_dp,0,1.58e-11_dp,0,2.9e-12_dp,1e-13_dp,7e-13_dp,&
      1e-13_dp,1.62e-11_dp,2e-13_dp,7.5e-12_dp,4e-13_dp,5e-13_dp,1e-13_dp,2*0, &
    2e-13_dp,0,1e-13_dp,0,-1e-13_dp,0,0,0,0,0,-1.2e-12_dp,0,-1e-13_dp,1e-13_dp,3e-13_dp,0,-1e-11_dp,0,&
      -4.3e-12_dp,0,-4e-13_dp,-1e-13_dp,2*0, &
    -1e-13_dp,0,0,0,0,0,0,0,0,0,-9e-13_dp,0,-2e-13_dp,0,0,0,-1.1e-12_dp,0,-5e-13_dp,5*0, &
    4.97e-11_dp,4.5e-11_dp,7.3e-12_dp,1.15e-11_dp,-3.8e-11_dp,2.02e-11_dp,1.2e-12_dp,-7e-12_dp,1.23e-11_dp,&
      1.48e-11_dp,-3.38e-11_dp,1.242e-10_dp,-3.36e-11_dp,1.88e-11_dp,1.48e-11_dp,5.46e-11_dp,-7.23e-11_dp,1.101e-10_dp,&
      -3.88e-11_dp,-1.176e-10_dp,1.08e-11_dp,-2.58e-10_dp,2*0, &
    1.126e-10_dp,-2.591e-10_dp,2.64e-11_dp,-1.477e-10_dp,-9.81e-11_dp,2.322e-10_dp,3.7e-12_dp,-5e-13_dp,4.41e-11_dp,&
      -2.56e-11_dp,-5.27e-11_dp,-3.176e-10_dp,-5.59e-11_dp,-8.62e-11_dp,2.93e-11_dp,9.58e-11_dp,-1.187e-10_dp,&
      5.527e-10_dp,-5.15e-11_dp,-1.378e-10_dp,2.17e-11_dp,4.769e-10_dp,2*0, &
    1.179e-10_dp,-3.44e-11_dp,4.08e-11_dp,-6.53e-11_dp,-1.313e-10_dp,1.849e-10_dp,7.5e-12_dp,-3.02e-11_dp,7.86e-11_dp,&
      4.67e-11_dp,-5.05e-11_dp,-1.285e-10_dp,-3.35e-11_dp,-6.6e-12_dp,2.37e-11_dp,1.734e-10_dp,-5.22e-11_dp,&
      3.831e-10_dp,1.56e-11_dp,-4.982e-10_dp,1.97e-11_dp,-4.539e-10_dp,2*0, &
    8.99e-11_dp,-1.464e-10_dp,4.4e-11_dp,-1.023e-10_dp,-1.139e-10_dp,3.261e-10_dp,1.13e-11_dp,3.09e-11_dp,8.59e-11_dp,&
      -8.4e-12_dp,-8.51e-11_dp,-6.045e-10_dp,6.3e-12_dp,1.71e-11_dp,3.8e-12_dp,8.8e-11_dp,5.08e-11_dp,1.0732e-9_dp,&
      1.181e-10_dp,-1.46e-10_dp,1.27e-11_dp,2.023e-10_dp,2*0, &
    -2.29e-11_dp,-2.004e-10_dp,1.87e-11_dp,-6.63e-11_dp,-2.28e-11_dp,7.82e-11_dp,9.3e-12_dp,4.6e-12_dp,5.22e-11_dp,&
      7.08e-11_dp,-1.731e-10_dp,-5.94e-10_dp,4.4e-11_dp,-1.23e-11_dp,-3.14e-11_dp,-1.56e-11_dp,1.531e-10_dp,&
      -1.374e-10_dp,2.039e-10_dp,8.24e-11_dp,1.3e-12_dp,-7.45e-11_dp,2*0, &
    -9.45e-11_dp,3.15e-11_dp,-6.1e-12_dp,2.54e-11_dp,3.55e-11_dp,-1.342e-10_dp,9e-13_dp,-6.7e-12_dp,1.43e-11_dp,&
      1.59e-11_dp,-7.08e-11_dp,2.126e-10_dp,4.58e-11_dp,-6.69e-11_dp,-4.37e-11_dp,-5.66e-11_dp,2.445e-10_dp,&
      -5.051e-10_dp,1.752e-10_dp,1.982e-10_dp,-6.9e-12_dp,-6.75e-11_dp,2*0, &
    -1.32e-11_dp,6.52e-11_dp,-1.7e-12_dp,9e-12_dp,2.04e-11_dp,-1.83e-11_dp,-4.5e-12_dp,0,-1e-11_dp,-2.17e-11_dp,&
      1.86e-10_dp,2.364e-10_dp,2.02e-11_dp,-3.35e-11_dp,-1.32e-11_dp,-6.6e-12_dp,1.977e-10_dp,1.165e-10_dp,3.87e-11_dp,&
      -5.37e-11_dp,-6.3e-12_dp,8.85e-11_dp,2*0, &
    3.79e-11_dp,-9e-13_dp,1e-12_dp,1.1e-12_dp,2.4e-12_dp,1.31e-11_dp,-2.4e-12_dp,4e-13_dp,-1.54e-11_dp,-4.1e-12_dp,&
      1.378e-10_dp,-4.9e-11_dp,-3.6e-12_dp,2.94e-11_dp,1.58e-11_dp,1.44e-11_dp,-4.11e-11_dp,7.62e-11_dp,-6.6e-11_dp,&
      -2.92e-11_dp,-2.2e-12_dp,-9.1e-12_dp,2*0, &
    8.8e-12_dp,-7e-12_dp,2e-13_dp,1e-13_dp,-5.5e-12_dp,2.9e-12_dp,7e-13_dp,0,-1.5e-12_dp,1.8e-12_dp,-5.1e-11_dp,&
      -2.78e-11_dp,-8.2e-12_dp,9.2e-12_dp,1.22e-11_dp,1.3e-12_dp,-1.418e-10_dp,-3.38e-11_dp,-5.53e-11_dp,1.31e-11_dp,&
      -4e-13_dp,-1.27e-11_dp,2*0, &
    -8.3e-12_dp,0,-4e-13_dp,0,-2.4e-12_dp,-8e-13_dp,7e-13_dp,0,3.3e-12_dp,5e-13_dp,-5.48e-11_dp,5.1e-12_dp,&
      -4.3e-12_dp,-3.4e-12_dp,-2.3e-12_dp,-1.8e-12_dp,-2.57e-11_dp,-2.1e-12_dp,-8e-13_dp,-2.6e-12_dp,6e-13_dp,&
      1.6e-12_dp,2*0, &
    -2.1e-12_dp,2e-13_dp,-4e-13_dp,-1e-13_dp,1.1e-12_dp,-2e-13_dp,-1e-13_dp,0,3e-13_dp,0,6.8e-12_dp,1.4e-12_dp,&
      6e-13_dp,-1.3e-12_dp,-3.3e-12_dp,-2e-13_dp,4.02e-11_dp,2.4e-12_dp,1.64e-11_dp,0,9e-13_dp,1.1e-12_dp,2*0, &
    1.1e-12_dp,0,1e-13_dp,0,3e-13_dp,0,-1e-13_dp,0,-3e-13_dp,0,1.05e-11_dp,-1e-13_dp,1.5e-12_dp,1e-13_dp,&
      3e-13_dp,1e-13_dp,1.01e-11_dp,1e-13_dp,3.7e-12_dp,5e-13_dp,1e-13_dp,3*0, &
    3e-13_dp,0,1e-13_dp,0,-1e-13_dp,0,0,0,0,0,-6e-13_dp,-1e-13_dp,0,1e-13_dp,4e-13_dp,0,-6.8e-12_dp,&
      -1e-13_dp,-2.8e-12_dp,-1e-13_dp,-2e-13_dp,-1e-13_dp,2*0, &
    -1e-13_dp,0,0,0,0,0,0,0,0,0,-1.1e-12_dp,0,-2e-13_dp,0,0,0,-1.4e-12_dp,0,-7e-13_dp,5*0, &
    3.5e-12_dp,-1e-11_dp,4e-12_dp,-6.1e-12_dp,-5.9e-12_dp,1.09e-11_dp,5e-13_dp,1.7e-12_dp,7.1e-12_dp,2.8e-12_dp,&
      4.3e-12_dp,-2.8e-11_dp,5.5e-12_dp,-3.9e-12_dp,-2e-12_dp,3.8e-12_dp,1.93e-11_dp,5.54e-11_dp,1.7e-11_dp,7.2e-12_dp,&
      -2e-13_dp,9.3e-12_dp,2*0, &
    3.5e-12_dp,-3.02e-11_dp,6.8e-12_dp,-1.86e-11_dp,-1.01e-11_dp,3.04e-11_dp,1e-12_dp,-2.1e-12_dp,1.29e-11_dp,&
      7.8e-12_dp,5.9e-12_dp,-7.44e-11_dp,1.06e-11_dp,-1.29e-11_dp,-4.2e-12_dp,8.6e-12_dp,3.81e-11_dp,-9.3e-12_dp,&
      3.33e-11_dp,-3.53e-11_dp,-8e-13_dp,-1.84e-11_dp,2*0, &
    -6e-13_dp,-2.2e-12_dp,4.9e-12_dp,-1.4e-12_dp,-4.7e-12_dp,9.4e-12_dp,8e-13_dp,3.5e-12_dp,9.1e-12_dp,4.7e-12_dp,&
      6.3e-12_dp,-3.27e-11_dp,1.11e-11_dp,-1e-13_dp,-4.9e-12_dp,7e-13_dp,3.84e-11_dp,6.19e-11_dp,3.14e-11_dp,&
      1.77e-11_dp,-1.5e-12_dp,-1.12e-11_dp,2*0, &
    -6.9e-12_dp,-2.44e-11_dp,2e-12_dp,-9.2e-12_dp,4e-12_dp,3.6e-12_dp,1e-13_dp,9e-13_dp,2.9e-12_dp,5.1e-12_dp,&
      6.7e-12_dp,-4.38e-11_dp,1.07e-11_dp,-1.06e-11_dp,-5.5e-12_dp,-1.03e-11_dp,3.42e-11_dp,-4.24e-11_dp,2.51e-11_dp,&
      3.45e-11_dp,-2.2e-12_dp,2.73e-11_dp,2*0, &
    -1.07e-11_dp,1.05e-11_dp,-1.4e-12_dp,6.1e-12_dp,8e-12_dp,-2.91e-11_dp,-7e-13_dp,-2.2e-12_dp,-2.3e-12_dp,&
      3.3e-12_dp,1.32e-11_dp,5.62e-11_dp,5.9e-12_dp,-8.8e-12_dp,-3.7e-12_dp,-7.7e-12_dp,2.21e-11_dp,-9.61e-11_dp,&
      8.7e-12_dp,2.09e-11_dp,-2.3e-12_dp,-2.52e-11_dp,2*0, &
    8e-13_dp,1.9e-11_dp,-1.2e-12_dp,3.8e-12_dp,3.1e-12_dp,-3e-12_dp,-9e-13_dp,1e-13_dp,-4.2e-12_dp,-6.9e-12_dp,&
      2.96e-11_dp,5.54e-11_dp,-5e-13_dp,-1.3e-12_dp,1.4e-12_dp,5e-13_dp,2.5e-12_dp,3.54e-11_dp,-1.2e-11_dp,&
      -1.57e-11_dp,-1.3e-12_dp,2.18e-11_dp,2*0, &
    8.4e-12_dp,-5e-13_dp,-1e-13_dp,3e-13_dp,-1e-12_dp,6e-12_dp,-3e-13_dp,3e-13_dp,-3.1e-12_dp,-1.4e-12_dp,&
      1.44e-11_dp,-1.94e-11_dp,-3.6e-12_dp,9.1e-12_dp,4.3e-12_dp,4.2e-12_dp,-2.41e-11_dp,3.11e-11_dp,-1.97e-11_dp,&
      -1.23e-11_dp,-1e-13_dp,-1.9e-12_dp,2*0, &
    1.2e-12_dp,-3.8e-12_dp,-1e-13_dp,1e-13_dp,-1.4e-12_dp,0,3e-13_dp,0,1e-13_dp,1.2e-12_dp,-1.75e-11_dp,&
      -1.37e-11_dp,-2.4e-12_dp,2.5e-12_dp,2e-12_dp,1e-13_dp,-2.75e-11_dp,-1.77e-11_dp,-9.2e-12_dp,7.8e-12_dp,4e-13_dp,&
      -6.2e-12_dp,2*0, &
    -2.9e-12_dp,-1e-13_dp,-1e-13_dp,-3e-13_dp,-5e-13_dp,-3e-13_dp,2e-13_dp,0,1.2e-12_dp,3e-13_dp,-1.38e-11_dp,&
      3.9e-12_dp,-4e-13_dp,-2.3e-12_dp,-1.1e-12_dp,-9e-13_dp,-2e-13_dp,-2.4e-12_dp,3.7e-12_dp,-1e-13_dp,4e-13_dp,&
      1.4e-12_dp,2*0, &
    -7e-13_dp,3e-13_dp,-1e-13_dp,-1e-13_dp,4e-13_dp,0,0,0,1e-13_dp,-1e-13_dp,3.6e-12_dp,1.2e-12_dp,5e-13_dp,&
      -5e-13_dp,-1.1e-12_dp,0,1.31e-11_dp,2.7e-12_dp,5.4e-12_dp,-9e-13_dp,2e-13_dp,7e-13_dp,2*0, &
    6e-13_dp,0,0,0,2e-13_dp,0,0,0,-2e-13_dp,0,4.4e-12_dp,-3e-13_dp,5e-13_dp,2e-13_dp,1e-13_dp,1e-13_dp,&
      3.1e-12_dp,-1e-13_dp,7e-13_dp,4e-13_dp,0,-1e-13_dp,2*0, &
    2e-13_dp,0,0,0,-1e-13_dp,0,0,0,0,0,-3e-13_dp,-1e-13_dp,0,1e-13_dp,2e-13_dp,0,-3.1e-12_dp,-1e-13_dp,&
      -1.3e-12_dp,0,-1e-13_dp,-1e-13_dp,2*0, &
    -3e-13_dp,-7e-13_dp,0,-3e-13_dp,4e-13_dp,-3e-13_dp,0,0,-2e-13_dp,-2e-13_dp,1.1e-12_dp,-2e-13_dp,3e-13_dp,&
      -5e-13_dp,0,-6e-13_dp,0,-1.2e-12_dp,-3e-13_dp,1.5e-12_dp,-2e-13_dp,4.6e-12_dp,2*0, &
    -7e-13_dp,3e-12_dp,-1e-13_dp,1.3e-12_dp,9e-13_dp,-2.6e-12_dp,-1e-13_dp,0,-6e-13_dp,4e-13_dp,2.1e-12_dp,&
      6.6e-12_dp,5e-13_dp,5e-13_dp,-1e-13_dp,-8e-13_dp,-3e-13_dp,-7.2e-12_dp,-9e-13_dp,1.1e-12_dp,-4e-13_dp,&
      -8.4e-12_dp,2*0, &
    -6e-13_dp,0,-2e-13_dp,1e-13_dp,1.1e-12_dp,-1.5e-12_dp,-1e-13_dp,1e-13_dp,-8e-13_dp,-5e-13_dp,2e-12_dp,3e-12_dp,&
      2e-13_dp,-4e-13_dp,1e-13_dp,-1.4e-12_dp,-1.2e-12_dp,-1.4e-12_dp,-1.7e-12_dp,4.9e-12_dp,-3e-13_dp,8.8e-12_dp,2*0, &
    -4e-13_dp,1.8e-12_dp,-4e-13_dp,8e-13_dp,9e-13_dp,-3e-12_dp,-1e-13_dp,-4e-13_dp,-9e-13_dp,0,1.4e-12_dp,&
      7.5e-12_dp,-4e-13_dp,-2e-13_dp,3e-13_dp,-4e-13_dp,-2.8e-12_dp,-1.05e-11_dp,-2.9e-12_dp,-1.5e-12_dp,-2e-13_dp,&
      -4.6e-12_dp,2*0, &
    5e-13_dp,3.5e-12_dp,-3e-13_dp,1.1e-12_dp,1e-13_dp,-4e-13_dp,-1e-13_dp,1e-13_dp,-7e-13_dp,-1.1e-12_dp,1.1e-12_dp,&
      6.8e-12_dp,-1e-12_dp,1.1e-12_dp,6e-13_dp,6e-13_dp,-4e-12_dp,7.3e-12_dp,-3.6e-12_dp,-3.2e-12_dp,0,2.1e-12_dp,2*0, &
    1.1e-12_dp,-5e-13_dp,-1e-13_dp,-1e-13_dp,-4e-13_dp,1.8e-12_dp,0,1e-13_dp,-3e-13_dp,-3e-13_dp,-8e-13_dp,&
      -5.5e-12_dp,-9e-13_dp,1.6e-12_dp,6e-13_dp,7e-13_dp,-4.3e-12_dp,7e-12_dp,-2.6e-12_dp,-2e-12_dp,2e-13_dp,5e-13_dp,&
      2*0, &
    -1e-13_dp,-1.3e-12_dp,0,0,-2e-13_dp,-2e-13_dp,1e-13_dp,0,2e-13_dp,5e-13_dp,-3.8e-12_dp,-3.9e-12_dp,-3e-13_dp,&
      2e-13_dp,1e-13_dp,-1e-13_dp,-2.4e-12_dp,-5.6e-12_dp,0,2.4e-12_dp,2e-13_dp,-2.1e-12_dp,2*0 /
  data terms(:, 1818:1822) / &
    -7e-13_dp,0,0,-1e-13_dp,0,-2e-13_dp,0,0,3e-13_dp,1e-13_dp,-2e-12_dp,1.8e-12_dp,2e-13_dp,-8e-13_dp,-4e-13_dp,&
      -3e-13_dp,1.8e-12_dp,-1.3e-12_dp,1.7e-12_dp,3e-13_dp,1e-13_dp,7e-13_dp,2*0, &
    -1e-13_dp,2e-13_dp,0,0,1e-13_dp,1e-13_dp,0,0,0,-1e-13_dp,1.5e-12_dp,6e-13_dp,2e-13_dp,-1e-13_dp,-2e-13_dp,&
      0,3e-12_dp,1.6e-12_dp,1.2e-12_dp,-6e-13_dp,0,3e-13_dp,2*0, &
    2e-13_dp,0,0,0,1e-13_dp,0,0,0,-1e-13_dp,0,1.2e-12_dp,-3e-13_dp,1e-13_dp,1e-13_dp,1e-13_dp,1e-13_dp,&
      3e-13_dp,0,-1e-13_dp,1e-13_dp,0,-1e-13_dp,2*0, &
    0,0,0,0,0,0,0,0,0,0,-2e-13_dp,0,0,0,1e-13_dp,0,-1.1e-12_dp,-2e-13_dp,-5e-13_dp,5*0, &
    -1e-13_dp,-3e-13_dp,0,0,0,-1e-13_dp,0,0,1e-13_dp,1e-13_dp,-4e-13_dp,-6e-13_dp,0,-1e-13_dp,-1e-13_dp,&
      -1e-13_dp,2e-13_dp,-1.2e-12_dp,3e-13_dp,5e-13_dp,0,-5e-13_dp,2*0 /

  ! lambda > 1, 0 <= w^(1/8) < 0.4; largest error measured 4.0e-12.
  data degrees(:, 1823:1971) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 1, 0, 1, 1, 1, 2, 1, &
    3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 2, 0, 2, 1, 2, 2, 2, 3, 2, 4, 2, 5, 2, 6, 2, 7, 2, 8, 2, &
    9, 2, 10, 2, 11, 2, 12, 2, 13, 3, 0, 3, 1, 3, 2, 3, 3, 3, 4, 3, 5, 3, 6, 3, 7, 3, 8, 3, 9, 3, 10, 3, 11, 3, 12, 3, 13, 4, 0, &
    4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 5, 0, 5, 1, 5, 2, 5, 3, 5, 4, 5, 5, 5, 6, 5, 7, &
    5, 8, 5, 9, 5, 10, 5, 11, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, 7, 6, 8, 6, 9, 6, 10, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, &
    7, 5, 7, 6, 7, 7, 7, 8, 7, 9, 8, 0, 8, 1, 8, 2, 8, 3, 8, 4, 8, 5, 8, 6, 8, 7, 8, 8, 8, 9, 9, 0, 9, 1, 9, 2, 9, 3, 9, 4, 9, &
    5, 9, 6, 9, 7, 9, 8, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 10, 6, 10, 7, 11, 0, 11, 1, 11, 2, 11, 3, 11, 4, 11, 5, 12, &
    0, 12, 1, 12, 2, 12, 3, 12, 4, 13, 0, 13, 1, 13, 2, 13, 3, 14, 0, 14, 1, 14, 2 /
  data terms(:, 1823:1862) / &
    .989973132881_dp,-1.1088726849649_dp,.6920477758501_dp,-.3325741952699_dp,.5638229325963_dp,-.5371344143162_dp,&
      1.1221224861176_dp,-1.2005877403421_dp,.252370238486_dp,-.1937079206816_dp,.1983399633741_dp,-.60116596371_dp,&
      -.7422071440857_dp,.8667535924719_dp,.0051707718753_dp,-.4791497016205_dp,1.6867598871148_dp,.1540585442881_dp,&
      -.0647106724999_dp,-.5647816774843_dp,1.1293336509447_dp,-.8461883472978_dp,2*0, &
    .1106217329187_dp,-.1190057282269_dp,.0935125965603_dp,.2367448722976_dp,.032649543786_dp,-.0797370333031_dp,&
      -.0752122200416_dp,.0008147587474_dp,.1661739187956_dp,.0343453702699_dp,-.805371729065_dp,.5199791601352_dp,&
      .5352610874981_dp,-.4205160389615_dp,-.1350866359565_dp,.1835705820143_dp,-1.2329083306116_dp,-.2405262092577_dp,&
      .9803103691611_dp,.1398733027019_dp,-.1325776161863_dp,.3592778315404_dp,2*0, &
    -.0438356888282_dp,.1526618833834_dp,-.0160847528055_dp,-.0038752634599_dp,-.010211805416_dp,-.0696684903624_dp,&
      .0042011873266_dp,.0001787096413_dp,.0086657097311_dp,-.0331295618641_dp,.2607133654211_dp,-.1327751882959_dp,&
      -.1190048234283_dp,.1116762883055_dp,.0220532470853_dp,-.040195978004_dp,.3295248038659_dp,.0620740337228_dp,&
      -.2152854149649_dp,-.1001042717195_dp,.0312430310265_dp,-.0902115736337_dp,2*0, &
    .0028555641886_dp,-.0046311799028_dp,-.0017842345545_dp,.0115713131945_dp,-.0027994937483_dp,-.0041468681096_dp,&
      .0002976072738_dp,3.57329958e-5_dp,.0002714002246_dp,.0004203777371_dp,-.0259378586114_dp,.0355884240251_dp,&
      .0130856352753_dp,-.0100296168535_dp,-.0005215712257_dp,.0018755653702_dp,-.0269854382625_dp,-.0493751817938_dp,&
      .0186604702236_dp,.0345674512053_dp,-.003087705839_dp,.0004124060407_dp,2*0, &
    .0001049489912_dp,-.0001898287445_dp,.0006673818043_dp,2.07498088e-5_dp,7.68364527e-5_dp,-.0009778870337_dp,&
      1.58264555e-5_dp,6.8005162e-6_dp,4.45291458e-5_dp,-.0003047918516_dp,.0001495514389_dp,-.0010495916207_dp,&
      -.0004762103304_dp,.0010987707552_dp,4.67896025e-5_dp,-.0001927185965_dp,-4.56549128e-5_dp,.0102966308578_dp,&
      8.59997269e-5_dp,-.0067212113525_dp,-6.62932764e-5_dp,-5.66767977e-5_dp,2*0, &
    1.09749946e-5_dp,-8.8154158e-6_dp,-5.45650893e-5_dp,.0002074360695_dp,-3.6296111e-5_dp,-4.20870103e-5_dp,&
      2.577761e-7_dp,1.2551728e-6_dp,-2.673582e-6_dp,2.24433692e-5_dp,2.84097666e-5_dp,-7.66086563e-5_dp,2.3687088e-5_dp,&
      3.10847677e-5_dp,2.075832e-7_dp,3.97745292e-5_dp,-2.5247837e-6_dp,.0001514645365_dp,-3.34028006e-5_dp,&
      -3.99691165e-5_dp,2.5406688e-5_dp,4.6338652e-6_dp,2*0, &
    1.024969e-6_dp,-9.55126e-8_dp,1.18040994e-5_dp,-1.16224868e-5_dp,2.7966305e-6_dp,-2.28174009e-5_dp,-8.51347e-8_dp,&
      2.268818e-7_dp,5.084651e-7_dp,-7.5373751e-6_dp,4.1006123e-6_dp,-6.5439316e-6_dp,-4.5171142e-6_dp,1.98961158e-5_dp,&
      1.13796e-6_dp,-6.450239e-6_dp,8.248027e-7_dp,1.80013009e-5_dp,-8.999107e-7_dp,-2.71775199e-5_dp,-5.345541e-7_dp,&
      1.2759206e-6_dp,2*0, &
    8.33988e-8_dp,8.37365e-8_dp,-1.3810574e-6_dp,5.5295662e-6_dp,-7.679073e-7_dp,-3.38056e-7_dp,-1.67994e-8_dp,&
      4.03938e-8_dp,-7.85372e-8_dp,7.181435e-7_dp,4.891788e-7_dp,-5.995328e-7_dp,8.335942e-7_dp,-4.101999e-7_dp,&
      -3.98883e-8_dp,1.0437198e-6_dp,2.725835e-7_dp,2.3294546e-6_dp,-4.602492e-7_dp,2.1728954e-6_dp,1.545393e-7_dp,&
      -4.380082e-7_dp,2*0, &
    5.501e-9_dp,2.18867e-8_dp,2.762862e-7_dp,-4.635443e-7_dp,7.94291e-8_dp,-5.752174e-7_dp,-2.2239e-9_dp,7.1092e-9_dp,&
      1.5554e-8_dp,-1.904773e-7_dp,4.87906e-8_dp,-5.57833e-8_dp,-9.21862e-8_dp,4.875977e-7_dp,1.96704e-8_dp,&
      -1.801184e-7_dp,5.00889e-8_dp,3.179592e-7_dp,3.75976e-8_dp,-9.839192e-7_dp,-1.27149e-8_dp,1.261744e-7_dp,2*0, &
    2.19e-10_dp,4.3011e-9_dp,-3.65819e-8_dp,1.491518e-7_dp,-1.87062e-8_dp,1.9275e-9_dp,-2.516e-10_dp,1.2398e-9_dp,&
      -1.3992e-9_dp,2.02227e-8_dp,3.8523e-9_dp,-4.9755e-9_dp,2.10621e-8_dp,-2.44805e-8_dp,-1.9849e-9_dp,2.75299e-8_dp,&
      6.9385e-9_dp,4.50058e-8_dp,-4.5911e-9_dp,1.165468e-7_dp,-9.6e-12_dp,-2.1809e-8_dp,2*0, &
    -9.7e-12_dp,7.695e-10_dp,6.8193e-9_dp,-1.42525e-8_dp,2.0786e-9_dp,-1.46271e-8_dp,-2.61e-11_dp,2.146e-10_dp,&
      4.782e-10_dp,-4.8253e-9_dp,1.765e-10_dp,-3.8e-10_dp,-2.4777e-9_dp,1.25948e-8_dp,4.187e-10_dp,-4.7618e-9_dp,&
      7.677e-10_dp,6.5396e-9_dp,1.4688e-9_dp,-3.14831e-8_dp,-1.88e-11_dp,4.3226e-9_dp,2*0, &
    -3.2e-12_dp,1.32e-10_dp,-9.553e-10_dp,3.9359e-9_dp,-4.732e-10_dp,2.031e-10_dp,-2.5e-12_dp,3.69e-11_dp,&
      -2.67e-11_dp,5.418e-10_dp,-1.27e-11_dp,-1.45e-11_dp,5.1e-10_dp,-8.054e-10_dp,-5.48e-11_dp,7.167e-10_dp,&
      6.49e-11_dp,9.692e-10_dp,-1.024e-10_dp,4.0613e-9_dp,-2.14e-11_dp,-5.871e-10_dp,2*0, &
    -4e-13_dp,2.22e-11_dp,1.718e-10_dp,-3.976e-10_dp,5.36e-11_dp,-3.718e-10_dp,-2e-13_dp,6.3e-12_dp,1.31e-11_dp,&
      -1.223e-10_dp,-5e-12_dp,3e-12_dp,-6.67e-11_dp,3.255e-10_dp,1.09e-11_dp,-1.233e-10_dp,2.9e-12_dp,1.459e-10_dp,&
      3.42e-11_dp,-9.158e-10_dp,2.9e-12_dp,1.011e-10_dp,2*0, &
    0,3.7e-12_dp,-2.47e-11_dp,1.022e-10_dp,-1.2e-11_dp,7.3e-12_dp,0,1.1e-12_dp,-6e-13_dp,1.42e-11_dp,-9e-13_dp,&
      1.1e-12_dp,1.27e-11_dp,-2.29e-11_dp,-1.3e-12_dp,1.85e-11_dp,-3e-13_dp,2.22e-11_dp,-3.4e-12_dp,1.212e-10_dp,&
      -5e-13_dp,-1.11e-11_dp,2*0, &
    0,6e-13_dp,4.4e-12_dp,-1.06e-11_dp,1.4e-12_dp,-9.5e-12_dp,0,2e-13_dp,3e-13_dp,-3.1e-12_dp,-1e-13_dp,3e-13_dp,&
      -1.7e-12_dp,8.4e-12_dp,3e-13_dp,-3.2e-12_dp,-1e-13_dp,3.4e-12_dp,8e-13_dp,-2.51e-11_dp,1e-13_dp,1.9e-12_dp,2*0, &
    0,1e-13_dp,-6e-13_dp,2.6e-12_dp,-3e-13_dp,2e-13_dp,0,0,0,4e-13_dp,0,1e-13_dp,3e-13_dp,-6e-13_dp,0,5e-13_dp,&
      0,5e-13_dp,-1e-13_dp,3.4e-12_dp,0,-1e-13_dp,2*0, &
    .0012202423584_dp,-.0025770200837_dp,.0011782652075_dp,-.0022960183646_dp,-.0021763435104_dp,.0038082871271_dp,&
      -.0010262601751_dp,.0025583564298_dp,.002531368794_dp,.0011028126986_dp,.0011103473684_dp,-.0028034933799_dp,&
      .0021439511488_dp,-.003230484297_dp,.0003081606255_dp,.0022414861813_dp,-.0017818828295_dp,.0017542801602_dp,&
      .0031239793406_dp,.0016358093953_dp,-.0009145426681_dp,.0020624323216_dp,2*0, &
    .0010329118326_dp,-.0028475346386_dp,.0005844897627_dp,-.0019443901281_dp,-.0011969934687_dp,.0034155369654_dp,&
      .0003746389598_dp,.0014129774023_dp,.000804218242_dp,.000670591374_dp,.0037298057106_dp,-.0066959057789_dp,&
      -.0005512400334_dp,-.0005601919277_dp,.000366609664_dp,.0009054214133_dp,.0045522142381_dp,.0031297047041_dp,&
      -.0021117991102_dp,.0001802348948_dp,.0006556308065_dp,.0005447256641_dp,2*0, &
    -3.0561309e-6_dp,-.0005119186868_dp,4.32596438e-5_dp,-.0003500146446_dp,-.0001818092326_dp,.000892983114_dp,&
      -1.7309251e-6_dp,.000308724259_dp,3.85707911e-5_dp,.0001720450441_dp,-.000397274076_dp,-.0009596258951_dp,&
      .0002172594019_dp,-.0002970987831_dp,1.0330078e-5_dp,.0001516464439_dp,-.0008123939771_dp,.0002142610961_dp,&
      .0005534912883_dp,.0003167846853_dp,-.0001364720313_dp,.0002533492762_dp,2*0, &
    8.88115e-7_dp,-6.78492972e-5_dp,1.58035428e-5_dp,-9.32143064e-5_dp,-1.27235263e-5_dp,.0001596747517_dp,&
      -1.953458e-7_dp,6.14971195e-5_dp,7.347827e-6_dp,3.49051927e-5_dp,6.22096305e-5_dp,-.0001693583846_dp,&
      -1.5580362e-5_dp,-4.60504308e-5_dp,4.2737887e-6_dp,2.74022991e-5_dp,8.7308983e-5_dp,7.50604162e-5_dp,&
      -5.34514455e-5_dp,2.31748303e-5_dp,1.37303815e-5_dp,6.14053284e-5_dp,2*0, &
    1.292899e-7_dp,-1.16438278e-5_dp,1.2824228e-6_dp,-1.64043218e-5_dp,-2.5561929e-6_dp,2.89021801e-5_dp,-1.62922e-8_dp,&
      1.16600517e-5_dp,1.2610782e-6_dp,7.0468678e-6_dp,9.95662e-8_dp,-2.71769808e-5_dp,1.5236102e-6_dp,-9.4963526e-6_dp,&
      6.691674e-7_dp,5.1418905e-6_dp,1.174493e-7_dp,4.7557063e-6_dp,8.717285e-7_dp,1.04859669e-5_dp,7.1725e-9_dp,&
      1.27910984e-5_dp,2*0, &
    3.20684e-8_dp,-2.0038517e-6_dp,3.057642e-7_dp,-3.0302556e-6_dp,-4.148765e-7_dp,5.0948165e-6_dp,-1.0047e-9_dp,&
      2.1439946e-6_dp,2.249548e-7_dp,1.2966174e-6_dp,1.83081e-8_dp,-4.5466379e-6_dp,2.251622e-7_dp,-1.7502174e-6_dp,&
      1.181984e-7_dp,9.118104e-7_dp,1.40913e-8_dp,-2.9559e-9_dp,1.625245e-7_dp,2.4906364e-6_dp,-1.30575e-8_dp,&
      2.4784849e-6_dp,2*0, &
    6.9862e-9_dp,-3.452757e-7_dp,4.36306e-8_dp,-5.237104e-7_dp,-7.79081e-8_dp,9.13229e-7_dp,-4.29e-11_dp,&
      3.860593e-7_dp,3.78838e-8_dp,2.476725e-7_dp,4.9039e-9_dp,-7.694291e-7_dp,4.1992e-8_dp,-3.279281e-7_dp,&
      1.96237e-8_dp,1.685514e-7_dp,1.1838e-9_dp,-1.030368e-7_dp,2.64093e-8_dp,5.238967e-7_dp,9.39e-11_dp,4.642122e-7_dp,&
      2*0, &
    1.3911e-9_dp,-5.95227e-8_dp,9.4597e-9_dp,-9.66415e-8_dp,-1.25809e-8_dp,1.588769e-7_dp,-2.8e-12_dp,6.84641e-8_dp,&
      6.6697e-9_dp,4.38553e-8_dp,1.2794e-9_dp,-1.308698e-7_dp,6.4439e-9_dp,-5.78912e-8_dp,3.5344e-9_dp,2.9104e-8_dp,&
      1.052e-10_dp,-3.15432e-8_dp,4.5936e-9_dp,1.006144e-7_dp,-1.517e-10_dp,8.48539e-8_dp,2*0, &
    2.608e-10_dp,-1.02625e-8_dp,1.3352e-9_dp,-1.63421e-8_dp,-2.3443e-9_dp,2.83223e-8_dp,-9e-13_dp,1.20009e-8_dp,&
      1.1192e-9_dp,8.1609e-9_dp,2.946e-10_dp,-2.23202e-8_dp,1.2391e-9_dp,-1.06847e-8_dp,5.888e-10_dp,5.3351e-9_dp,&
      2.89e-11_dp,-7.3597e-9_dp,7.2e-10_dp,1.95691e-8_dp,6.3e-12_dp,1.51342e-8_dp,2*0, &
    4.7e-11_dp,-1.7693e-9_dp,2.889e-10_dp,-3.0208e-9_dp,-3.769e-10_dp,4.8834e-9_dp,-3e-13_dp,2.0842e-9_dp,&
      1.971e-10_dp,1.4164e-9_dp,6.09e-11_dp,-3.8131e-9_dp,1.911e-10_dp,-1.8453e-9_dp,1.056e-10_dp,9.058e-10_dp,&
      1.03e-11_dp,-1.5424e-9_dp,1.289e-10_dp,3.4927e-9_dp,-1.1e-12_dp,2.7048e-9_dp,2*0, &
    8.3e-12_dp,-3.05e-10_dp,4.02e-11_dp,-5.031e-10_dp,-7.01e-11_dp,8.671e-10_dp,-1e-13_dp,3.592e-10_dp,3.31e-11_dp,&
      2.594e-10_dp,1.16e-11_dp,-6.521e-10_dp,3.72e-11_dp,-3.383e-10_dp,1.75e-11_dp,1.651e-10_dp,2.9e-12_dp,&
      -3.054e-10_dp,2.08e-11_dp,6.645e-10_dp,-1e-13_dp,4.688e-10_dp,2*0, &
    1.4e-12_dp,-5.26e-11_dp,8.7e-12_dp,-9.3e-11_dp,-1.13e-11_dp,1.486e-10_dp,0,6.15e-11_dp,5.8e-12_dp,4.45e-11_dp,&
      2.1e-12_dp,-1.116e-10_dp,5.7e-12_dp,-5.76e-11_dp,3.1e-12_dp,2.77e-11_dp,7e-13_dp,-5.84e-11_dp,3.8e-12_dp,&
      1.139e-10_dp,0,8.26e-11_dp,2*0, &
    2e-13_dp,-9.1e-12_dp,1.2e-12_dp,-1.53e-11_dp,-2.1e-12_dp,2.63e-11_dp,0,1.05e-11_dp,1e-12_dp,8.1e-12_dp,4e-13_dp,&
      -1.91e-11_dp,1.1e-12_dp,-1.05e-11_dp,5e-13_dp,5e-12_dp,1e-13_dp,-1.09e-11_dp,6e-13_dp,2.15e-11_dp,0,1.41e-11_dp,&
      2*0, &
    0,-1.6e-12_dp,3e-13_dp,-2.8e-12_dp,-3e-13_dp,4.5e-12_dp,0,1.8e-12_dp,2e-13_dp,1.4e-12_dp,1e-13_dp,-3.3e-12_dp,&
      2e-13_dp,-1.8e-12_dp,1e-13_dp,8e-13_dp,0,-2e-12_dp,1e-13_dp,3.6e-12_dp,0,2.5e-12_dp,2*0, &
    .000811894707_dp,-.0017156434448_dp,.0007890731308_dp,-.0015363303235_dp,-.0014552811951_dp,.00254061915_dp,&
      -.0006773904958_dp,.0016754095246_dp,.0016906173427_dp,.0007337643866_dp,.0007360489603_dp,-.001855085399_dp,&
      .0014319917034_dp,-.0021546899521_dp,.0002038580577_dp,.0014942627197_dp,-.0011841402873_dp,.0011612921063_dp,&
      .0020816305441_dp,.0010878342205_dp,-.0006043026604_dp,.001359186625_dp,2*0, &
    .0006855554676_dp,-.0018937184634_dp,.0003913811009_dp,-.0013001391517_dp,-.000802051727_dp,.0022781101151_dp,&
      .0002485805091_dp,.0009125430289_dp,.0005383569168_dp,.0004448248353_dp,.0024833188008_dp,-.0044482877023_dp,&
      -.0003655208559_dp,-.0003735922407_dp,.0002455139415_dp,.0006027802391_dp,.0030238404691_dp,.0020760105956_dp,&
      -.0013991673951_dp,.0001156165512_dp,.0004348583593_dp,.0003526268566_dp,2*0, &
    -2.6462936e-6_dp,-.0003394923986_dp,2.90756319e-5_dp,-.000233658034_dp,-.0001215398869_dp,.0005949910806_dp,&
      -1.2096023e-6_dp,.0001967449074_dp,2.57587727e-5_dp,.0001139862017_dp,-.0002647768263_dp,-.0006367023326_dp,&
      .0001449203579_dp,-.000197792546_dp,7.042274e-6_dp,.0001005415041_dp,-.0005382625359_dp,.0001395626932_dp,&
      .0003667925795_dp,.000209413964_dp,-9.04042802e-5_dp,.0001648006966_dp,2*0, &
    5.309412e-7_dp,-4.47324101e-5_dp,1.05755631e-5_dp,-6.21598772e-5_dp,-8.4814553e-6_dp,.0001060254296_dp,&
      -1.364051e-7_dp,3.86792319e-5_dp,4.9260321e-6_dp,2.29486237e-5_dp,4.14756947e-5_dp,-.0001123574072_dp,&
      -1.0396371e-5_dp,-3.04822758e-5_dp,2.8871904e-6_dp,1.80263722e-5_dp,5.79775498e-5_dp,4.91184105e-5_dp,&
      -3.54497735e-5_dp,1.49667881e-5_dp,9.0987597e-6_dp,3.95411427e-5_dp,2*0, &
    7.42642e-8_dp,-7.6572594e-6_dp,8.488566e-7_dp,-1.08865266e-5_dp,-1.7150814e-6_dp,1.91462108e-5_dp,-1.135e-8_dp,&
      7.2371758e-6_dp,8.446689e-7_dp,4.6136261e-6_dp,4.33922e-8_dp,-1.79308887e-5_dp,1.0301821e-6_dp,-6.2971577e-6_dp,&
      4.502371e-7_dp,3.3684133e-6_dp,7.09094e-8_dp,2.885706e-6_dp,5.882942e-7_dp,6.9245334e-6_dp,5.093e-9_dp,&
      8.1457384e-6_dp,2*0, &
    1.95451e-8_dp,-1.3147412e-6_dp,2.055281e-7_dp,-2.0075412e-6_dp,-2.774476e-7_dp,3.3632797e-6_dp,-6.945e-10_dp,&
      1.3128406e-6_dp,1.507991e-7_dp,8.419622e-7_dp,8.0327e-9_dp,-2.9900504e-6_dp,1.513101e-7_dp,-1.1565959e-6_dp,&
      7.95748e-8_dp,5.931057e-7_dp,7.779e-9_dp,-5.3131e-8_dp,1.099811e-7_dp,1.6378978e-6_dp,-9.1283e-9_dp,&
      1.5598203e-6_dp,2*0, &
    4.3721e-9_dp,-2.260451e-7_dp,2.90606e-8_dp,-3.451805e-7_dp,-5.22713e-8_dp,6.015474e-7_dp,-2.86e-11_dp,&
      2.33117e-7_dp,2.53513e-8_dp,1.602585e-7_dp,2.5653e-9_dp,-5.047073e-7_dp,2.8301e-8_dp,-2.163461e-7_dp,1.3186e-8_dp,&
      1.092994e-7_dp,4.459e-10_dp,-7.65874e-8_dp,1.78323e-8_dp,3.427914e-7_dp,6.76e-11_dp,2.887984e-7_dp,2*0, &
    8.814e-10_dp,-3.8887e-8_dp,6.3639e-9_dp,-6.36483e-8_dp,-8.4114e-9_dp,1.042569e-7_dp,-1.7e-12_dp,4.07449e-8_dp,&
      4.4645e-9_dp,2.81377e-8_dp,7.386e-10_dp,-8.56513e-8_dp,4.3211e-9_dp,-3.80133e-8_dp,2.3782e-9_dp,1.87239e-8_dp,&
      3.6e-12_dp,-2.21098e-8_dp,3.1024e-9_dp,6.53344e-8_dp,-1.059e-10_dp,5.21767e-8_dp,2*0, &
    1.661e-10_dp,-6.6911e-9_dp,8.897e-10_dp,-1.06978e-8_dp,-1.572e-9_dp,1.85495e-8_dp,-6e-13_dp,7.0343e-9_dp,&
      7.477e-10_dp,5.2207e-9_dp,1.779e-10_dp,-1.4578e-8_dp,8.344e-10_dp,-7.0069e-9_dp,3.955e-10_dp,3.4249e-9_dp,&
      7.4e-12_dp,-5.0313e-9_dp,4.845e-10_dp,1.26567e-8_dp,4.4e-12_dp,9.1854e-9_dp,2*0, &
    3e-11_dp,-1.1513e-9_dp,1.944e-10_dp,-1.9779e-9_dp,-2.518e-10_dp,3.1855e-9_dp,-2e-13_dp,1.2023e-9_dp,1.317e-10_dp,&
      8.982e-10_dp,3.75e-11_dp,-2.4857e-9_dp,1.281e-10_dp,-1.2036e-9_dp,7.1e-11_dp,5.764e-10_dp,4.9e-12_dp,&
      -1.0377e-9_dp,8.69e-11_dp,2.2379e-9_dp,-7e-13_dp,1.6235e-9_dp,2*0 /
  data terms(:, 1863:1902) / &
    5.3e-12_dp,-1.981e-10_dp,2.68e-11_dp,-3.271e-10_dp,-4.7e-11_dp,5.646e-10_dp,0,2.038e-10_dp,2.21e-11_dp,&
      1.641e-10_dp,7.2e-12_dp,-4.243e-10_dp,2.51e-11_dp,-2.205e-10_dp,1.17e-11_dp,1.049e-10_dp,1.6e-12_dp,-2.029e-10_dp,&
      1.39e-11_dp,4.248e-10_dp,0,2.772e-10_dp,2*0, &
    9e-13_dp,-3.41e-11_dp,5.9e-12_dp,-6.05e-11_dp,-7.5e-12_dp,9.64e-11_dp,0,3.43e-11_dp,3.9e-12_dp,2.79e-11_dp,&
      1.3e-12_dp,-7.25e-11_dp,3.8e-12_dp,-3.73e-11_dp,2.1e-12_dp,1.75e-11_dp,4e-13_dp,-3.84e-11_dp,2.6e-12_dp,&
      7.2e-11_dp,0,4.83e-11_dp,2*0, &
    2e-13_dp,-5.9e-12_dp,8e-13_dp,-9.9e-12_dp,-1.4e-12_dp,1.7e-11_dp,0,5.7e-12_dp,7e-13_dp,5e-12_dp,2e-13_dp,&
      -1.24e-11_dp,8e-13_dp,-6.8e-12_dp,3e-13_dp,3.2e-12_dp,1e-13_dp,-7.1e-12_dp,4e-13_dp,1.36e-11_dp,0,8.1e-12_dp,&
      2*0, &
    0,-1e-12_dp,2e-13_dp,-1.8e-12_dp,-2e-13_dp,2.9e-12_dp,0,1e-12_dp,1e-13_dp,9e-13_dp,0,-2.1e-12_dp,1e-13_dp,&
      -1.1e-12_dp,1e-13_dp,5e-13_dp,0,-1.3e-12_dp,1e-13_dp,2.2e-12_dp,0,1.4e-12_dp,2*0, &
    .0004020694579_dp,-.0008506624389_dp,.0003959527724_dp,-.0007696235569_dp,-.0007280577667_dp,.0012650753578_dp,&
      -.0003300026603_dp,.0008027718136_dp,.0008437356221_dp,.0003634085918_dp,.0003617296325_dp,-.0009083200322_dp,&
      .0007147850899_dp,-.0010724678963_dp,9.97728184e-5_dp,.0007429596276_dp,-.0005850508392_dp,.0005691252638_dp,&
      .0010340937392_dp,.0005382163073_dp,-.0002950608207_dp,.0006600270083_dp,2*0, &
    .0003377637814_dp,-.0009368914471_dp,.0001963211147_dp,-.0006503583804_dp,-.0004028727307_dp,.0011338158893_dp,&
      .0001224249222_dp,.0004241818338_dp,.0002698912592_dp,.0002189214418_dp,.0012315483963_dp,-.0021960396124_dp,&
      -.0001798043505_dp,-.0001858460095_dp,.0001231988514_dp,.0002988556917_dp,.0014925823269_dp,.0010217201886_dp,&
      -.0006870302859_dp,5.29065574e-5_dp,.0002139983353_dp,.000164802556_dp,2*0, &
    -1.9473006e-6_dp,-.0001669763815_dp,1.46843194e-5_dp,-.0001164798348_dp,-6.0753662e-5_dp,.0002954913753_dp,&
      -6.573924e-7_dp,8.87346305e-5_dp,1.28389425e-5_dp,5.59589028e-5_dp,-.0001316253508_dp,-.0003134680346_dp,&
      7.21386389e-5_dp,-9.80615952e-5_dp,3.6559461e-6_dp,4.94202206e-5_dp,-.0002643186627_dp,6.60710774e-5_dp,&
      .0001801708535_dp,.0001023458494_dp,-4.43734874e-5_dp,7.78443393e-5_dp,2*0, &
    1.987562e-7_dp,-2.17295974e-5_dp,5.2961983e-6_dp,-3.09196084e-5_dp,-4.2114908e-6_dp,5.22825905e-5_dp,-7.40094e-8_dp,&
      1.69131913e-5_dp,2.4737353e-6_dp,1.10859327e-5_dp,2.06202495e-5_dp,-5.53017802e-5_dp,-5.1812535e-6_dp,&
      -1.49329938e-5_dp,1.4732485e-6_dp,8.7165061e-6_dp,2.85967147e-5_dp,2.34920593e-5_dp,-1.74433097e-5_dp,&
      6.9558971e-6_dp,4.4692869e-6_dp,1.82650909e-5_dp,2*0, &
    2.41347e-8_dp,-3.6994915e-6_dp,4.153071e-7_dp,-5.3615986e-6_dp,-8.627702e-7_dp,9.3950968e-6_dp,-6.1273e-9_dp,&
      3.0635684e-6_dp,4.232364e-7_dp,2.2090458e-6_dp,-3.1804e-9_dp,-8.7238227e-6_dp,5.26473e-7_dp,-3.0963037e-6_dp,&
      2.278526e-7_dp,1.6142996e-6_dp,2.70163e-8_dp,1.1474183e-6_dp,2.994935e-7_dp,3.3770835e-6_dp,2.862e-9_dp,&
      3.6690964e-6_dp,2*0, &
    7.715e-9_dp,-6.320383e-7_dp,1.037715e-7_dp,-9.851868e-7_dp,-1.385911e-7_dp,1.6383433e-6_dp,-3.686e-10_dp,&
      5.36868e-7_dp,7.56631e-8_dp,3.96046e-7_dp,-5.417e-10_dp,-1.4446692e-6_dp,7.63721e-8_dp,-5.646166e-7_dp,&
      4.03094e-8_dp,2.799169e-7_dp,2.0717e-9_dp,-7.79276e-8_dp,5.62886e-8_dp,7.918535e-7_dp,-4.9652e-9_dp,6.833727e-7_dp,&
      2*0, &
    1.8557e-9_dp,-1.081552e-7_dp,1.43962e-8_dp,-1.675827e-7_dp,-2.62784e-8_dp,2.916928e-7_dp,-1.39e-11_dp,9.1844e-8_dp,&
      1.26701e-8_dp,7.48067e-8_dp,4.996e-10_dp,-2.425072e-7_dp,1.43659e-8_dp,-1.052483e-7_dp,6.6522e-9_dp,5.12384e-8_dp,&
      -1.588e-10_dp,-4.60011e-8_dp,9.0862e-9_dp,1.639596e-7_dp,3.9e-11_dp,1.230353e-7_dp,2*0, &
    3.859e-10_dp,-1.85217e-8_dp,3.2171e-9_dp,-3.08519e-8_dp,-4.1969e-9_dp,5.01501e-8_dp,-7e-13_dp,1.54138e-8_dp,&
      2.2318e-9_dp,1.28884e-8_dp,2.39e-10_dp,-4.09549e-8_dp,2.1708e-9_dp,-1.83093e-8_dp,1.203e-9_dp,8.6239e-9_dp,&
      -7.21e-11_dp,-1.20713e-8_dp,1.5814e-9_dp,3.07405e-8_dp,-5.74e-11_dp,2.15865e-8_dp,2*0, &
    7.36e-11_dp,-3.1729e-9_dp,4.41e-10_dp,-5.1188e-9_dp,-7.889e-10_dp,8.8862e-9_dp,-3e-13_dp,2.5446e-9_dp,&
      3.722e-10_dp,2.3759e-9_dp,6.73e-11_dp,-6.9395e-9_dp,4.228e-10_dp,-3.3657e-9_dp,1.993e-10_dp,1.57e-9_dp,&
      -9.5e-12_dp,-2.6247e-9_dp,2.451e-10_dp,5.9036e-9_dp,2.5e-12_dp,3.6729e-9_dp,2*0, &
    1.33e-11_dp,-5.436e-10_dp,9.83e-11_dp,-9.47e-10_dp,-1.254e-10_dp,1.5128e-9_dp,-1e-13_dp,4.138e-10_dp,6.56e-11_dp,&
      4.007e-10_dp,1.51e-11_dp,-1.1783e-9_dp,6.42e-11_dp,-5.714e-10_dp,3.59e-11_dp,2.59e-10_dp,2e-13_dp,-5.248e-10_dp,&
      4.41e-11_dp,1.0222e-9_dp,-4e-13_dp,6.301e-10_dp,2*0, &
    2.3e-12_dp,-9.31e-11_dp,1.33e-11_dp,-1.543e-10_dp,-2.35e-11_dp,2.672e-10_dp,0,6.63e-11_dp,1.1e-11_dp,7.28e-11_dp,&
      3e-12_dp,-2.003e-10_dp,1.27e-11_dp,-1.045e-10_dp,5.9e-12_dp,4.7e-11_dp,4e-13_dp,-1.001e-10_dp,7e-12_dp,&
      1.931e-10_dp,0,1.031e-10_dp,2*0, &
    4e-13_dp,-1.6e-11_dp,3e-12_dp,-2.86e-11_dp,-3.7e-12_dp,4.52e-11_dp,0,1.05e-11_dp,1.9e-12_dp,1.21e-11_dp,&
      5e-13_dp,-3.41e-11_dp,1.9e-12_dp,-1.75e-11_dp,1.1e-12_dp,7.7e-12_dp,1e-13_dp,-1.85e-11_dp,1.3e-12_dp,3.19e-11_dp,&
      0,1.74e-11_dp,2*0, &
    1e-13_dp,-2.7e-12_dp,4e-13_dp,-4.6e-12_dp,-7e-13_dp,8e-12_dp,0,1.6e-12_dp,3e-13_dp,2.2e-12_dp,1e-13_dp,&
      -5.8e-12_dp,4e-13_dp,-3.2e-12_dp,2e-13_dp,1.4e-12_dp,0,-3.4e-12_dp,2e-13_dp,6e-12_dp,0,2.8e-12_dp,2*0, &
    0,-5e-13_dp,1e-13_dp,-9e-13_dp,-1e-13_dp,1.3e-12_dp,0,2e-13_dp,1e-13_dp,4e-13_dp,0,-1e-12_dp,1e-13_dp,&
      -5e-13_dp,0,2e-13_dp,0,-6e-13_dp,0,1e-12_dp,0,5e-13_dp,2*0, &
    .0001413329583_dp,-.0002997657879_dp,.0001428521417_dp,-.0002767627952_dp,-.0002611616496_dp,.0004496311096_dp,&
      -.0001122185551_dp,.0002634875937_dp,.0003012483976_dp,.0001278024735_dp,.0001251711954_dp,-.0003119873143_dp,&
      .0002552964995_dp,-.0003809027215_dp,3.42520756e-5_dp,.0002633158085_dp,-.0002048218249_dp,.0001958828123_dp,&
      .0003659072457_dp,.0001889154034_dp,-.0001008101502_dp,.0002229961004_dp,2*0, &
    .0001174769234_dp,-.0003286704124_dp,7.07459391e-5_dp,-.0002331737822_dp,-.0001455907811_dp,.0004025357968_dp,&
      4.2579829e-5_dp,.0001298331186_dp,9.71543461e-5_dp,7.60007839e-5_dp,.0004342122226_dp,-.000767233036_dp,&
      -6.24225731e-5_dp,-6.5860407e-5_dp,4.4451692e-5_dp,.0001052775749_dp,.0005214312375_dp,.0003547462995_dp,&
      -.0002375376032_dp,1.55438436e-5_dp,7.4311607e-5_dp,5.1144144e-5_dp,2*0, &
    -1.1540892e-6_dp,-5.78611577e-5_dp,5.3486401e-6_dp,-4.14626467e-5_dp,-2.17336259e-5_dp,.000104442625_dp,&
      -2.718423e-7_dp,2.51629916e-5_dp,4.5529405e-6_dp,1.93268057e-5_dp,-4.66830702e-5_dp,-.0001088521733_dp,&
      2.56193289e-5_dp,-3.45374879e-5_dp,1.4001711e-6_dp,1.70998606e-5_dp,-9.14035144e-5_dp,2.10690192e-5_dp,&
      6.2321387e-5_dp,3.50386854e-5_dp,-1.53264244e-5_dp,2.4766229e-5_dp,2*0, &
    2.01866e-8_dp,-7.3321414e-6_dp,1.9000551e-6_dp,-1.09591228e-5_dp,-1.4822212e-6_dp,1.8212638e-5_dp,-3.04969e-8_dp,&
      4.3975962e-6_dp,8.893512e-7_dp,3.701001e-6_dp,7.2988825e-6_dp,-1.91865658e-5_dp,-1.8475192e-6_dp,-5.1308055e-6_dp,&
      5.475546e-7_dp,2.9128834e-6_dp,9.9713312e-6_dp,7.6728523e-6_dp,-6.0571581e-6_dp,2.1269025e-6_dp,1.5460493e-6_dp,&
      5.5123259e-6_dp,2*0, &
    -1.3736e-9_dp,-1.2333875e-6_dp,1.416368e-7_dp,-1.8622983e-6_dp,-3.113512e-7_dp,3.2395751e-6_dp,-2.4981e-9_dp,&
      7.191846e-7_dp,1.512941e-7_dp,7.234833e-7_dp,-2.04735e-8_dp,-2.95327e-6_dp,1.961009e-7_dp,-1.0719228e-6_dp,&
      8.3299e-8_dp,5.290312e-7_dp,2.79e-9_dp,2.053894e-7_dp,1.107201e-7_dp,1.1515477e-6_dp,1.2647e-9_dp,1.0386019e-6_dp,&
      2*0, &
    1.1346e-9_dp,-2.083755e-7_dp,3.77183e-8_dp,-3.396694e-7_dp,-4.92553e-8_dp,5.56304e-7_dp,-1.448e-10_dp,1.1124e-7_dp,&
      2.70894e-8_dp,1.246045e-7_dp,-3.7871e-9_dp,-4.816877e-7_dp,2.77611e-8_dp,-1.925453e-7_dp,1.47524e-8_dp,&
      8.85908e-8_dp,-7.382e-10_dp,-6.35121e-8_dp,2.10132e-8_dp,2.650652e-7_dp,-2.0569e-9_dp,1.791017e-7_dp,2*0, &
    3.957e-10_dp,-3.52778e-8_dp,5.0295e-9_dp,-5.6483e-8_dp,-9.4517e-9_dp,9.80859e-8_dp,-4.4e-12_dp,1.62272e-8_dp,&
      4.4943e-9_dp,2.31252e-8_dp,-4.508e-10_dp,-7.98652e-8_dp,5.2769e-9_dp,-3.56302e-8_dp,2.4132e-9_dp,1.5967e-8_dp,&
      -3.665e-10_dp,-2.17825e-8_dp,3.3625e-9_dp,5.36256e-8_dp,1.8e-11_dp,2.95981e-8_dp,2*0, &
    9.25e-11_dp,-5.9787e-9_dp,1.1703e-9_dp,-1.03644e-8_dp,-1.4849e-9_dp,1.65729e-8_dp,0,2.1946e-9_dp,7.912e-10_dp,&
      3.8046e-9_dp,-2.17e-11_dp,-1.33401e-8_dp,7.808e-10_dp,-6.0665e-9_dp,4.383e-10_dp,2.5743e-9_dp,-8.6e-11_dp,&
      -5.0154e-9_dp,5.854e-10_dp,9.6881e-9_dp,-2.36e-11_dp,4.6972e-9_dp,2*0, &
    1.84e-11_dp,-1.0138e-9_dp,1.539e-10_dp,-1.6717e-9_dp,-2.822e-10_dp,2.9105e-9_dp,-1e-13_dp,2.628e-10_dp,&
      1.306e-10_dp,6.904e-10_dp,5.8e-12_dp,-2.2374e-9_dp,1.546e-10_dp,-1.1087e-9_dp,7.2e-11_dp,4.634e-10_dp,&
      -1.43e-11_dp,-1.0125e-9_dp,8.94e-11_dp,1.8238e-9_dp,1.1e-12_dp,6.986e-10_dp,2*0, &
    3.3e-12_dp,-1.719e-10_dp,3.57e-11_dp,-3.097e-10_dp,-4.41e-11_dp,4.86e-10_dp,0,2.4e-11_dp,2.3e-11_dp,1.104e-10_dp,&
      2.2e-12_dp,-3.762e-10_dp,2.3e-11_dp,-1.834e-10_dp,1.3e-11_dp,7.25e-11_dp,-1.8e-12_dp,-1.915e-10_dp,1.61e-11_dp,&
      2.999e-10_dp,-2e-13_dp,1.045e-10_dp,2*0, &
    6e-13_dp,-2.92e-11_dp,4.6e-12_dp,-4.88e-11_dp,-8.4e-12_dp,8.51e-11_dp,0,3e-13_dp,3.8e-12_dp,1.98e-11_dp,&
      5e-13_dp,-6.34e-11_dp,4.6e-12_dp,-3.34e-11_dp,2.1e-12_dp,1.31e-11_dp,-2e-13_dp,-3.48e-11_dp,2.5e-12_dp,&
      5.61e-11_dp,0,1.34e-11_dp,2*0, &
    1e-13_dp,-4.9e-12_dp,1.1e-12_dp,-9.1e-12_dp,-1.3e-12_dp,1.41e-11_dp,0,-6e-13_dp,7e-13_dp,3.1e-12_dp,1e-13_dp,&
      -1.07e-11_dp,7e-13_dp,-5.4e-12_dp,4e-13_dp,2e-12_dp,0,-6.2e-12_dp,5e-13_dp,8.6e-12_dp,0,1.8e-12_dp,2*0, &
    0,-8e-13_dp,1e-13_dp,-1.4e-12_dp,-2e-13_dp,2.5e-12_dp,0,-2e-13_dp,1e-13_dp,5e-13_dp,0,-1.8e-12_dp,1e-13_dp,&
      -1e-12_dp,1e-13_dp,4e-13_dp,0,-1.1e-12_dp,1e-13_dp,1.6e-12_dp,0,2e-13_dp,2*0, &
    3.15037612e-5_dp,-6.72367519e-5_dp,3.38327057e-5_dp,-6.50750325e-5_dp,-6.1079721e-5_dp,.0001029569575_dp,&
      -2.30374577e-5_dp,4.89266096e-5_dp,6.97380724e-5_dp,2.85548857e-5_dp,2.68121322e-5_dp,-6.5614752e-5_dp,&
      5.91509329e-5_dp,-8.71075443e-5_dp,7.2067088e-6_dp,5.99165872e-5_dp,-4.53296682e-5_dp,4.1451323e-5_dp,&
      8.29908099e-5_dp,4.20381105e-5_dp,-2.09569005e-5_dp,4.50424469e-5_dp,2*0, &
    2.54876857e-5_dp,-7.28977641e-5_dp,1.66805625e-5_dp,-5.44179335e-5_dp,-3.456924e-5_dp,9.18794696e-5_dp,&
      9.2688508e-6_dp,1.88140034e-5_dp,2.28570339e-5_dp,1.64366506e-5_dp,9.7559718e-5_dp,-.0001686061171_dp,&
      -1.35614146e-5_dp,-1.49154877e-5_dp,1.05327726e-5_dp,2.3571893e-5_dp,.0001146939312_dp,7.67848116e-5_dp,&
      -5.09781847e-5_dp,1.8311775e-6_dp,1.61131998e-5_dp,7.8755969e-6_dp,2*0, &
    -5.297597e-7_dp,-1.24260115e-5_dp,1.2794319e-6_dp,-9.5004719e-6_dp,-5.0293093e-6_dp,2.35732138e-5_dp,-8.21988e-8_dp,&
      2.4568662e-6_dp,1.0189944e-6_dp,4.1244808e-6_dp,-1.06872943e-5_dp,-2.3508121e-5_dp,5.8518942e-6_dp,-7.725328e-6_dp,&
      3.70608e-7_dp,3.6546118e-6_dp,-1.96295791e-5_dp,3.5249437e-6_dp,1.33728287e-5_dp,7.3259677e-6_dp,-3.2778697e-6_dp,&
      4.1768742e-6_dp,2*0, &
    -2.64433e-8_dp,-1.461935e-6_dp,4.412024e-7_dp,-2.4860615e-6_dp,-3.255843e-7_dp,3.96321e-6_dp,-9.1467e-9_dp,&
      1.76664e-7_dp,2.048001e-7_dp,7.20025e-7_dp,1.6483984e-6_dp,-4.1283854e-6_dp,-4.289522e-7_dp,-1.0763415e-6_dp,&
      1.37161e-7_dp,5.653652e-7_dp,2.1794491e-6_dp,1.3969444e-6_dp,-1.3145383e-6_dp,3.05687e-7_dp,3.319757e-7_dp,&
      7.580786e-7_dp,2*0, &
    -6.5061e-9_dp,-2.37129e-7_dp,2.84927e-8_dp,-4.01669e-7_dp,-7.24426e-8_dp,6.86385e-7_dp,-7.306e-10_dp,-2.3922e-8_dp,&
      3.41756e-8_dp,1.330229e-7_dp,-1.68438e-8_dp,-5.941262e-7_dp,4.92304e-8_dp,-2.292795e-7_dp,2.00702e-8_dp,&
      9.67639e-8_dp,-3.9316e-9_dp,-6.03243e-8_dp,2.73245e-8_dp,2.386406e-7_dp,4.389e-10_dp,1.018341e-7_dp,2*0, &
    -7.782e-10_dp,-3.86721e-8_dp,8.9242e-9_dp,-7.18562e-8_dp,-1.0984e-8_dp,1.130622e-7_dp,-3.84e-11_dp,-1.47534e-8_dp,&
      6.1142e-9_dp,2.00226e-8_dp,-3.1686e-9_dp,-9.26239e-8_dp,6.5871e-9_dp,-3.95598e-8_dp,3.5526e-9_dp,1.43931e-8_dp,&
      -1.1538e-9_dp,-3.33745e-8_dp,5.29e-9_dp,5.22088e-8_dp,-6.247e-10_dp,8.5574e-9_dp,2*0, &
    -8.61e-11_dp,-6.3208e-9_dp,1.0721e-9_dp,-1.12299e-8_dp,-2.1637e-9_dp,1.93978e-8_dp,-4e-13_dp,-4.5014e-9_dp,&
      9.851e-10_dp,3.485e-9_dp,-5.161e-10_dp,-1.47734e-8_dp,1.2797e-9_dp,-7.1748e-9_dp,5.677e-10_dp,2.4502e-9_dp,&
      -2.898e-10_dp,-7.8076e-9_dp,8.296e-10_dp,9.867e-9_dp,6.8e-12_dp,-3.537e-10_dp,2*0, &
    -9.7e-12_dp,-1.0338e-9_dp,2.757e-10_dp,-2.0424e-9_dp,-3.243e-10_dp,3.1138e-9_dp,1e-13_dp,-1.1241e-9_dp,&
      1.723e-10_dp,4.676e-10_dp,-7.73e-11_dp,-2.3801e-9_dp,1.797e-10_dp,-1.1476e-9_dp,1.039e-10_dp,3.274e-10_dp,&
      -6e-11_dp,-1.517e-9_dp,1.444e-10_dp,1.5764e-9_dp,-7.1e-12_dp,-4.12e-10_dp,2*0, &
    -1.3e-12_dp,-1.69e-10_dp,3.24e-11_dp,-3.024e-10_dp,-6.32e-11_dp,5.323e-10_dp,0,-2.542e-10_dp,2.75e-11_dp,&
      7.86e-11_dp,-1.13e-11_dp,-3.855e-10_dp,3.69e-11_dp,-2.062e-10_dp,1.67e-11_dp,5.59e-11_dp,-1.07e-11_dp,&
      -2.706e-10_dp,2.13e-11_dp,2.76e-10_dp,4e-13_dp,-1.405e-10_dp,2*0 /
  data terms(:, 1903:1942) / &
    -2e-13_dp,-2.76e-11_dp,8.3e-12_dp,-5.64e-11_dp,-9.4e-12_dp,8.35e-11_dp,0,-5.41e-11_dp,4.8e-12_dp,8.9e-12_dp,&
      -1.7e-12_dp,-6.26e-11_dp,5.2e-12_dp,-3.13e-11_dp,3e-12_dp,6.3e-12_dp,-1.7e-12_dp,-4.58e-11_dp,3.9e-12_dp,&
      3.61e-11_dp,0,-3.46e-11_dp,2*0, &
    -1e-13_dp,-4.5e-12_dp,1e-12_dp,-7.9e-12_dp,-1.8e-12_dp,1.42e-11_dp,0,-1.11e-11_dp,8e-13_dp,1.4e-12_dp,-3e-13_dp,&
      -1.02e-11_dp,1.1e-12_dp,-5.7e-12_dp,5e-13_dp,1.1e-12_dp,-3e-13_dp,-7.4e-12_dp,6e-13_dp,6.4e-12_dp,0,-8.2e-12_dp,&
      2*0, &
    0,-7e-13_dp,2e-13_dp,-1.5e-12_dp,-3e-13_dp,2.2e-12_dp,0,-2.2e-12_dp,1e-13_dp,1e-13_dp,-1e-13_dp,-1.7e-12_dp,&
      2e-13_dp,-8e-13_dp,1e-13_dp,1e-13_dp,0,-1.2e-12_dp,1e-13_dp,6e-13_dp,0,-1.7e-12_dp,2*0, &
    2.846053e-6_dp,-6.2716171e-6_dp,3.9520672e-6_dp,-7.4045021e-6_dp,-6.8249492e-6_dp,1.05693807e-5_dp,-1.2469967e-6_dp,&
      2.542811e-7_dp,7.5083603e-6_dp,2.6356026e-6_dp,1.921623e-6_dp,-4.1824165e-6_dp,6.3928075e-6_dp,-8.9186971e-6_dp,&
      4.703184e-7_dp,6.002188e-6_dp,-4.0408053e-6_dp,2.7872551e-6_dp,8.2301863e-6_dp,3.8223998e-6_dp,-1.2585191e-6_dp,&
      2.135184e-6_dp,2*0, &
    1.9737985e-6_dp,-6.4168669e-6_dp,1.8938687e-6_dp,-5.9904703e-6_dp,-4.0455973e-6_dp,9.2621808e-6_dp,7.549894e-7_dp,&
      -2.617335e-6_dp,2.5770712e-6_dp,1.2671646e-6_dp,9.2079295e-6_dp,-1.42481883e-5_dp,-1.118932e-6_dp,-1.4127841e-6_dp,&
      1.2346123e-6_dp,2.1636272e-6_dp,9.8314239e-6_dp,5.9787899e-6_dp,-3.851756e-6_dp,-5.531225e-7_dp,1.2846259e-6_dp,&
      -7.600265e-7_dp,2*0, &
    -1.836423e-7_dp,-8.959921e-7_dp,1.442747e-7_dp,-9.574066e-7_dp,-5.22481e-7_dp,2.247295e-6_dp,-1.67808e-8_dp,&
      -1.110465e-6_dp,8.08864e-8_dp,2.919682e-7_dp,-1.1338492e-6_dp,-1.7608837e-6_dp,5.916934e-7_dp,-7.025824e-7_dp,&
      5.69039e-8_dp,2.523831e-7_dp,-1.4924646e-6_dp,-2.103651e-7_dp,9.964112e-7_dp,4.616227e-7_dp,-2.403178e-7_dp,&
      -1.796865e-7_dp,2*0, &
    -1.9262e-8_dp,-4.97537e-8_dp,4.54759e-8_dp,-2.396873e-7_dp,-2.29371e-8_dp,3.095563e-7_dp,-1.8239e-9_dp,&
      -3.195814e-7_dp,1.83464e-8_dp,1.87411e-8_dp,1.541417e-7_dp,-2.978144e-7_dp,-4.86153e-8_dp,-6.45798e-8_dp,&
      1.84506e-8_dp,1.18129e-8_dp,1.779094e-7_dp,-1.1975e-8_dp,-1.062252e-7_dp,-4.51199e-8_dp,2.49612e-8_dp,&
      -1.27318e-7_dp,2*0, &
    -4.0068e-9_dp,-3.3502e-9_dp,6.538e-10_dp,-2.92601e-8_dp,-6.9178e-9_dp,4.47264e-8_dp,-1.348e-10_dp,-7.79835e-8_dp,&
      2.6104e-9_dp,-3.219e-10_dp,-8.3641e-9_dp,-2.27683e-8_dp,6.5828e-9_dp,-1.58252e-8_dp,2.3136e-9_dp,-1.0268e-9_dp,&
      -3.0819e-9_dp,-5.22853e-8_dp,3.4298e-9_dp,1.43366e-8_dp,1.223e-10_dp,-4.43986e-8_dp,2*0, &
    -6.636e-10_dp,2.225e-10_dp,9.224e-10_dp,-4.5629e-9_dp,-7.811e-10_dp,5.0548e-9_dp,-4.8e-12_dp,-1.73487e-8_dp,&
      4.444e-10_dp,-1.5556e-9_dp,-1.6081e-9_dp,-1.3065e-9_dp,7.023e-10_dp,-1.9525e-9_dp,4.012e-10_dp,-1.1385e-9_dp,&
      -6.927e-10_dp,-1.13931e-8_dp,7.066e-10_dp,1.861e-9_dp,-1.293e-10_dp,-1.20505e-8_dp,2*0, &
    -1.121e-10_dp,1.65e-10_dp,5.09e-11_dp,-3.682e-10_dp,-1.77e-10_dp,6.017e-10_dp,5e-13_dp,-3.6366e-9_dp,5.28e-11_dp,&
      -4.007e-10_dp,-2.896e-10_dp,1.113e-10_dp,1.475e-10_dp,-2.829e-10_dp,5.66e-11_dp,-2.784e-10_dp,-1.491e-10_dp,&
      -1.9679e-9_dp,1.026e-10_dp,1.61e-11_dp,2.1e-12_dp,-2.8335e-9_dp,2*0, &
    -1.96e-11_dp,4.89e-11_dp,2.68e-11_dp,-5.84e-11_dp,-1.75e-11_dp,1.4e-11_dp,1e-13_dp,-7.312e-10_dp,8.1e-12_dp,&
      -1.195e-10_dp,-5.07e-11_dp,6.75e-11_dp,1.59e-11_dp,-8.3e-12_dp,1.05e-11_dp,-8.03e-11_dp,-2.96e-11_dp,&
      -3.025e-10_dp,1.77e-11_dp,-1.033e-10_dp,-1.4e-12_dp,-6.156e-10_dp,2*0, &
    -3.5e-12_dp,1.17e-11_dp,1.1e-12_dp,5.1e-12_dp,-4.1e-12_dp,-5.1e-12_dp,0,-1.425e-10_dp,7e-13_dp,-2.44e-11_dp,&
      -8.9e-12_dp,1.89e-11_dp,3.9e-12_dp,3e-13_dp,1.5e-12_dp,-1.58e-11_dp,-5.5e-12_dp,-4.2e-11_dp,2.2e-12_dp,&
      -2.96e-11_dp,1e-13_dp,-1.281e-10_dp,2*0, &
    -7e-13_dp,2.6e-12_dp,7e-13_dp,7e-13_dp,-3e-13_dp,-3.7e-12_dp,0,-2.71e-11_dp,1e-13_dp,-5.7e-12_dp,-1.6e-12_dp,&
      4.4e-12_dp,4e-13_dp,1.5e-12_dp,3e-13_dp,-3.7e-12_dp,-1e-12_dp,-5.1e-12_dp,4e-13_dp,-9.6e-12_dp,0,-2.52e-11_dp,&
      2*0, &
    -1e-13_dp,5e-13_dp,0,6e-13_dp,-1e-13_dp,-8e-13_dp,0,-5.1e-12_dp,0,-1.1e-12_dp,-3e-13_dp,9e-13_dp,1e-13_dp,&
      3e-13_dp,0,-7e-13_dp,-2e-13_dp,-5e-13_dp,1e-13_dp,-1.9e-12_dp,0,-4.9e-12_dp,2*0, &
    -4.933713e-7_dp,9.76723e-7_dp,-2.101074e-7_dp,4.726055e-7_dp,4.794172e-7_dp,-1.1364558e-6_dp,6.255298e-7_dp,&
      -2.1066416e-6_dp,-6.346906e-7_dp,-4.11834e-7_dp,-6.049586e-7_dp,1.6372338e-6_dp,-5.281547e-7_dp,9.545194e-7_dp,&
      -1.702451e-7_dp,-7.043944e-7_dp,6.737705e-7_dp,-9.684148e-7_dp,-9.839935e-7_dp,-6.152736e-7_dp,5.268491e-7_dp,&
      -1.2974245e-6_dp,2*0, &
    -5.25248e-7_dp,1.2047172e-6_dp,-1.370195e-7_dp,4.837244e-7_dp,2.300098e-7_dp,-1.0999957e-6_dp,-1.639456e-7_dp,&
      -1.6938861e-6_dp,-1.922117e-7_dp,-3.29802e-7_dp,-1.3586672e-6_dp,2.9302304e-6_dp,2.185584e-7_dp,2.347901e-7_dp,&
      -6.2574e-8_dp,-3.65088e-7_dp,-1.8888056e-6_dp,-1.5012055e-6_dp,9.875386e-7_dp,-2.754511e-7_dp,-2.942556e-7_dp,&
      -5.807657e-7_dp,2*0, &
    -4.80818e-8_dp,2.841368e-7_dp,-1.61775e-8_dp,1.237619e-7_dp,6.35376e-8_dp,-3.357166e-7_dp,-1.8383e-9_dp,&
      -4.635263e-7_dp,-2.78363e-8_dp,-9.22867e-8_dp,8.2165e-8_dp,5.115231e-7_dp,-6.94721e-8_dp,1.238169e-7_dp,&
      8.022e-10_dp,-8.93684e-8_dp,3.751432e-7_dp,-2.451391e-7_dp,-2.719648e-7_dp,-1.756278e-7_dp,6.73523e-8_dp,&
      -2.361576e-7_dp,2*0, &
    -7.3755e-9_dp,5.51191e-8_dp,-6.3159e-9_dp,3.61872e-8_dp,1.00206e-8_dp,-8.24883e-8_dp,-1.783e-10_dp,-1.073058e-7_dp,&
      -5.1422e-9_dp,-2.7288e-8_dp,-2.6601e-8_dp,9.65342e-8_dp,1.8938e-9_dp,2.99554e-8_dp,-4.321e-10_dp,-2.37971e-8_dp,&
      -4.06345e-8_dp,-6.95474e-8_dp,2.29519e-8_dp,-2.89651e-8_dp,-6.5995e-9_dp,-7.23764e-8_dp,2*0, &
    -1.4949e-9_dp,1.08038e-8_dp,-1.4552e-9_dp,9.393e-9_dp,1.6026e-9_dp,-1.76608e-8_dp,-7.7e-12_dp,-2.25792e-8_dp,&
      -1.1164e-9_dp,-6.2763e-9_dp,-2.9689e-9_dp,2.15651e-8_dp,-2.186e-10_dp,5.6679e-9_dp,-2.418e-10_dp,-5.1588e-9_dp,&
      -1.3194e-9_dp,-1.52478e-8_dp,-2.226e-10_dp,-5.7896e-9_dp,2.95e-11_dp,-1.79479e-8_dp,2*0, &
    -2.768e-10_dp,2.0629e-9_dp,-1.685e-10_dp,1.9315e-9_dp,3.762e-10_dp,-3.7595e-9_dp,1e-12_dp,-4.4588e-9_dp,&
      -2.2e-10_dp,-1.4435e-9_dp,-5.877e-10_dp,4.2294e-9_dp,-1.085e-10_dp,1.2659e-9_dp,-5.03e-11_dp,-1.116e-9_dp,&
      -2.781e-10_dp,-2.3127e-9_dp,-2.77e-11_dp,-1.6982e-9_dp,-1.51e-11_dp,-3.9613e-9_dp,2*0, &
    -5.13e-11_dp,3.87e-10_dp,-4.76e-11_dp,4.276e-10_dp,6.71e-11_dp,-7.405e-10_dp,3e-13_dp,-8.401e-10_dp,-4.56e-11_dp,&
      -2.895e-10_dp,-1.122e-10_dp,7.981e-10_dp,-1.75e-11_dp,2.552e-10_dp,-1.19e-11_dp,-2.179e-10_dp,-5.69e-11_dp,&
      -2.909e-10_dp,-8.2e-12_dp,-4.301e-10_dp,6e-13_dp,-8.059e-10_dp,2*0, &
    -9.5e-12_dp,7.17e-11_dp,-6.6e-12_dp,8.05e-11_dp,1.46e-11_dp,-1.482e-10_dp,1e-13_dp,-1.524e-10_dp,-8.8e-12_dp,&
      -5.97e-11_dp,-2.1e-11_dp,1.476e-10_dp,-4.7e-12_dp,5.41e-11_dp,-2.2e-12_dp,-4.39e-11_dp,-1.12e-11_dp,-2.74e-11_dp,&
      -1.6e-12_dp,-1.028e-10_dp,-1e-13_dp,-1.551e-10_dp,2*0, &
    -1.8e-12_dp,1.31e-11_dp,-1.7e-12_dp,1.68e-11_dp,2.6e-12_dp,-2.79e-11_dp,0,-2.68e-11_dp,-1.7e-12_dp,-1.12e-11_dp,&
      -3.9e-12_dp,2.69e-11_dp,-7e-13_dp,1.03e-11_dp,-5e-13_dp,-8.1e-12_dp,-2.1e-12_dp,-5e-13_dp,-4e-13_dp,-2.13e-11_dp,&
      0,-2.88e-11_dp,2*0, &
    -3e-13_dp,2.4e-12_dp,-2e-13_dp,3e-12_dp,5e-13_dp,-5.4e-12_dp,0,-4.6e-12_dp,-3e-13_dp,-2.2e-12_dp,-7e-13_dp,&
      4.9e-12_dp,-2e-13_dp,2.1e-12_dp,-1e-13_dp,-1.6e-12_dp,-4e-13_dp,6e-13_dp,-1e-13_dp,-4.6e-12_dp,0,-5.1e-12_dp,&
      2*0, &
    -1.545071e-7_dp,3.150634e-7_dp,-1.175828e-7_dp,2.355199e-7_dp,2.216785e-7_dp,-4.204969e-7_dp,1.351127e-7_dp,&
      -3.638937e-7_dp,-2.586359e-7_dp,-1.263945e-7_dp,-1.629609e-7_dp,4.068456e-7_dp,-2.169717e-7_dp,3.462202e-7_dp,&
      -4.01723e-8_dp,-2.457126e-7_dp,1.866938e-7_dp,-2.394276e-7_dp,-3.298576e-7_dp,-1.810406e-7_dp,1.176588e-7_dp,&
      -2.574175e-7_dp,2*0, &
    -1.488357e-7_dp,3.686013e-7_dp,-7.06887e-8_dp,2.194867e-7_dp,1.323456e-7_dp,-4.020632e-7_dp,-4.2547e-8_dp,&
      -2.281507e-7_dp,-9.64371e-8_dp,-8.87886e-8_dp,-4.373608e-7_dp,8.373592e-7_dp,5.00775e-8_dp,8.68502e-8_dp,&
      -3.5447e-8_dp,-1.195761e-7_dp,-5.240186e-7_dp,-3.983542e-7_dp,2.351744e-7_dp,-4.11305e-8_dp,-7.49975e-8_dp,&
      -7.15074e-8_dp,2*0, &
    -1.02215e-8_dp,7.91786e-8_dp,-9.1952e-9_dp,4.85232e-8_dp,2.73639e-8_dp,-1.153432e-7_dp,4.27e-11_dp,-4.95106e-8_dp,&
      -1.11298e-8_dp,-2.38794e-8_dp,2.58567e-8_dp,1.445603e-7_dp,-2.55393e-8_dp,4.08167e-8_dp,-1.782e-9_dp,&
      -2.52238e-8_dp,8.88414e-8_dp,-4.67328e-8_dp,-6.79953e-8_dp,-3.94395e-8_dp,1.63759e-8_dp,-3.1349e-8_dp,2*0, &
    -2.0038e-9_dp,1.35824e-8_dp,-2.8482e-9_dp,1.32335e-8_dp,3.7731e-9_dp,-2.42655e-8_dp,1.43e-11_dp,-8.6649e-9_dp,&
      -2.3277e-9_dp,-5.6923e-9_dp,-9.6393e-9_dp,2.78319e-8_dp,6.605e-10_dp,8.0603e-9_dp,-6.586e-10_dp,-5.5555e-9_dp,&
      -1.15246e-8_dp,-1.31892e-8_dp,5.6559e-9_dp,-4.2112e-9_dp,-1.6265e-9_dp,-7.8985e-9_dp,2*0, &
    -4.127e-10_dp,2.5816e-9_dp,-4.696e-10_dp,2.7672e-9_dp,7.555e-10_dp,-4.828e-9_dp,3.5e-12_dp,-1.2123e-9_dp,&
      -4.804e-10_dp,-1.1785e-9_dp,-8.348e-10_dp,5.4407e-9_dp,-2.727e-10_dp,1.6236e-9_dp,-1.457e-10_dp,-1.1157e-9_dp,&
      -4.112e-10_dp,-1.8789e-9_dp,-1.782e-10_dp,-1.2039e-9_dp,6.8e-12_dp,-1.5116e-9_dp,2*0, &
    -8.15e-11_dp,4.81e-10_dp,-8.65e-11_dp,5.395e-10_dp,1.552e-10_dp,-9.387e-10_dp,7e-13_dp,-1.072e-10_dp,-9.56e-11_dp,&
      -2.327e-10_dp,-1.704e-10_dp,1.0163e-9_dp,-5.69e-11_dp,3.296e-10_dp,-2.94e-11_dp,-2.176e-10_dp,-8.59e-11_dp,&
      -1.848e-10_dp,-3.2e-11_dp,-3.167e-10_dp,-1e-13_dp,-2.295e-10_dp,2*0, &
    -1.58e-11_dp,8.83e-11_dp,-1.78e-11_dp,1.049e-10_dp,3.01e-11_dp,-1.762e-10_dp,1e-13_dp,8.1e-12_dp,-1.88e-11_dp,&
      -4.21e-11_dp,-3.38e-11_dp,1.861e-10_dp,-1.07e-11_dp,6.38e-11_dp,-5.9e-12_dp,-4.02e-11_dp,-1.74e-11_dp,-5.1e-12_dp,&
      -6.1e-12_dp,-7.08e-11_dp,1e-13_dp,-2.35e-11_dp,2*0, &
    -3e-12_dp,1.6e-11_dp,-3.3e-12_dp,1.93e-11_dp,5.9e-12_dp,-3.27e-11_dp,0,7.4e-12_dp,-3.6e-12_dp,-7.5e-12_dp,&
      -6.6e-12_dp,3.36e-11_dp,-2.1e-12_dp,1.23e-11_dp,-1.1e-12_dp,-7.4e-12_dp,-3.4e-12_dp,3.6e-12_dp,-1.1e-12_dp,&
      -1.45e-11_dp,0,6e-13_dp,2*0, &
    -6e-13_dp,2.9e-12_dp,-7e-13_dp,3.6e-12_dp,1.1e-12_dp,-5.9e-12_dp,0,2.6e-12_dp,-7e-13_dp,-1.2e-12_dp,-1.3e-12_dp,&
      6e-12_dp,-4e-13_dp,2.3e-12_dp,-2e-13_dp,-1.3e-12_dp,-7e-13_dp,1.3e-12_dp,-2e-13_dp,-2.7e-12_dp,0,1.2e-12_dp,2*0, &
    -1e-13_dp,5e-13_dp,-1e-13_dp,6e-13_dp,2e-13_dp,-1.1e-12_dp,0,7e-13_dp,-1e-13_dp,-2e-13_dp,-2e-13_dp,1.1e-12_dp,&
      -1e-13_dp,4e-13_dp,0,-2e-13_dp,-1e-13_dp,3e-13_dp,0,-5e-13_dp,0,4e-13_dp,2*0, &
    -1.00426e-8_dp,1.95086e-8_dp,-8.538e-9_dp,1.64831e-8_dp,1.36269e-8_dp,-2.41362e-8_dp,1.4929e-9_dp,8.444e-9_dp,&
      -1.28453e-8_dp,-5.2926e-9_dp,-1.13736e-8_dp,2.21948e-8_dp,-1.04228e-8_dp,1.66252e-8_dp,-1.0537e-9_dp,&
      -1.19463e-8_dp,1.1374e-9_dp,-1.02751e-8_dp,-1.14738e-8_dp,-5.0361e-9_dp,1.5304e-9_dp,4.1444e-9_dp,2*0, &
    -1.10921e-8_dp,2.43432e-8_dp,-7.821e-9_dp,1.84509e-8_dp,1.3177e-8_dp,-2.82477e-8_dp,-6.056e-10_dp,1.60485e-8_dp,&
      -1.02604e-8_dp,-4.6315e-9_dp,-2.31217e-8_dp,4.13512e-8_dp,-3.2305e-9_dp,1.07386e-8_dp,-2.3129e-9_dp,-9.5793e-9_dp,&
      -1.44846e-8_dp,-1.65275e-8_dp,-1.2694e-9_dp,-1.665e-10_dp,-9.688e-10_dp,9.6011e-9_dp,2*0, &
    -2.0863e-9_dp,6.6215e-9_dp,-1.9199e-9_dp,5.3755e-9_dp,3.6967e-9_dp,-9.4409e-9_dp,5.01e-11_dp,7.3985e-9_dp,&
      -2.3163e-9_dp,-1.3136e-9_dp,-3.1339e-9_dp,1.18306e-8_dp,-1.8003e-9_dp,3.5988e-9_dp,-4.947e-10_dp,-2.4901e-9_dp,&
      -9.107e-10_dp,-2.8354e-9_dp,-1.6748e-9_dp,-3.262e-10_dp,2.379e-10_dp,3.7408e-9_dp,2*0, &
    -4.571e-10_dp,1.3574e-9_dp,-4.758e-10_dp,1.4159e-9_dp,7.67e-10_dp,-2.1905e-9_dp,8e-12_dp,2.5025e-9_dp,&
      -5.309e-10_dp,-2.433e-10_dp,-1.1492e-9_dp,2.7468e-9_dp,-2.099e-10_dp,7.93e-10_dp,-1.394e-10_dp,-5.241e-10_dp,&
      -6.771e-10_dp,-4.227e-10_dp,-6.36e-11_dp,1.237e-10_dp,-2.41e-11_dp,1.3974e-9_dp,2*0, &
    -9.62e-11_dp,2.75e-10_dp,-9.38e-11_dp,2.951e-10_dp,1.705e-10_dp,-4.56e-10_dp,1.2e-12_dp,7.142e-10_dp,&
      -1.133e-10_dp,-2.97e-11_dp,-2.023e-10_dp,5.703e-10_dp,-6.19e-11_dp,1.705e-10_dp,-3.14e-11_dp,-9.89e-11_dp,&
      -1.045e-10_dp,1.58e-11_dp,-4e-11_dp,2.37e-11_dp,1.5e-12_dp,4.531e-10_dp,2*0, &
    -1.95e-11_dp,5.33e-11_dp,-1.98e-11_dp,5.76e-11_dp,3.57e-11_dp,-8.83e-11_dp,2e-13_dp,1.83e-10_dp,-2.32e-11_dp,0,&
      -4.2e-11_dp,1.114e-10_dp,-1.25e-11_dp,3.42e-11_dp,-6.7e-12_dp,-1.71e-11_dp,-2.19e-11_dp,2.28e-11_dp,-7.5e-12_dp,&
      6.7e-12_dp,2e-13_dp,1.292e-10_dp,2*0 /
  data terms(:, 1943:1971) / &
    -3.9e-12_dp,1e-11_dp,-4e-12_dp,1.06e-11_dp,7.2e-12_dp,-1.63e-11_dp,0,4.36e-11_dp,-4.6e-12_dp,1.3e-12_dp,&
      -8.5e-12_dp,2.1e-11_dp,-2.5e-12_dp,6.5e-12_dp,-1.4e-12_dp,-2.7e-12_dp,-4.4e-12_dp,7e-12_dp,-1.4e-12_dp,&
      2.7e-12_dp,0,3.35e-11_dp,2*0, &
    -8e-13_dp,1.8e-12_dp,-8e-13_dp,1.9e-12_dp,1.4e-12_dp,-2.9e-12_dp,0,9.8e-12_dp,-9e-13_dp,6e-13_dp,-1.7e-12_dp,&
      3.9e-12_dp,-5e-13_dp,1.2e-12_dp,-3e-13_dp,-4e-13_dp,-9e-13_dp,1.6e-12_dp,-3e-13_dp,1e-12_dp,0,8.1e-12_dp,2*0, &
    -1e-13_dp,3e-13_dp,-2e-13_dp,3e-13_dp,3e-13_dp,-5e-13_dp,0,2.1e-12_dp,-2e-13_dp,2e-13_dp,-3e-13_dp,7e-13_dp,&
      -1e-13_dp,2e-13_dp,-1e-13_dp,0,-2e-13_dp,3e-13_dp,0,3e-13_dp,0,1.8e-12_dp,2*0, &
    -1.82e-10_dp,6.31e-11_dp,-1.946e-10_dp,2.855e-10_dp,-2.164e-10_dp,5.803e-10_dp,-1.5909e-9_dp,6.9587e-9_dp,&
      1.0038e-9_dp,6.235e-10_dp,-5.108e-10_dp,-2.547e-10_dp,9.572e-10_dp,-1.3776e-9_dp,3.206e-10_dp,8.919e-10_dp,&
      -2.6956e-9_dp,8.937e-10_dp,2.4237e-9_dp,1.5837e-9_dp,-1.3515e-9_dp,4.7201e-9_dp,2*0, &
    -6.273e-10_dp,5.67e-10_dp,-8.92e-10_dp,1.1985e-9_dp,1.2176e-9_dp,-9.265e-10_dp,5.032e-10_dp,6.6376e-9_dp,&
      -1.106e-9_dp,1.14e-10_dp,1.0099e-9_dp,-2.2878e-9_dp,-1.6833e-9_dp,1.5049e-9_dp,1.8e-11_dp,-6.682e-10_dp,&
      4.4852e-9_dp,1.7888e-9_dp,-3.9937e-9_dp,4.316e-10_dp,9.035e-10_dp,3.2237e-9_dp,2*0, &
    -4.169e-10_dp,5.29e-10_dp,-3.673e-10_dp,6.518e-10_dp,5.457e-10_dp,-6.715e-10_dp,9.4e-12_dp,2.2845e-9_dp,&
      -4.538e-10_dp,1.4e-12_dp,-1.2944e-9_dp,9.116e-10_dp,-5.79e-11_dp,3.147e-10_dp,-1.01e-10_dp,-2.922e-10_dp,&
      -1.6135e-9_dp,-1.388e-10_dp,5.962e-10_dp,4.939e-10_dp,-1.897e-10_dp,1.29e-9_dp,2*0, &
    -9.1e-11_dp,1.574e-10_dp,-8.14e-11_dp,1.66e-10_dp,1.485e-10_dp,-2.158e-10_dp,1.5e-12_dp,6.538e-10_dp,&
      -1.063e-10_dp,1.1e-11_dp,-1.471e-10_dp,3.014e-10_dp,-7.01e-11_dp,9.29e-11_dp,-2.59e-11_dp,-6.37e-11_dp,1.7e-12_dp,&
      6.32e-11_dp,-1.063e-10_dp,7.75e-11_dp,1.84e-11_dp,4.177e-10_dp,2*0, &
    -1.91e-11_dp,3.47e-11_dp,-1.81e-11_dp,3.68e-11_dp,3.38e-11_dp,-5.08e-11_dp,2e-13_dp,1.659e-10_dp,-2.29e-11_dp,&
      6.4e-12_dp,-4.13e-11_dp,7.16e-11_dp,-1.18e-11_dp,2.14e-11_dp,-6e-12_dp,-1.18e-11_dp,-2.17e-11_dp,2.11e-11_dp,&
      -7.6e-12_dp,2.16e-11_dp,2e-13_dp,1.188e-10_dp,2*0, &
    -3.9e-12_dp,7.1e-12_dp,-3.9e-12_dp,7.4e-12_dp,7.1e-12_dp,-1.04e-11_dp,0,3.86e-11_dp,-4.7e-12_dp,2.4e-12_dp,&
      -8.5e-12_dp,1.5e-11_dp,-2.4e-12_dp,4.4e-12_dp,-1.3e-12_dp,-2e-12_dp,-4.5e-12_dp,6.1e-12_dp,-1.4e-12_dp,&
      5.4e-12_dp,0,3.05e-11_dp,2*0, &
    -8e-13_dp,1.4e-12_dp,-8e-13_dp,1.4e-12_dp,1.4e-12_dp,-2e-12_dp,0,8.4e-12_dp,-9e-13_dp,7e-13_dp,-1.7e-12_dp,&
      3e-12_dp,-5e-13_dp,9e-13_dp,-3e-13_dp,-3e-13_dp,-9e-13_dp,1.3e-12_dp,-3e-13_dp,1.4e-12_dp,0,7.2e-12_dp,2*0, &
    -1e-13_dp,3e-13_dp,-2e-13_dp,2e-13_dp,3e-13_dp,-4e-13_dp,0,1.7e-12_dp,-2e-13_dp,2e-13_dp,-3e-13_dp,6e-13_dp,&
      -1e-13_dp,2e-13_dp,-1e-13_dp,0,-2e-13_dp,2e-13_dp,0,4e-13_dp,0,1.6e-12_dp,2*0, &
    -1.233e-10_dp,2.09e-10_dp,-1.205e-10_dp,2.237e-10_dp,1.371e-10_dp,-2.272e-10_dp,-1.435e-10_dp,6.978e-10_dp,&
      -4.82e-11_dp,-2.1e-12_dp,-1.67e-10_dp,2.031e-10_dp,-1.97e-11_dp,4.89e-11_dp,1.86e-11_dp,-4.93e-11_dp,&
      -2.548e-10_dp,-2.31e-11_dp,1.144e-10_dp,1.037e-10_dp,-1.219e-10_dp,4.753e-10_dp,2*0, &
    -1.771e-10_dp,3.067e-10_dp,-1.879e-10_dp,3.457e-10_dp,2.845e-10_dp,-4.384e-10_dp,4.23e-11_dp,6.941e-10_dp,&
      -2.387e-10_dp,-5.22e-11_dp,-1.329e-10_dp,1.965e-10_dp,-2.182e-10_dp,2.887e-10_dp,-2.42e-11_dp,-1.904e-10_dp,&
      2.987e-10_dp,-1.2e-12_dp,-4.258e-10_dp,3.26e-11_dp,7.56e-11_dp,3.594e-10_dp,2*0, &
    -6.02e-11_dp,1.165e-10_dp,-6.11e-11_dp,1.32e-10_dp,1.007e-10_dp,-1.85e-10_dp,1e-12_dp,2.3e-10_dp,-7.51e-11_dp,&
      -2.01e-11_dp,-1.62e-10_dp,2.169e-10_dp,-2.67e-11_dp,7.55e-11_dp,-1.67e-11_dp,-6.26e-11_dp,-1.708e-10_dp,&
      -4.92e-11_dp,3.95e-11_dp,4.2e-11_dp,-1.72e-11_dp,1.321e-10_dp,2*0, &
    -1.25e-11_dp,2.75e-11_dp,-1.38e-11_dp,3.37e-11_dp,2.41e-11_dp,-4.95e-11_dp,1e-13_dp,5.96e-11_dp,-1.7e-11_dp,&
      -3.7e-12_dp,-2.53e-11_dp,5.86e-11_dp,-9.6e-12_dp,1.91e-11_dp,-4.4e-12_dp,-1.36e-11_dp,-6.6e-12_dp,1e-13_dp,&
      -1.16e-11_dp,6.3e-12_dp,1.4e-12_dp,4.06e-11_dp,2*0, &
    -2.5e-12_dp,5.7e-12_dp,-2.9e-12_dp,7.2e-12_dp,5.3e-12_dp,-1.11e-11_dp,0,1.29e-11_dp,-3.5e-12_dp,-4e-13_dp,&
      -5.8e-12_dp,1.29e-11_dp,-1.9e-12_dp,4.3e-12_dp,-1e-12_dp,-2.7e-12_dp,-3.1e-12_dp,1.3e-12_dp,-1.2e-12_dp,&
      1.3e-12_dp,0,1.07e-11_dp,2*0, &
    -5e-13_dp,1.1e-12_dp,-6e-13_dp,1.4e-12_dp,1.1e-12_dp,-2.3e-12_dp,0,2.3e-12_dp,-7e-13_dp,0,-1.2e-12_dp,&
      2.6e-12_dp,-4e-13_dp,9e-13_dp,-2e-13_dp,-5e-13_dp,-6e-13_dp,4e-13_dp,-2e-13_dp,3e-13_dp,0,2.4e-12_dp,2*0, &
    3.1e-12_dp,-1.03e-11_dp,-1.9e-12_dp,2.5e-12_dp,-4.5e-12_dp,9.3e-12_dp,-2.12e-11_dp,5.79e-11_dp,1.48e-11_dp,&
      7.8e-12_dp,9e-13_dp,-1.7e-11_dp,1.55e-11_dp,-2.21e-11_dp,3.9e-12_dp,1.32e-11_dp,-3.38e-11_dp,1.55e-11_dp,&
      3.43e-11_dp,2.23e-11_dp,-1.91e-11_dp,4.59e-11_dp,2*0, &
    -1.1e-12_dp,-8e-12_dp,-1.26e-11_dp,1.62e-11_dp,1.66e-11_dp,-1.32e-11_dp,6.2e-12_dp,3.39e-11_dp,-1.54e-11_dp,&
      -9e-13_dp,2.83e-11_dp,-5.47e-11_dp,-2.49e-11_dp,2.18e-11_dp,8e-13_dp,-1.1e-11_dp,6.58e-11_dp,2.98e-11_dp,&
      -5.46e-11_dp,3e-12_dp,1.05e-11_dp,1.66e-11_dp,2*0, &
    -2.7e-12_dp,7e-13_dp,-4.9e-12_dp,8.6e-12_dp,7.2e-12_dp,-9.4e-12_dp,-1e-13_dp,1.8e-12_dp,-6.1e-12_dp,-1.3e-12_dp,&
      -1.42e-11_dp,5.1e-12_dp,-3e-13_dp,3.9e-12_dp,-1.5e-12_dp,-4.5e-12_dp,-1.99e-11_dp,-1.6e-12_dp,7.8e-12_dp,&
      5.4e-12_dp,-2.8e-12_dp,3.3e-12_dp,2*0, &
    -3e-13_dp,2e-13_dp,-9e-13_dp,1.9e-12_dp,1.8e-12_dp,-3e-12_dp,0,-2.8e-12_dp,-1.2e-12_dp,-4e-13_dp,-6e-13_dp,&
      1.8e-12_dp,-9e-13_dp,1.1e-12_dp,-4e-13_dp,-1e-12_dp,6e-13_dp,7e-13_dp,-1.4e-12_dp,1e-13_dp,2e-13_dp,-3e-13_dp,&
      2*0, &
    0,0,-2e-13_dp,4e-13_dp,4e-13_dp,-7e-13_dp,0,-1.7e-12_dp,-2e-13_dp,-1e-13_dp,-2e-13_dp,4e-13_dp,-1e-13_dp,&
      3e-13_dp,-1e-13_dp,-2e-13_dp,-2e-13_dp,0,-1e-13_dp,-1e-13_dp,0,-6e-13_dp,2*0, &
    5e-13_dp,-6e-13_dp,-5e-13_dp,1.1e-12_dp,1.4e-12_dp,-3e-12_dp,2.2e-12_dp,-1.5e-11_dp,-2.4e-12_dp,-1.5e-12_dp,&
      1.3e-12_dp,-7e-13_dp,-1.8e-12_dp,2.7e-12_dp,-6e-13_dp,-2.1e-12_dp,4.2e-12_dp,-1.3e-12_dp,-3.9e-12_dp,-2.3e-12_dp,&
      1.6e-12_dp,-9e-12_dp,2*0, &
    1.5e-12_dp,-2e-12_dp,3e-13_dp,3e-13_dp,-2e-13_dp,-1.8e-12_dp,-8e-13_dp,-1.77e-11_dp,3e-13_dp,-1.1e-12_dp,&
      -2e-13_dp,1.5e-12_dp,1.4e-12_dp,-6e-13_dp,-2e-13_dp,-5e-13_dp,-5.9e-12_dp,-2.5e-12_dp,4.8e-12_dp,-1e-12_dp,&
      -1.6e-12_dp,-8.4e-12_dp,2*0, &
    1.1e-12_dp,-1.7e-12_dp,4e-13_dp,-5e-13_dp,-5e-13_dp,0,0,-7.8e-12_dp,4e-13_dp,-4e-13_dp,2.2e-12_dp,-1.9e-12_dp,&
      1e-13_dp,-2e-13_dp,1e-13_dp,1e-13_dp,2.4e-12_dp,1e-13_dp,-9e-13_dp,-9e-13_dp,2e-13_dp,-4e-12_dp,2*0, &
    3e-13_dp,-6e-13_dp,1e-13_dp,-2e-13_dp,-2e-13_dp,2e-13_dp,0,-2.8e-12_dp,2e-13_dp,-1e-13_dp,5e-13_dp,-8e-13_dp,&
      1e-13_dp,-1e-13_dp,0,0,1e-13_dp,-1e-13_dp,2e-13_dp,-3e-13_dp,0,-1.6e-12_dp,2*0, &
    8e-13_dp,-1.5e-12_dp,5e-13_dp,-1e-12_dp,-7e-13_dp,1.3e-12_dp,2e-13_dp,-2.2e-12_dp,5e-13_dp,2e-13_dp,1e-12_dp,&
      -1.7e-12_dp,4e-13_dp,-7e-13_dp,0,5e-13_dp,5e-13_dp,6e-13_dp,2e-13_dp,0,1e-13_dp,-1.3e-12_dp,2*0, &
    1e-12_dp,-2e-12_dp,6e-13_dp,-1.3e-12_dp,-1e-12_dp,1.8e-12_dp,-1e-13_dp,-2.8e-12_dp,8e-13_dp,2e-13_dp,1.6e-12_dp,&
      -2.7e-12_dp,5e-13_dp,-9e-13_dp,1e-13_dp,7e-13_dp,2e-13_dp,9e-13_dp,8e-13_dp,-1e-13_dp,-2e-13_dp,-1.5e-12_dp,2*0, &
    4e-13_dp,-8e-13_dp,2e-13_dp,-5e-13_dp,-4e-13_dp,8e-13_dp,0,-1.2e-12_dp,3e-13_dp,1e-13_dp,6e-13_dp,-1.2e-12_dp,&
      2e-13_dp,-3e-13_dp,0,2e-13_dp,4e-13_dp,3e-13_dp,0,-1e-13_dp,0,-6e-13_dp,2*0 /

  ! lambda > 1, 0.4 <= w^(1/8) < 0.6; largest error measured 3.7e-12.
  data degrees(:, 1972:2107) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 1, 0, 1, 1, 1, 2, 1, &
    3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 2, 0, 2, 1, 2, 2, 2, 3, 2, 4, 2, 5, 2, 6, 2, 7, 2, &
    8, 2, 9, 2, 10, 2, 11, 2, 12, 2, 13, 3, 0, 3, 1, 3, 2, 3, 3, 3, 4, 3, 5, 3, 6, 3, 7, 3, 8, 3, 9, 3, 10, 3, 11, 3, 12, 3, 13, &
    4, 0, 4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 5, 0, 5, 1, 5, 2, 5, 3, 5, 4, 5, 5, 5, 6, &
    5, 7, 5, 8, 5, 9, 5, 10, 5, 11, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, 7, 6, 8, 6, 9, 6, 10, 7, 0, 7, 1, 7, 2, 7, 3, &
    7, 4, 7, 5, 7, 6, 7, 7, 7, 8, 7, 9, 8, 0, 8, 1, 8, 2, 8, 3, 8, 4, 8, 5, 8, 6, 8, 7, 8, 8, 9, 0, 9, 1, 9, 2, 9, 3, 9, 4, 9, &
    5, 9, 6, 9, 7, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 11, 0, 11, 1, 11, 2, 11, 3, 11, 4, 12, 0, 12, 1, 12, 2 /
  data terms(:, 1972:2011) / &
    1.0077898967039_dp,-1.1469670646356_dp,.711036926936_dp,-.3691577516992_dp,.5293155810423_dp,-.4787501970612_dp,&
      1.108425106908_dp,-1.1699763680178_dp,.2920492164295_dp,-.1773236054165_dp,.2134757838221_dp,-.6387552188693_dp,&
      -.7085238676601_dp,.8170797718426_dp,.0093878897524_dp,-.4449770878737_dp,1.660201969394_dp,.1780078075938_dp,&
      -.016996306328_dp,-.5404452564562_dp,1.1169231765405_dp,-.8188474315133_dp,2*0, &
    .1249433984762_dp,-.1602190851998_dp,.1026395891477_dp,.2064136568692_dp,.013560861542_dp,-.028049574084_dp,&
      -.069784779741_dp,.0142827707308_dp,.1787179197821_dp,.0437431838289_dp,-.7497724771253_dp,.4234520394518_dp,&
      .5270315558401_dp,-.4285052767259_dp,-.1291516414614_dp,.1967342292706_dp,-1.1663638416898_dp,-.1962523815551_dp,&
      .9500322131354_dp,.1411661256495_dp,-.1231289934393_dp,.3650018189081_dp,2*0, &
    -.044239683328_dp,.1457332214841_dp,-.0154746999882_dp,-.0090516176628_dp,-.0128884273229_dp,-.0565156825483_dp,&
      .004158990151_dp,.0025175142518_dp,.0091080097065_dp,-.0307739956155_dp,.2542818658842_dp,-.1458968964785_dp,&
      -.1157112523812_dp,.1073879910505_dp,.0222286662238_dp,-.0381971664969_dp,.3178448836563_dp,.0641212360155_dp,&
      -.2074776151853_dp,-.0957601797032_dp,.0293155237763_dp,-.0873426186967_dp,2*0, &
    .002816537947_dp,-.0054280493343_dp,-.0015589808664_dp,.0102126635557_dp,-.0029408995763_dp,-.0019540503601_dp,&
      .0002930307851_dp,.000402202233_dp,.0003559589684_dp,.0008408031273_dp,-.025046895705_dp,.0333228264364_dp,&
      .0128229412882_dp,-.0106184521797_dp,-.0004526032506_dp,.0021844411876_dp,-.0257444916066_dp,-.0485382577786_dp,&
      .0178804641342_dp,.0347777971328_dp,-.0028929052538_dp,.0010077893862_dp,2*0, &
    9.6313318e-5_dp,-.0003174717612_dp,.0006785755964_dp,-.0001975967261_dp,4.57229486e-5_dp,-.0006001909262_dp,&
      1.54891847e-5_dp,6.03811807e-5_dp,5.73123939e-5_dp,-.0002249514473_dp,.000129020839_dp,-.001371106263_dp,&
      -.0004520365967_dp,.0009739643381_dp,5.62842475e-5_dp,-.0001394061767_dp,-5.38492446e-5_dp,.0102774058719_dp,&
      9.91809122e-5_dp,-.0065775439071_dp,-6.59961435e-5_dp,4.82328445e-5_dp,2*0, &
    9.5400134e-6_dp,-2.94272165e-5_dp,-5.06359933e-5_dp,.0001684222681_dp,-4.05024576e-5_dp,2.0046111e-5_dp,&
      2.455788e-7_dp,8.6038759e-6_dp,-5.354075e-7_dp,3.52090578e-5_dp,2.43715721e-5_dp,-.00012612118_dp,2.67228405e-5_dp,&
      9.5919497e-6_dp,1.8234293e-6_dp,4.78700876e-5_dp,-4.3983195e-6_dp,.0001360454606_dp,-3.08350121e-5_dp,&
      -8.0616637e-6_dp,2.50723273e-5_dp,2.15936497e-5_dp,2*0, &
    7.828601e-7_dp,-3.4403281e-6_dp,1.2197755e-5_dp,-1.77339953e-5_dp,1.9790194e-6_dp,-1.21368161e-5_dp,-8.40961e-8_dp,&
      1.1598827e-6_dp,8.105554e-7_dp,-5.193361e-6_dp,3.3638043e-6_dp,-1.43595478e-5_dp,-3.9296674e-6_dp,1.59883252e-5_dp,&
      1.3805838e-6_dp,-5.0320268e-6_dp,4.200592e-7_dp,1.42612853e-5_dp,-5.057027e-7_dp,-2.09497473e-5_dp,-5.304469e-7_dp,&
      3.9532067e-6_dp,2*0, &
    4.12389e-8_dp,-4.609198e-7_dp,-1.2684171e-6_dp,4.4106588e-6_dp,-8.737903e-7_dp,1.3880143e-6_dp,-1.65463e-8_dp,&
      1.454127e-7_dp,-2.97053e-8_dp,1.0751954e-6_dp,3.59429e-7_dp,-1.8479326e-6_dp,9.10271e-7_dp,-1.0395298e-6_dp,&
      3.3376e-9_dp,1.2450458e-6_dp,1.921737e-7_dp,1.5868828e-6_dp,-3.919938e-7_dp,3.235655e-6_dp,1.506967e-7_dp,&
      -2.48832e-8_dp,2*0, &
    -2.0688e-9_dp,-6.70436e-8_dp,2.867448e-7_dp,-6.313431e-7_dp,5.85792e-8_dp,-2.774329e-7_dp,-2.1996e-9_dp,&
      1.62026e-8_dp,2.20534e-8_dp,-1.251046e-7_dp,2.60754e-8_dp,-2.566063e-7_dp,-7.61074e-8_dp,3.733124e-7_dp,&
      2.61496e-8_dp,-1.43942e-7_dp,3.5191e-8_dp,1.819765e-7_dp,4.73243e-8_dp,-7.861614e-7_dp,-1.25392e-8_dp,&
      1.858095e-7_dp,2*0, &
    -1.1676e-9_dp,-1.02538e-8_dp,-3.34006e-8_dp,1.174644e-7_dp,-2.12505e-8_dp,4.93872e-8_dp,-2.517e-10_dp,1.3902e-9_dp,&
      -3.497e-10_dp,2.98741e-8_dp,-1.688e-10_dp,-3.74371e-8_dp,2.31462e-8_dp,-4.21887e-8_dp,-8.302e-10_dp,3.22949e-8_dp,&
      4.2943e-9_dp,2.11362e-8_dp,-2.8054e-9_dp,1.46852e-7_dp,-3.81e-11_dp,-1.24548e-8_dp,2*0, &
    -2.658e-10_dp,-1.6182e-9_dp,7.0849e-9_dp,-1.88255e-8_dp,1.5589e-9_dp,-6.3987e-9_dp,-2.67e-11_dp,2.26e-11_dp,&
      6.084e-10_dp,-3.0487e-9_dp,-5.465e-10_dp,-5.6463e-9_dp,-2.0191e-9_dp,9.3393e-9_dp,5.867e-10_dp,-3.8755e-9_dp,&
      3.06e-10_dp,2.4547e-9_dp,1.7346e-9_dp,-2.56709e-8_dp,-2.11e-11_dp,5.5316e-9_dp,2*0, &
    -5.05e-11_dp,-2.606e-10_dp,-8.671e-10_dp,3.0474e-9_dp,-5.322e-10_dp,1.5015e-9_dp,-2.7e-12_dp,-2.89e-11_dp,&
      -5.4e-12_dp,7.978e-10_dp,-1.443e-10_dp,-8.715e-10_dp,5.679e-10_dp,-1.2954e-9_dp,-2.48e-11_dp,8.23e-10_dp,&
      -1.59e-11_dp,2.817e-10_dp,-5.01e-11_dp,4.8832e-9_dp,-2.15e-11_dp,-3.927e-10_dp,2*0, &
    -9.1e-12_dp,-4.26e-11_dp,1.784e-10_dp,-5.22e-10_dp,4.09e-11_dp,-1.457e-10_dp,-3e-13_dp,-9.8e-12_dp,1.54e-11_dp,&
      -7.48e-11_dp,-2.91e-11_dp,-1.368e-10_dp,-5.37e-11_dp,2.343e-10_dp,1.51e-11_dp,-1.026e-10_dp,-1.14e-11_dp,&
      3.15e-11_dp,4.21e-11_dp,-7.502e-10_dp,2.7e-12_dp,1.23e-10_dp,2*0, &
    -1.6e-12_dp,-7e-12_dp,-2.23e-11_dp,7.74e-11_dp,-1.33e-11_dp,4.28e-11_dp,0,-2.4e-12_dp,-2e-13_dp,2.09e-11_dp,&
      -5.3e-12_dp,-2.17e-11_dp,1.43e-11_dp,-3.64e-11_dp,-6e-13_dp,2.06e-11_dp,-2.9e-12_dp,3.4e-12_dp,-1.8e-12_dp,&
      1.432e-10_dp,-5e-13_dp,-7.7e-12_dp,2*0, &
    -3e-13_dp,-1.2e-12_dp,4.5e-12_dp,-1.4e-11_dp,1.1e-12_dp,-3.3e-12_dp,0,-5e-13_dp,4e-13_dp,-1.8e-12_dp,-9e-13_dp,&
      -3.5e-12_dp,-1.4e-12_dp,5.8e-12_dp,4e-13_dp,-2.7e-12_dp,-6e-13_dp,3e-13_dp,1e-12_dp,-2.05e-11_dp,1e-13_dp,&
      2.2e-12_dp,2*0, &
    0,-2e-13_dp,-6e-13_dp,1.9e-12_dp,-3e-13_dp,1.2e-12_dp,0,-1e-13_dp,0,5e-13_dp,-2e-13_dp,-6e-13_dp,4e-13_dp,&
      -1e-12_dp,0,5e-13_dp,-1e-13_dp,0,-1e-13_dp,3.9e-12_dp,0,-1e-13_dp,2*0, &
    .0190372188654_dp,-.0408988758359_dp,.0209610842223_dp,-.0402445102292_dp,-.0379305003844_dp,.0634946138133_dp,&
      -.0142506648241_dp,.0305864023692_dp,.0435003657616_dp,.0176576534476_dp,.0157474888348_dp,-.0389424348398_dp,&
      .0369606629465_dp,-.054126993237_dp,.0044203803057_dp,.0371275062433_dp,-.0287507560439_dp,.0250281094818_dp,&
      .0519409166516_dp,.0262792677183_dp,-.0129909479795_dp,.0284573104786_dp,2*0, &
    .0149897642313_dp,-.043892931739_dp,.0099284724543_dp,-.0330864472899_dp,-.0209425405233_dp,.0558856347581_dp,&
      .0058151230983_dp,.0120814330618_dp,.0136472776738_dp,.0099046300491_dp,.0599295402861_dp,-.1028629099957_dp,&
      -.0089640657697_dp,-.0083813915647_dp,.0065650347023_dp,.0140119050597_dp,.0714300535348_dp,.0468998440618_dp,&
      -.0323915047966_dp,.0009031213647_dp,.0101061392109_dp,.0054649176024_dp,2*0, &
    -.0005898642247_dp,-.0071736635623_dp,.0006232404059_dp,-.0055214187238_dp,-.0028386424129_dp,.0140657641423_dp,&
      -5.09907189e-5_dp,.001814025409_dp,.0004014993141_dp,.0024594499261_dp,-.0071864742476_dp,-.0136428842116_dp,&
      .0035638104817_dp,-.0045482031189_dp,.0001909003527_dp,.0020392140401_dp,-.0125109030237_dp,.0017742756267_dp,&
      .0082788783849_dp,.0045671053035_dp,-.0020471855959_dp,.0028280519189_dp,2*0, &
    -6.59948495e-5_dp,-.0007709582913_dp,.0002343068357_dp,-.0014424514334_dp,-.0001262650541_dp,.002280178901_dp,&
      -5.4677118e-6_dp,.0002288665794_dp,7.60077088e-5_dp,.0004165890667_dp,.00093828779_dp,-.002328105338_dp,&
      -.0002979514416_dp,-.0005930437971_dp,7.47256633e-5_dp,.0002924550018_dp,.0013143272849_dp,.0008013758752_dp,&
      -.0008396714511_dp,.0001811930397_dp,.0002071527787_dp,.0005468099446_dp,2*0, &
    -1.41364849e-5_dp,-.0001188452341_dp,8.1786079e-6_dp,-.0002235120788_dp,-2.91188395e-5_dp,.0003844181297_dp,&
      -3.876568e-7_dp,2.27972979e-5_dp,1.03389926e-5_dp,7.70848111e-5_dp,-3.23551687e-5_dp,-.0003117364101_dp,&
      2.59567852e-5_dp,-.0001271107473_dp,9.7110937e-6_dp,4.8218451e-5_dp,-1.36376405e-5_dp,-5.25683098e-5_dp,&
      1.38814978e-5_dp,.0001513034867_dp,3.970561e-7_dp,8.80632152e-5_dp,2*0, &
    -2.4328035e-6_dp,-1.84626694e-5_dp,3.8010885e-6_dp,-3.9369971e-5_dp,-3.4319034e-6_dp,6.12912247e-5_dp,&
      -1.07424e-8_dp,1.0504804e-6_dp,1.615519e-6_dp,1.14750263e-5_dp,-6.3621373e-6_dp,-4.58554086e-5_dp,3.0303268e-6_dp,&
      -2.12311691e-5_dp,1.6154611e-6_dp,6.6058375e-6_dp,-3.0166594e-6_dp,-2.18852056e-5_dp,2.7510042e-6_dp,&
      3.27541326e-5_dp,-4.109391e-7_dp,1.26157262e-5_dp,2*0, &
    -4.226299e-7_dp,-2.8797265e-6_dp,2.905849e-7_dp,-5.8919512e-6_dp,-6.811577e-7_dp,1.03274775e-5_dp,1.912e-9_dp,&
      -2.836148e-7_dp,1.829053e-7_dp,2.0700031e-6_dp,-1.1738795e-6_dp,-6.9324808e-6_dp,5.954164e-7_dp,-3.807474e-6_dp,&
      2.287288e-7_dp,1.1140053e-6_dp,-6.364306e-7_dp,-4.7562465e-6_dp,4.12833e-7_dp,6.2086372e-6_dp,5.3279e-9_dp,&
      1.7272552e-6_dp,2*0, &
    -7.48853e-8_dp,-4.501849e-7_dp,1.034021e-7_dp,-1.075931e-6_dp,-7.0132e-8_dp,1.6069586e-6_dp,4.025e-10_dp,&
      -1.206836e-7_dp,2.54218e-8_dp,2.861928e-7_dp,-2.100107e-7_dp,-1.0606912e-6_dp,7.11621e-8_dp,-5.851735e-7_dp,&
      4.0308e-8_dp,1.305941e-7_dp,-1.25317e-7_dp,-8.851187e-7_dp,7.13728e-8_dp,1.0058166e-6_dp,-4.7493e-9_dp,&
      2.221915e-7_dp,2*0, &
    -1.3512e-8_dp,-7.04789e-8_dp,6.4053e-9_dp,-1.512516e-7_dp,-1.46726e-8_dp,2.725498e-7_dp,4.26e-11_dp,-3.15238e-8_dp,&
      1.6877e-9_dp,5.22548e-8_dp,-3.73045e-8_dp,-1.632868e-7_dp,1.56489e-8_dp,-1.055285e-7_dp,5.6093e-9_dp,2.31344e-8_dp,&
      -2.32782e-8_dp,-1.539053e-7_dp,9.7557e-9_dp,1.839595e-7_dp,2.089e-10_dp,2.25439e-8_dp,2*0, &
    -2.4648e-9_dp,-1.1047e-8_dp,2.7559e-9_dp,-2.90069e-8_dp,-1.1341e-9_dp,4.14721e-8_dp,1.6e-12_dp,-6.9835e-9_dp,&
      1.527e-10_dp,6.7522e-9_dp,-6.6651e-9_dp,-2.52203e-8_dp,1.8218e-9_dp,-1.53357e-8_dp,9.917e-10_dp,1.9868e-9_dp,&
      -4.1697e-9_dp,-2.57795e-8_dp,1.8139e-9_dp,2.59554e-8_dp,-3.77e-11_dp,2.6755e-9_dp,2*0, &
    -4.511e-10_dp,-1.7338e-9_dp,1.174e-10_dp,-3.8278e-9_dp,-2.8e-10_dp,7.0971e-9_dp,-5e-13_dp,-1.4194e-9_dp,&
      -4.4e-11_dp,1.2669e-9_dp,-1.2018e-9_dp,-3.9024e-9_dp,4.33e-10_dp,-2.8352e-9_dp,1.292e-10_dp,3.956e-10_dp,&
      -7.359e-10_dp,-4.2178e-9_dp,2.602e-10_dp,5.0538e-9_dp,-3.5e-12_dp,-2.48e-11_dp,2*0, &
    -8.24e-11_dp,-2.726e-10_dp,7.14e-11_dp,-7.727e-10_dp,-8.2e-12_dp,1.0587e-9_dp,-2e-13_dp,-2.731e-10_dp,&
      -1.03e-11_dp,1.514e-10_dp,-2.182e-10_dp,-6.044e-10_dp,4.79e-11_dp,-3.916e-10_dp,2.29e-11_dp,6.7e-12_dp,&
      -1.299e-10_dp,-6.789e-10_dp,5.29e-11_dp,6.283e-10_dp,-4e-13_dp,-1.62e-11_dp,2*0, &
    -1.5e-11_dp,-4.3e-11_dp,1.5e-12_dp,-9.61e-11_dp,-4.1e-12_dp,1.829e-10_dp,0,-5.05e-11_dp,-3.6e-12_dp,2.96e-11_dp,&
      -3.97e-11_dp,-9.37e-11_dp,1.2e-11_dp,-7.46e-11_dp,2.7e-12_dp,3.4e-12_dp,-2.31e-11_dp,-1.079e-10_dp,7.8e-12_dp,&
      1.352e-10_dp,-3e-13_dp,-1.58e-11_dp,2*0, &
    -2.7e-12_dp,-6.8e-12_dp,1.8e-12_dp,-2.04e-11_dp,4e-13_dp,2.68e-11_dp,0,-9e-12_dp,-7e-13_dp,3.2e-12_dp,&
      -7.2e-12_dp,-1.45e-11_dp,1.3e-12_dp,-9.8e-12_dp,5e-13_dp,-1.2e-12_dp,-4.1e-12_dp,-1.7e-11_dp,1.6e-12_dp,&
      1.49e-11_dp,0,-2.9e-12_dp,2*0, &
    -5e-13_dp,-1.1e-12_dp,0,-2.4e-12_dp,0,4.7e-12_dp,0,-1.6e-12_dp,-2e-13_dp,7e-13_dp,-1.3e-12_dp,-2.3e-12_dp,&
      3e-13_dp,-1.9e-12_dp,1e-13_dp,-1e-13_dp,-7e-13_dp,-2.6e-12_dp,2e-13_dp,3.6e-12_dp,0,-8e-13_dp,2*0, &
    .0041893799422_dp,-.0091498391505_dp,.0050768744878_dp,-.0096583459224_dp,-.0091040606569_dp,.0147889808723_dp,&
      -.0029424140608_dp,.0055623971336_dp,.0103962347299_dp,.0040229939545_dp,.0031561319792_dp,-.0077502906492_dp,&
      .0088609350303_dp,-.0127182732015_dp,.0009284568678_dp,.0086471892316_dp,-.0067112932003_dp,.0051658577766_dp,&
      .0122176812093_dp,.0060523245611_dp,-.0027348682041_dp,.0059478660023_dp,2*0, &
    .0030621074682_dp,-.009555380174_dp,.0022715808804_dp,-.0077098058089_dp,-.0049416029826_dp,.0127317478048_dp,&
      .0013141770691_dp,.0013362467108_dp,.0031285913805_dp,.0020920300706_dp,.0136191632469_dp,-.0225859787054_dp,&
      -.0021678878624_dp,-.001673658719_dp,.0016028182412_dp,.0030212376126_dp,.0161662932135_dp,.0101335965176_dp,&
      -.0073397536018_dp,-.0001143184744_dp,.0022728716659_dp,.0008868806249_dp,2*0, &
    -.00025590019_dp,-.0014025105741_dp,.0001021262823_dp,-.0011827912673_dp,-.0005877965045_dp,.003079927379_dp,&
      -1.50057475e-5_dp,1.74875738e-5_dp,2.00154538e-5_dp,.0005021472214_dp,-.0018558828324_dp,-.002709364362_dp,&
      .0008144586434_dp,-.0009661138859_dp,4.00557461e-5_dp,.000370188584_dp,-.0028478176684_dp,9.93138071e-5_dp,&
      .0018066512225_dp,.0009763992964_dp,-.0004509719429_dp,.0005112942052_dp,2*0, &
    -3.46414044e-5_dp,-.0001086776332_dp,4.40089836e-5_dp,-.0003048524351_dp,-4.6257944e-6_dp,.0004502538358_dp,&
      -1.5583551e-6_dp,-3.64318528e-5_dp,2.5604109e-6_dp,6.96754501e-5_dp,.0001919766299_dp,-.0004376199513_dp,&
      -8.04611942e-5_dp,-.0001020373542_dp,1.60899163e-5_dp,3.5908681e-5_dp,.0002821004752_dp,.0001154280972_dp,&
      -.0001937834527_dp,1.2981289e-5_dp,4.57295992e-5_dp,7.52974589e-5_dp,2*0, &
    -7.1531336e-6_dp,-1.29381652e-5_dp,-1.4970983e-6_dp,-4.10872754e-5_dp,-2.2613793e-6_dp,6.95102959e-5_dp,&
      -9.81758e-8_dp,-1.24106475e-5_dp,-8.834373e-7_dp,1.15730781e-5_dp,-1.58340918e-5_dp,-4.41419082e-5_dp,&
      5.3767002e-6_dp,-2.2903858e-5_dp,1.5940779e-6_dp,4.1476687e-6_dp,-7.2010542e-6_dp,-3.27834655e-5_dp,2.6565921e-6_dp,&
      3.27239264e-5_dp,1.445296e-7_dp,7.4213626e-6_dp,2*0, &
    -1.2785979e-6_dp,-1.3994393e-6_dp,4.244898e-7_dp,-6.813887e-6_dp,2.39185e-7_dp,9.6058002e-6_dp,-5.2e-11_dp,&
      -3.0036058e-6_dp,-2.741179e-7_dp,1.1321311e-6_dp,-3.109418e-6_dp,-4.7303798e-6_dp,4.369366e-7_dp,-3.3264458e-6_dp,&
      2.281983e-7_dp,-2.015e-8_dp,-1.5281896e-6_dp,-8.2958641e-6_dp,5.666894e-7_dp,6.5177589e-6_dp,-1.280191e-7_dp,&
      1.397829e-7_dp,2*0, &
    -2.283818e-7_dp,-1.187877e-7_dp,-5.24431e-8_dp,-8.129289e-7_dp,3.32567e-8_dp,1.460294e-6_dp,1.0528e-9_dp,&
      -6.297699e-7_dp,-8.75948e-8_dp,1.846457e-7_dp,-5.80911e-7_dp,-4.551834e-7_dp,9.34463e-8_dp,-5.578013e-7_dp,&
      1.92489e-8_dp,-3.91037e-8_dp,-3.120028e-7_dp,-1.5174581e-6_dp,7.76652e-8_dp,1.1200167e-6_dp,1.6179e-9_dp,&
      -1.318268e-7_dp,2*0, &
    -4.1009e-8_dp,-2.2159e-9_dp,6.089e-9_dp,-1.47494e-7_dp,2.3631e-8_dp,1.795962e-7_dp,1.86e-10_dp,-1.216078e-7_dp,&
      -1.85706e-8_dp,4.5656e-9_dp,-1.057042e-7_dp,-2.86962e-8_dp,5.4428e-9_dp,-6.43649e-8_dp,2.8938e-9_dp,-3.00581e-8_dp,&
      -6.05477e-8_dp,-2.489553e-7_dp,1.34216e-8_dp,1.476601e-7_dp,-1.5406e-9_dp,-4.32872e-8_dp,2*0, &
    -7.3982e-9_dp,2.3487e-9_dp,-2.7852e-9_dp,-1.2987e-8_dp,3.7366e-9_dp,2.698e-8_dp,2.07e-11_dp,-2.22084e-8_dp,&
      -4.2711e-9_dp,1.0673e-9_dp,-1.90411e-8_dp,2.2336e-9_dp,1.8925e-9_dp,-1.11857e-8_dp,-2.99e-11_dp,-5.5356e-9_dp,&
      -1.12524e-8_dp,-3.85969e-8_dp,1.5128e-9_dp,2.55504e-8_dp,4.75e-11_dp,-1.11314e-8_dp,2*0 /
  data terms(:, 2012:2051) / &
    -1.3365e-9_dp,8.116e-10_dp,7e-13_dp,-2.9229e-9_dp,1.1506e-9_dp,2.5588e-9_dp,1.3e-12_dp,-3.8857e-9_dp,&
      -8.128e-10_dp,-5.94e-10_dp,-3.425e-9_dp,1.4432e-9_dp,3.52e-11_dp,-8.312e-10_dp,-1.43e-11_dp,-1.66e-9_dp,&
      -2.0333e-9_dp,-5.7646e-9_dp,3.038e-10_dp,2.1999e-9_dp,-1.6e-11_dp,-1.9886e-9_dp,2*0, &
    -2.41e-10_dp,1.999e-10_dp,-1.173e-10_dp,-1.037e-10_dp,1.826e-10_dp,3.729e-10_dp,-1e-13_dp,-6.552e-10_dp,&
      -1.667e-10_dp,-7.78e-11_dp,-6.168e-10_dp,4.062e-10_dp,4.11e-11_dp,-1.752e-10_dp,-1.81e-11_dp,-2.801e-10_dp,&
      -3.625e-10_dp,-8.358e-10_dp,3.63e-11_dp,5.206e-10_dp,-2.1e-12_dp,-4.326e-10_dp,2*0, &
    -4.33e-11_dp,4.31e-11_dp,-5e-12_dp,-4.88e-11_dp,4.55e-11_dp,5.8e-12_dp,-1e-13_dp,-1.065e-10_dp,-3.02e-11_dp,&
      -3.49e-11_dp,-1.111e-10_dp,9.35e-11_dp,-1.6e-12_dp,4.1e-12_dp,-3.3e-12_dp,-6.9e-11_dp,-6.44e-11_dp,-1.178e-10_dp,&
      8.9e-12_dp,1.03e-11_dp,-3e-13_dp,-6.68e-11_dp,2*0, &
    -7.7e-12_dp,8.7e-12_dp,-4.4e-12_dp,3.7e-12_dp,7.2e-12_dp,2e-13_dp,0,-1.66e-11_dp,-5.9e-12_dp,-4.9e-12_dp,&
      -2e-11_dp,1.96e-11_dp,8e-13_dp,-1e-12_dp,-1e-12_dp,-1.14e-11_dp,-1.15e-11_dp,-1.61e-11_dp,1.1e-12_dp,1.02e-11_dp,&
      -1e-13_dp,-1.36e-11_dp,2*0, &
    -1.4e-12_dp,1.7e-12_dp,-3e-13_dp,-5e-13_dp,1.6e-12_dp,-1.6e-12_dp,0,-2.5e-12_dp,-1e-12_dp,-1.4e-12_dp,&
      -3.6e-12_dp,3.9e-12_dp,-1e-13_dp,8e-13_dp,-2e-13_dp,-2.6e-12_dp,-2e-12_dp,-2.1e-12_dp,3e-13_dp,-8e-13_dp,0,&
      -2.1e-12_dp,2*0, &
    .0003373423776_dp,-.0007972276288_dp,.0005737827604_dp,-.0010642641752_dp,-.0010139126129_dp,.0015031184254_dp,&
      -.0002025023705_dp,.0001710088768_dp,.0011589550221_dp,.0003880876857_dp,.0001367770195_dp,-.0003442007529_dp,&
      .0009994845027_dp,-.0013496508512_dp,6.59388311e-5_dp,.00089056274_dp,-.0007373068793_dp,.000316002522_dp,&
      .001323884924_dp,.0006208468369_dp,-.0002059638014_dp,.0004651353578_dp,2*0, &
    .0001528534998_dp,-.0007308453221_dp,.0001963657127_dp,-.0007533273878_dp,-.0004942311878_dp,.0011673635491_dp,&
      .000129229118_dp,-.0002373437328_dp,.0002749888584_dp,.0001399768735_dp,.001284454729_dp,-.0018686783024_dp,&
      -.000281656729_dp,-4.24858305e-5_dp,.0001870442312_dp,.0002080196342_dp,.0015669092959_dp,.0007938376237_dp,&
      -.0007550836273_dp,-.0001125886249_dp,.0002201267844_dp,2.11377806e-5_dp,2*0, &
    -7.30784154e-5_dp,-4.26201188e-5_dp,-1.15538017e-5_dp,-7.12864253e-5_dp,-2.35056376e-5_dp,.0002307026402_dp,&
      -2.4429013e-6_dp,-9.31859387e-5_dp,-3.19585449e-5_dp,2.6644555e-5_dp,-.0002740892358_dp,-9.90860652e-5_dp,&
      7.60861264e-5_dp,-5.99485776e-5_dp,3.944058e-7_dp,-3.9616323e-6_dp,-.000297911334_dp,-9.83731302e-5_dp,&
      .0001538743091_dp,7.93427108e-5_dp,-4.08254388e-5_dp,2.57295355e-5_dp,2*0, &
    -1.13619433e-5_dp,1.51748791e-5_dp,-5.942938e-7_dp,-1.71771521e-5_dp,1.06765324e-5_dp,1.40456175e-5_dp,&
      -2.363076e-7_dp,-2.25943437e-5_dp,-6.8100449e-6_dp,-1.9958026e-6_dp,8.1413491e-6_dp,-3.9161402e-6_dp,&
      -1.31575828e-5_dp,3.5413767e-6_dp,6.548244e-7_dp,-8.399922e-6_dp,2.06954627e-5_dp,-1.07603432e-5_dp,&
      -2.10082902e-5_dp,-7.0566491e-6_dp,4.1174195e-6_dp,-2.5250535e-6_dp,2*0, &
    -2.2736715e-6_dp,4.0797131e-6_dp,-1.5971045e-6_dp,1.748724e-7_dp,1.8786801e-6_dp,-6.247834e-7_dp,-1.07194e-8_dp,&
      -4.4926058e-6_dp,-1.5801835e-6_dp,-8.56672e-7_dp,-5.0223191e-6_dp,6.2087667e-6_dp,1.286434e-7_dp,2.93322e-7_dp,&
      -1.789377e-7_dp,-2.1525995e-6_dp,-2.438682e-6_dp,-9.7459558e-6_dp,-3.49186e-8_dp,2.8651692e-6_dp,3.04404e-8_dp,&
      -1.6369121e-6_dp,2*0, &
    -4.125163e-7_dp,9.049202e-7_dp,-1.709485e-7_dp,2.164133e-7_dp,4.860852e-7_dp,-7.664633e-7_dp,9.507e-10_dp,&
      -7.915614e-7_dp,-3.172319e-7_dp,-3.587532e-7_dp,-9.781873e-7_dp,1.7237299e-6_dp,-8.09964e-8_dp,2.733786e-7_dp,&
      -4.99577e-8_dp,-5.511761e-7_dp,-4.994592e-7_dp,-1.7849719e-6_dp,1.53503e-8_dp,3.846539e-7_dp,-2.44709e-8_dp,&
      -4.337847e-7_dp,2*0, &
    -7.40534e-8_dp,1.840763e-7_dp,-5.64056e-8_dp,1.237297e-7_dp,8.87041e-8_dp,-1.977104e-7_dp,3.048e-10_dp,&
      -1.267843e-7_dp,-6.51063e-8_dp,-6.86248e-8_dp,-1.828101e-7_dp,3.780391e-7_dp,-1.18355e-8_dp,6.48602e-8_dp,&
      -1.39236e-8_dp,-1.066297e-7_dp,-9.87671e-8_dp,-2.655951e-7_dp,-9.201e-10_dp,3.02998e-8_dp,8.04e-11_dp,&
      -8.21457e-8_dp,2*0, &
    -1.32159e-8_dp,3.56163e-8_dp,-7.3407e-9_dp,2.22688e-8_dp,1.94968e-8_dp,-5.13151e-8_dp,4.44e-11_dp,-1.84276e-8_dp,&
      -1.22425e-8_dp,-1.72125e-8_dp,-3.33277e-8_dp,7.59985e-8_dp,-4.2117e-9_dp,1.91685e-8_dp,-2.7092e-9_dp,&
      -2.33387e-8_dp,-1.87908e-8_dp,-3.56072e-8_dp,-7.3e-11_dp,-7.1601e-9_dp,-3.462e-10_dp,-1.3034e-8_dp,2*0, &
    -2.347e-9_dp,6.6648e-9_dp,-2.0399e-9_dp,6.4455e-9_dp,3.4181e-9_dp,-1.00597e-8_dp,4.1e-12_dp,-2.3446e-9_dp,&
      -2.3504e-9_dp,-2.9008e-9_dp,-5.993e-9_dp,1.45916e-8_dp,-5.648e-10_dp,3.5393e-9_dp,-5.983e-10_dp,-4.147e-9_dp,&
      -3.4598e-9_dp,-4.3809e-9_dp,-1.456e-10_dp,-1.4883e-9_dp,-6.2e-12_dp,-1.9873e-9_dp,2*0, &
    -4.145e-10_dp,1.2167e-9_dp,-2.693e-10_dp,1.0125e-9_dp,6.973e-10_dp,-2.1745e-9_dp,0,-2.274e-10_dp,-4.235e-10_dp,&
      -6.319e-10_dp,-1.0694e-9_dp,2.7214e-9_dp,-1.531e-10_dp,8.447e-10_dp,-1.095e-10_dp,-8.519e-10_dp,-6.227e-10_dp,&
      -4.867e-10_dp,-1.34e-11_dp,-6.639e-10_dp,-6.1e-12_dp,-1.924e-10_dp,2*0, &
    -7.28e-11_dp,2.178e-10_dp,-6.89e-11_dp,2.51e-10_dp,1.19e-10_dp,-3.927e-10_dp,-1e-13_dp,-3.9e-12_dp,-7.8e-11_dp,&
      -1.014e-10_dp,-1.899e-10_dp,4.972e-10_dp,-1.98e-11_dp,1.425e-10_dp,-2.24e-11_dp,-1.459e-10_dp,-1.106e-10_dp,&
      -4.55e-11_dp,-4.6e-12_dp,-7.87e-11_dp,-1.1e-12_dp,-2.41e-11_dp,2*0, &
    -1.27e-11_dp,3.83e-11_dp,-9.1e-12_dp,3.75e-11_dp,2.32e-11_dp,-7.87e-11_dp,0,6.2e-12_dp,-1.37e-11_dp,-2.07e-11_dp,&
      -3.35e-11_dp,8.94e-11_dp,-5e-12_dp,3.11e-11_dp,-4e-12_dp,-2.9e-11_dp,-1.95e-11_dp,-2.6e-12_dp,-2e-13_dp,&
      -2.57e-11_dp,-2e-13_dp,1e-12_dp,2*0, &
    -2.2e-12_dp,6.6e-12_dp,-2.2e-12_dp,8.6e-12_dp,3.9e-12_dp,-1.37e-11_dp,0,2.4e-12_dp,-2.5e-12_dp,-3.3e-12_dp,&
      -5.9e-12_dp,1.59e-11_dp,-6e-13_dp,5e-12_dp,-8e-13_dp,-4.9e-12_dp,-3.4e-12_dp,3e-13_dp,-1e-13_dp,-2.3e-12_dp,0,&
      3e-13_dp,2*0, &
    -4e-13_dp,1.1e-12_dp,-3e-13_dp,1.3e-12_dp,7e-13_dp,-2.6e-12_dp,0,7e-13_dp,-4e-13_dp,-6e-13_dp,-1e-12_dp,&
      2.8e-12_dp,-2e-13_dp,1e-12_dp,-1e-13_dp,-9e-13_dp,-6e-13_dp,1e-13_dp,0,-7e-13_dp,0,2e-13_dp,2*0, &
    -3.14362165e-5_dp,4.99309603e-5_dp,6.8694272e-6_dp,-5.9686997e-6_dp,-1.16530648e-5_dp,-1.98425357e-5_dp,&
      2.16840807e-5_dp,-7.90823689e-5_dp,1.82073786e-5_dp,-8.4073682e-6_dp,-5.78440765e-5_dp,.0001314516584_dp,&
      1.95879508e-5_dp,-4.5465306e-6_dp,-7.468193e-6_dp,-4.8761737e-6_dp,-2.07057812e-5_dp,-6.01056621e-5_dp,&
      1.8605477e-5_dp,2.007874e-6_dp,1.58442089e-5_dp,-2.08159419e-5_dp,2*0, &
    -5.12571618e-5_dp,8.2420136e-5_dp,-1.86221738e-5_dp,2.78470706e-5_dp,1.74424421e-5_dp,-6.09986629e-5_dp,&
      -3.054446e-7_dp,-7.04319469e-5_dp,-2.37280069e-5_dp,-2.30143769e-5_dp,-4.04685587e-5_dp,.0001359597598_dp,&
      -2.41713426e-5_dp,4.73679958e-5_dp,4.3267663e-6_dp,-3.65349361e-5_dp,-1.81066043e-5_dp,-6.94682166e-5_dp,&
      -1.55968879e-5_dp,-2.52544449e-5_dp,-1.3670202e-6_dp,-3.4291438e-6_dp,2*0, &
    -1.43894829e-5_dp,3.15557495e-5_dp,-8.2596595e-6_dp,1.90571927e-5_dp,1.40229548e-5_dp,-3.14022183e-5_dp,&
      -2.074804e-7_dp,-1.52271195e-5_dp,-1.19977565e-5_dp,-7.5726907e-6_dp,-2.77483473e-5_dp,5.69058633e-5_dp,&
      -3.2522672e-6_dp,1.36747297e-5_dp,-1.7136104e-6_dp,-1.37210115e-5_dp,-7.3681375e-6_dp,-3.06560039e-5_dp,&
      -7.2540268e-6_dp,-3.9759999e-6_dp,8.780407e-7_dp,-1.6812909e-6_dp,2*0, &
    -2.392372e-6_dp,7.8142729e-6_dp,-1.8414148e-6_dp,5.0854918e-6_dp,3.8170818e-6_dp,-1.05347669e-5_dp,-1.69745e-8_dp,&
      -2.2979555e-6_dp,-2.4646879e-6_dp,-2.5498345e-6_dp,-3.9187965e-6_dp,1.29992529e-5_dp,-1.5936184e-6_dp,&
      4.4094895e-6_dp,-4.439925e-7_dp,-3.6702732e-6_dp,-2.4688675e-6_dp,-5.8330748e-6_dp,-6.280331e-7_dp,-1.9143167e-6_dp,&
      -1.198737e-7_dp,-1.0128651e-6_dp,2*0, &
    -4.56826e-7_dp,1.5601963e-6_dp,-4.652234e-7_dp,1.4092233e-6_dp,7.269664e-7_dp,-2.4412377e-6_dp,-8.57e-11_dp,&
      -2.20114e-7_dp,-4.991642e-7_dp,-5.40194e-7_dp,-1.0483155e-6_dp,3.2307759e-6_dp,-1.659029e-7_dp,8.342305e-7_dp,&
      -1.271549e-7_dp,-7.53236e-7_dp,-5.414141e-7_dp,-1.5616195e-6_dp,-1.089739e-7_dp,-6.35615e-8_dp,2.2921e-9_dp,&
      -1.713971e-7_dp,2*0, &
    -8.08524e-8_dp,2.936108e-7_dp,-7.17244e-8_dp,2.830246e-7_dp,1.514307e-7_dp,-5.288765e-7_dp,1.877e-10_dp,&
      6.6271e-9_dp,-9.38093e-8_dp,-1.188931e-7_dp,-1.981866e-7_dp,6.459018e-7_dp,-4.19063e-8_dp,1.853885e-7_dp,&
      -2.62951e-8_dp,-1.539842e-7_dp,-1.060745e-7_dp,-2.073913e-7_dp,-1.46988e-8_dp,-5.89495e-8_dp,-3.4314e-9_dp,&
      -8.2793e-9_dp,2*0, &
    -1.39863e-8_dp,5.31957e-8_dp,-1.58422e-8_dp,6.06356e-8_dp,2.7422e-8_dp,-1.019348e-7_dp,2.86e-11_dp,1.03114e-8_dp,&
      -1.74584e-8_dp,-2.07333e-8_dp,-3.60315e-8_dp,1.210322e-7_dp,-6.9475e-9_dp,3.56463e-8_dp,-5.422e-9_dp,&
      -2.78481e-8_dp,-2.00482e-8_dp,-2.11836e-8_dp,-2.6567e-9_dp,-1.72767e-8_dp,-1.439e-10_dp,5.3971e-9_dp,2*0, &
    -2.3733e-9_dp,9.3688e-9_dp,-2.4632e-9_dp,1.06234e-8_dp,5.2467e-9_dp,-1.97577e-8_dp,7e-13_dp,3.4939e-9_dp,&
      -3.0927e-9_dp,-3.9999e-9_dp,-6.3726e-9_dp,2.19204e-8_dp,-1.425e-9_dp,7.2038e-9_dp,-1.0025e-9_dp,-5.3135e-9_dp,&
      -3.6643e-9_dp,-1.4747e-9_dp,-3.813e-10_dp,-4.3787e-9_dp,-7.38e-11_dp,2.3373e-9_dp,2*0, &
    -3.954e-10_dp,1.6113e-9_dp,-5.076e-10_dp,2.1122e-9_dp,9.059e-10_dp,-3.5338e-9_dp,-8e-13_dp,9.096e-10_dp,&
      -5.46e-10_dp,-6.406e-10_dp,-1.1044e-9_dp,3.8808e-9_dp,-2.181e-10_dp,1.2645e-9_dp,-1.907e-10_dp,-9.103e-10_dp,&
      -6.509e-10_dp,1.7e-11_dp,-6.85e-11_dp,-6.87e-10_dp,-8.4e-12_dp,6.12e-10_dp,2*0, &
    -6.46e-11_dp,2.711e-10_dp,-7.6e-11_dp,3.446e-10_dp,1.651e-10_dp,-6.495e-10_dp,-3e-13_dp,2.11e-10_dp,-9.26e-11_dp,&
      -1.168e-10_dp,-1.883e-10_dp,6.75e-10_dp,-4.19e-11_dp,2.406e-10_dp,-3.37e-11_dp,-1.685e-10_dp,-1.13e-10_dp,&
      3.17e-11_dp,-8.1e-12_dp,-1.39e-10_dp,-2.2e-12_dp,1.433e-10_dp,2*0, &
    -1.03e-11_dp,4.46e-11_dp,-1.51e-11_dp,6.6e-11_dp,2.75e-11_dp,-1.115e-10_dp,-1e-13_dp,4.6e-11_dp,-1.57e-11_dp,&
      -1.79e-11_dp,-3.16e-11_dp,1.156e-10_dp,-6e-12_dp,3.98e-11_dp,-6.2e-12_dp,-2.81e-11_dp,-1.93e-11_dp,7.9e-12_dp,&
      -1.2e-12_dp,-1.38e-11_dp,-4e-13_dp,2.7e-11_dp,2*0, &
    -1.6e-12_dp,7.1e-12_dp,-2.2e-12_dp,1.03e-11_dp,4.8e-12_dp,-1.98e-11_dp,0,9.7e-12_dp,-2.6e-12_dp,-3.2e-12_dp,&
      -5.2e-12_dp,1.95e-11_dp,-1.1e-12_dp,7.3e-12_dp,-1.1e-12_dp,-5.1e-12_dp,-3.2e-12_dp,1.4e-12_dp,-1e-13_dp,&
      -2.6e-12_dp,-1e-13_dp,5e-12_dp,2*0, &
    -2e-13_dp,1.1e-12_dp,-4e-13_dp,1.9e-12_dp,8e-13_dp,-3.3e-12_dp,0,2e-12_dp,-4e-13_dp,-5e-13_dp,-9e-13_dp,&
      3.2e-12_dp,-1e-13_dp,1.2e-12_dp,-2e-13_dp,-8e-13_dp,-5e-13_dp,2e-13_dp,0,0,0,8e-13_dp,2*0, &
    -1.00136255e-5_dp,1.88559203e-5_dp,-6.3407604e-6_dp,1.29213918e-5_dp,1.06094817e-5_dp,-2.22687378e-5_dp,&
      4.6450387e-6_dp,-9.3350312e-6_dp,-1.03432794e-5_dp,-5.8067649e-6_dp,-1.24787111e-5_dp,2.73354964e-5_dp,&
      -8.0344065e-6_dp,1.4744097e-5_dp,-1.8523888e-6_dp,-1.12447014e-5_dp,2.6452748e-6_dp,-1.37637667e-5_dp,&
      -1.06191472e-5_dp,-5.6089645e-6_dp,3.8568236e-6_dp,-4.6109166e-6_dp,2*0, &
    -1.16033865e-5_dp,2.41483869e-5_dp,-6.9813872e-6_dp,1.61674295e-5_dp,1.09718865e-5_dp,-2.72602248e-5_dp,&
      -1.1506972e-6_dp,-3.4780755e-6_dp,-9.2164675e-6_dp,-5.9348086e-6_dp,-2.18224703e-5_dp,4.46789978e-5_dp,&
      -2.8939187e-6_dp,1.10141906e-5_dp,-1.5779786e-6_dp,-1.01937396e-5_dp,-1.76833863e-5_dp,-2.03596807e-5_dp,&
      1.9966985e-6_dp,-2.6399509e-6_dp,-2.0944159e-6_dp,2.170041e-6_dp,2*0, &
    -1.8914168e-6_dp,6.3625849e-6_dp,-1.7052439e-6_dp,5.0248269e-6_dp,3.3963964e-6_dp,-9.3279307e-6_dp,-7.067e-9_dp,&
      2.987898e-7_dp,-2.2247254e-6_dp,-1.7168643e-6_dp,-2.7459657e-6_dp,1.2086073e-5_dp,-1.5473278e-6_dp,3.4900139e-6_dp,&
      -4.421063e-7_dp,-2.7198838e-6_dp,6.757427e-7_dp,-4.3244159e-6_dp,-2.5040013e-6_dp,-1.1154337e-6_dp,4.349628e-7_dp,&
      4.417959e-7_dp,2*0, &
    -2.963616e-7_dp,1.2043118e-6_dp,-3.753638e-7_dp,1.2542121e-6_dp,6.634792e-7_dp,-2.2424863e-6_dp,-6.851e-10_dp,&
      3.167463e-7_dp,-4.313522e-7_dp,-4.165222e-7_dp,-8.369756e-7_dp,2.4948495e-6_dp,-1.710116e-7_dp,7.999909e-7_dp,&
      -1.156063e-7_dp,-5.892087e-7_dp,-6.493689e-7_dp,-7.698044e-7_dp,5.92314e-8_dp,-1.742419e-7_dp,-5.73956e-8_dp,&
      1.511055e-7_dp,2*0, &
    -4.89702e-8_dp,2.123733e-7_dp,-6.93758e-8_dp,2.654214e-7_dp,1.231223e-7_dp,-4.534433e-7_dp,-1.017e-10_dp,&
      1.083671e-7_dp,-7.82533e-8_dp,-7.67688e-8_dp,-1.303578e-7_dp,5.057194e-7_dp,-3.45666e-8_dp,1.506903e-7_dp,&
      -2.54889e-8_dp,-1.077331e-7_dp,-7.38483e-8_dp,-1.181055e-7_dp,-1.87174e-8_dp,-2.56832e-8_dp,-8.399e-10_dp,&
      6.18794e-8_dp,2*0, &
    -7.2186e-9_dp,3.50148e-8_dp,-1.10095e-8_dp,4.81892e-8_dp,2.24912e-8_dp,-8.59119e-8_dp,-3.77e-11_dp,2.79153e-8_dp,&
      -1.31711e-8_dp,-1.36612e-8_dp,-2.19394e-8_dp,8.97311e-8_dp,-6.4172e-9_dp,2.91768e-8_dp,-4.837e-9_dp,-1.91283e-8_dp,&
      -1.30038e-8_dp,-5.3101e-9_dp,-2.1413e-9_dp,-1.01475e-8_dp,-5.052e-10_dp,1.84979e-8_dp,2*0, &
    -9.437e-10_dp,5.4195e-9_dp,-1.9773e-9_dp,8.7436e-9_dp,3.7276e-9_dp,-1.50795e-8_dp,-1.26e-11_dp,6.2653e-9_dp,&
      -2.1058e-9_dp,-2.0414e-9_dp,-3.4501e-9_dp,1.50348e-8_dp,-9.408e-10_dp,5.0822e-9_dp,-8.883e-10_dp,-3.0787e-9_dp,&
      -2.1612e-9_dp,1.1567e-9_dp,-2.334e-10_dp,-2.0107e-9_dp,-7.21e-11_dp,4.4507e-9_dp,2*0, &
    -9.74e-11_dp,7.769e-10_dp,-2.819e-10_dp,1.4026e-9_dp,6.082e-10_dp,-2.5868e-9_dp,-3.5e-12_dp,1.3017e-9_dp,&
      -3.116e-10_dp,-3.108e-10_dp,-5.019e-10_dp,2.4116e-9_dp,-1.463e-10_dp,8.792e-10_dp,-1.523e-10_dp,-5.029e-10_dp,&
      -3.384e-10_dp,3.919e-10_dp,-6.4e-12_dp,-3.068e-10_dp,-1.78e-11_dp,9.071e-10_dp,2*0 /
  data terms(:, 2052:2091) / &
    -3.6e-12_dp,9.89e-11_dp,-4.47e-11_dp,2.34e-10_dp,9e-11_dp,-4.178e-10_dp,-9e-13_dp,2.592e-10_dp,-4.24e-11_dp,&
      -3.86e-11_dp,-6.52e-11_dp,3.699e-10_dp,-1.68e-11_dp,1.354e-10_dp,-2.57e-11_dp,-7.39e-11_dp,-4.93e-11_dp,&
      7.57e-11_dp,3.8e-12_dp,-1.08e-11_dp,-3.3e-12_dp,1.57e-10_dp,2*0, &
    2e-12_dp,9.7e-12_dp,-5.1e-12_dp,3.37e-11_dp,1.28e-11_dp,-6.66e-11_dp,-2e-13_dp,5.07e-11_dp,-4.8e-12_dp,&
      -4.8e-12_dp,-6.8e-12_dp,5.36e-11_dp,-1.9e-12_dp,2.1e-11_dp,-4.1e-12_dp,-1.12e-11_dp,-6.5e-12_dp,1.15e-11_dp,&
      1.8e-12_dp,4.3e-12_dp,-7e-13_dp,2.33e-11_dp,2*0, &
    8e-13_dp,2e-13_dp,-6e-13_dp,5.1e-12_dp,1.5e-12_dp,-9.9e-12_dp,0,9.9e-12_dp,-4e-13_dp,-3e-13_dp,-3e-13_dp,&
      7.1e-12_dp,0,2.7e-12_dp,-6e-13_dp,-1.4e-12_dp,-7e-13_dp,1.4e-12_dp,5e-13_dp,2.8e-12_dp,-1e-13_dp,2.4e-12_dp,2*0, &
    2e-13_dp,-3e-13_dp,0,6e-13_dp,1e-13_dp,-1.4e-12_dp,0,2e-12_dp,0,0,1e-13_dp,8e-13_dp,0,3e-13_dp,-1e-13_dp,&
      -2e-13_dp,0,1e-13_dp,1e-13_dp,7e-13_dp,4*0, &
    -9.547822e-7_dp,1.7951421e-6_dp,-8.16408e-7_dp,1.6035657e-6_dp,1.2813298e-6_dp,-2.4290795e-6_dp,1.701143e-7_dp,&
      2.430326e-7_dp,-1.1703482e-6_dp,-5.456473e-7_dp,-1.0926849e-6_dp,2.207476e-6_dp,-8.985518e-7_dp,1.5278268e-6_dp,&
      -1.311118e-7_dp,-1.1562353e-6_dp,6.86094e-8_dp,-1.0786016e-6_dp,-9.66808e-7_dp,-3.998845e-7_dp,1.363108e-7_dp,&
      2.135007e-7_dp,2*0, &
    -1.0391464e-6_dp,2.1979206e-6_dp,-8.422815e-7_dp,1.9112125e-6_dp,1.3670468e-6_dp,-2.990512e-6_dp,-6.63507e-8_dp,&
      7.192923e-7_dp,-1.1200587e-6_dp,-5.570226e-7_dp,-1.9613329e-6_dp,3.753287e-6_dp,-4.728082e-7_dp,1.2451915e-6_dp,&
      -2.065595e-7_dp,-1.0935196e-6_dp,-1.1880817e-6_dp,-1.6147154e-6_dp,-3.043574e-7_dp,-8.11522e-8_dp,-1.248052e-7_dp,&
      6.147971e-7_dp,2*0, &
    -1.195849e-7_dp,4.86406e-7_dp,-1.784724e-7_dp,5.310234e-7_dp,3.6317e-7_dp,-9.581353e-7_dp,-1.2517e-9_dp,&
      3.109026e-7_dp,-2.289896e-7_dp,-1.496663e-7_dp,-2.6043e-7_dp,1.0447888e-6_dp,-1.439952e-7_dp,3.302569e-7_dp,&
      -5.78839e-8_dp,-2.543148e-7_dp,-9.16859e-8_dp,-2.956249e-7_dp,-1.332914e-7_dp,-1.47681e-8_dp,1.06976e-8_dp,&
      1.616095e-7_dp,2*0, &
    -5.9984e-9_dp,5.98821e-8_dp,-3.05754e-8_dp,1.146581e-7_dp,5.5893e-8_dp,-1.966506e-7_dp,-3.89e-10_dp,8.60022e-8_dp,&
      -3.48662e-8_dp,-2.69375e-8_dp,-5.37188e-8_dp,1.815111e-7_dp,-1.08966e-8_dp,6.04365e-8_dp,-1.33886e-8_dp,&
      -4.13156e-8_dp,-4.33856e-8_dp,-2.07713e-8_dp,3.8867e-9_dp,3.675e-9_dp,-4.4788e-9_dp,4.59412e-8_dp,2*0, &
    1.7451e-9_dp,3.94e-9_dp,-3.2623e-9_dp,1.84865e-8_dp,7.7149e-9_dp,-3.25518e-8_dp,-1.104e-10_dp,1.89313e-8_dp,&
      -3.9054e-9_dp,-3.0887e-9_dp,-2.6683e-9_dp,2.58497e-8_dp,-1.5426e-9_dp,8.882e-9_dp,-2.3783e-9_dp,-4.7648e-9_dp,&
      -3.2768e-9_dp,4.416e-9_dp,1.193e-10_dp,9.535e-10_dp,-3.796e-10_dp,1.15787e-8_dp,2*0, &
    9.069e-10_dp,-8.249e-10_dp,-1.506e-10_dp,2.298e-9_dp,6.901e-10_dp,-4.4475e-9_dp,-2.82e-11_dp,3.6391e-9_dp,&
      -1.316e-10_dp,-1e-10_dp,5.709e-10_dp,2.2203e-9_dp,2.2e-12_dp,1.0476e-9_dp,-3.559e-10_dp,-2.556e-10_dp,&
      -9.55e-11_dp,2.6092e-9_dp,3.082e-10_dp,6.56e-11_dp,-9.63e-11_dp,2.2156e-9_dp,2*0, &
    2.766e-10_dp,-4.576e-10_dp,6.26e-11_dp,1.789e-10_dp,-3.49e-11_dp,-4.321e-10_dp,-6.6e-12_dp,6.482e-10_dp,&
      9.71e-11_dp,7.74e-11_dp,3.186e-10_dp,-1.266e-10_dp,6.67e-11_dp,3.01e-11_dp,-4.39e-11_dp,8.4e-11_dp,9.07e-11_dp,&
      5.97e-10_dp,1.015e-10_dp,1.276e-10_dp,-2e-11_dp,2.843e-10_dp,2*0, &
    7.05e-11_dp,-1.414e-10_dp,3.04e-11_dp,-2.01e-11_dp,-3.91e-11_dp,1e-12_dp,-1.5e-12_dp,1.132e-10_dp,4.07e-11_dp,&
      3.14e-11_dp,9.87e-11_dp,-1.254e-10_dp,2.39e-11_dp,-2.8e-11_dp,-3.3e-12_dp,3.84e-11_dp,3.76e-11_dp,1.019e-10_dp,&
      2.65e-11_dp,5.84e-11_dp,-4e-12_dp,3e-12_dp,2*0, &
    1.63e-11_dp,-3.64e-11_dp,9e-12_dp,-1.33e-11_dp,-1.32e-11_dp,1.53e-11_dp,-3e-13_dp,2.06e-11_dp,1.16e-11_dp,&
      8.6e-12_dp,2.54e-11_dp,-4.17e-11_dp,6.6e-12_dp,-1.2e-11_dp,3e-13_dp,1.13e-11_dp,1.07e-11_dp,1.48e-11_dp,&
      6.1e-12_dp,1.89e-11_dp,-8e-13_dp,-1.3e-11_dp,2*0, &
    3.6e-12_dp,-8.5e-12_dp,2.3e-12_dp,-4.2e-12_dp,-3.5e-12_dp,5.6e-12_dp,-1e-13_dp,4.1e-12_dp,2.9e-12_dp,2.1e-12_dp,&
      5.9e-12_dp,-1.1e-11_dp,1.6e-12_dp,-3.5e-12_dp,2e-13_dp,2.8e-12_dp,2.6e-12_dp,2e-12_dp,1.3e-12_dp,4.8e-12_dp,&
      -2e-13_dp,-5.4e-12_dp,2*0, &
    7e-13_dp,-1.9e-12_dp,5e-13_dp,-1.1e-12_dp,-8e-13_dp,1.5e-12_dp,0,9e-13_dp,6e-13_dp,5e-13_dp,1.3e-12_dp,&
      -2.6e-12_dp,3e-13_dp,-9e-13_dp,1e-13_dp,7e-13_dp,6e-13_dp,3e-13_dp,3e-13_dp,1.1e-12_dp,0,-1.6e-12_dp,2*0, &
    -2.07368e-8_dp,3.30003e-8_dp,-3.72183e-8_dp,7.12733e-8_dp,5.04448e-8_dp,-8.88158e-8_dp,-2.33067e-8_dp,&
      1.069227e-7_dp,-3.58879e-8_dp,-1.19473e-8_dp,-1.45744e-8_dp,1.48679e-8_dp,-2.27903e-8_dp,3.70041e-8_dp,&
      -2.86e-10_dp,-3.18365e-8_dp,-2.24494e-8_dp,-6.6885e-9_dp,-7.093e-10_dp,1.54233e-8_dp,-2.22548e-8_dp,7.27848e-8_dp,&
      2*0, &
    -1.31361e-8_dp,2.42986e-8_dp,-4.07505e-8_dp,8.50171e-8_dp,6.66132e-8_dp,-1.195452e-7_dp,2.645e-9_dp,1.035793e-7_dp,&
      -5.76338e-8_dp,-1.66931e-8_dp,-7.235e-9_dp,9.5117e-9_dp,-4.21639e-8_dp,6.04196e-8_dp,-8.7518e-9_dp,-4.62168e-8_dp,&
      4.7489e-8_dp,-1.1729e-9_dp,-7.41445e-8_dp,1.52429e-8_dp,3.3825e-9_dp,5.12574e-8_dp,2*0, &
    1.24174e-8_dp,-1.75902e-8_dp,-2.5027e-9_dp,1.35058e-8_dp,9.2919e-9_dp,-2.50354e-8_dp,-6.091e-10_dp,2.72578e-8_dp,&
      -4.4832e-9_dp,-9.637e-10_dp,1.632e-10_dp,-4.896e-10_dp,1.6121e-9_dp,1.5329e-9_dp,-3.511e-9_dp,-2.6327e-9_dp,&
      -1.90685e-8_dp,6.9479e-9_dp,1.31744e-8_dp,1.39147e-8_dp,-4.1823e-9_dp,9.2611e-9_dp,2*0, &
    6.069e-9_dp,-1.18002e-8_dp,2.0578e-9_dp,-1.7316e-9_dp,-2.4338e-9_dp,1.953e-9_dp,-1.473e-10_dp,4.6345e-9_dp,&
      2.3185e-9_dp,1.6303e-9_dp,7.5347e-9_dp,-1.15821e-8_dp,1.7159e-9_dp,-3.2122e-9_dp,-3.865e-10_dp,2.851e-9_dp,&
      3.402e-9_dp,8.5472e-9_dp,1.2735e-9_dp,2.8238e-9_dp,-1.803e-10_dp,9.055e-10_dp,2*0, &
    1.7866e-9_dp,-3.9294e-9_dp,1.0001e-9_dp,-1.7083e-9_dp,-1.3716e-9_dp,2.4301e-9_dp,-3.52e-11_dp,4.922e-10_dp,&
      1.1517e-9_dp,7.668e-10_dp,2.6964e-9_dp,-5.0626e-9_dp,6.755e-10_dp,-1.4849e-9_dp,5.43e-11_dp,1.3086e-9_dp,&
      1.0608e-9_dp,2.5815e-9_dp,6.511e-10_dp,7.568e-10_dp,-8.37e-11_dp,-3.722e-10_dp,2*0, &
    4.48e-10_dp,-1.0533e-9_dp,2.921e-10_dp,-6.101e-10_dp,-4.554e-10_dp,9.237e-10_dp,-8.1e-12_dp,1.12e-11_dp,&
      3.517e-10_dp,2.394e-10_dp,7.482e-10_dp,-1.5493e-9_dp,1.968e-10_dp,-4.673e-10_dp,3.89e-11_dp,3.915e-10_dp,&
      3.266e-10_dp,6.062e-10_dp,1.678e-10_dp,2.058e-10_dp,-1.73e-11_dp,-2.837e-10_dp,2*0, &
    1.023e-10_dp,-2.522e-10_dp,7.55e-11_dp,-1.697e-10_dp,-1.206e-10_dp,2.613e-10_dp,-1.8e-12_dp,-6.3e-12_dp,&
      9.01e-11_dp,6.06e-11_dp,1.823e-10_dp,-3.969e-10_dp,4.89e-11_dp,-1.25e-10_dp,1.31e-11_dp,9.93e-11_dp,8.45e-11_dp,&
      1.09e-10_dp,3.79e-11_dp,6.5e-11_dp,-3.7e-12_dp,-1.132e-10_dp,2*0, &
    2.2e-11_dp,-5.64e-11_dp,1.74e-11_dp,-4.11e-11_dp,-2.89e-11_dp,6.5e-11_dp,-4e-13_dp,-3e-13_dp,2.08e-11_dp,&
      1.44e-11_dp,4.1e-11_dp,-9.22e-11_dp,1.11e-11_dp,-3.03e-11_dp,3.5e-12_dp,2.31e-11_dp,1.98e-11_dp,1.74e-11_dp,&
      7.9e-12_dp,1.8e-11_dp,-7e-13_dp,-3.49e-11_dp,2*0, &
    4.5e-12_dp,-1.2e-11_dp,3.8e-12_dp,-9.3e-12_dp,-6.4e-12_dp,1.47e-11_dp,-1e-13_dp,7e-13_dp,4.5e-12_dp,3.2e-12_dp,&
      8.7e-12_dp,-2.01e-11_dp,2.4e-12_dp,-6.8e-12_dp,8e-13_dp,5.1e-12_dp,4.3e-12_dp,2.8e-12_dp,1.6e-12_dp,4.4e-12_dp,&
      -1e-13_dp,-9.3e-12_dp,2*0, &
    9e-13_dp,-2.5e-12_dp,8e-13_dp,-2e-12_dp,-1.3e-12_dp,3.2e-12_dp,0,4e-13_dp,9e-13_dp,7e-13_dp,1.8e-12_dp,&
      -4.2e-12_dp,5e-13_dp,-1.5e-12_dp,2e-13_dp,1.1e-12_dp,9e-13_dp,5e-13_dp,3e-13_dp,1e-12_dp,0,-2.3e-12_dp,2*0, &
    6.1473e-9_dp,-1.22149e-8_dp,2.4951e-9_dp,-4.8659e-9_dp,-4.1306e-9_dp,8.1563e-9_dp,-2.3592e-9_dp,4.5108e-9_dp,&
      3.9368e-9_dp,2.3098e-9_dp,9.2389e-9_dp,-1.81339e-8_dp,3.4682e-9_dp,-6.5017e-9_dp,5.419e-10_dp,4.514e-9_dp,&
      9.504e-10_dp,7.3482e-9_dp,5.2238e-9_dp,3.9151e-9_dp,-2.3163e-9_dp,2.0395e-9_dp,2*0, &
    9.4326e-9_dp,-1.91391e-8_dp,3.6539e-9_dp,-7.7044e-9_dp,-5.3071e-9_dp,1.20439e-8_dp,2.56e-11_dp,1.7536e-9_dp,&
      3.7718e-9_dp,2.8333e-9_dp,1.66958e-8_dp,-3.10058e-8_dp,1.0667e-9_dp,-5.5621e-9_dp,5.796e-10_dp,4.7496e-9_dp,&
      1.13822e-8_dp,1.20988e-8_dp,-1.6377e-9_dp,3.1637e-9_dp,-4.75e-11_dp,-1.9793e-9_dp,2*0, &
    4.6573e-9_dp,-9.707e-9_dp,2.5514e-9_dp,-5.0707e-9_dp,-3.6966e-9_dp,7.7097e-9_dp,-1.352e-10_dp,-5.549e-10_dp,&
      2.9087e-9_dp,1.7364e-9_dp,5.7759e-9_dp,-1.31009e-8_dp,2.2051e-9_dp,-4.4051e-9_dp,2.033e-10_dp,3.2674e-9_dp,&
      9.899e-10_dp,4.7867e-9_dp,2.8092e-9_dp,2.0641e-9_dp,-4.695e-10_dp,-1.9449e-9_dp,2*0, &
    1.455e-9_dp,-3.2732e-9_dp,9.983e-10_dp,-2.1271e-9_dp,-1.5356e-9_dp,3.2857e-9_dp,-3.05e-11_dp,-3.848e-10_dp,&
      1.1643e-9_dp,7.079e-10_dp,2.4135e-9_dp,-4.944e-9_dp,6.602e-10_dp,-1.6256e-9_dp,1.446e-10_dp,1.2806e-9_dp,&
      1.1356e-9_dp,1.8238e-9_dp,5.046e-10_dp,4.722e-10_dp,-2.96e-11_dp,-8.923e-10_dp,2*0, &
    3.624e-10_dp,-8.707e-10_dp,2.855e-10_dp,-6.543e-10_dp,-4.539e-10_dp,1.027e-9_dp,-7e-12_dp,-1.082e-10_dp,&
      3.355e-10_dp,2.12e-10_dp,6.432e-10_dp,-1.4264e-9_dp,1.842e-10_dp,-4.728e-10_dp,5.35e-11_dp,3.711e-10_dp,&
      2.943e-10_dp,4.3e-10_dp,1.475e-10_dp,1.468e-10_dp,-1.15e-11_dp,-3.282e-10_dp,2*0, &
    8.08e-11_dp,-2.044e-10_dp,6.91e-11_dp,-1.678e-10_dp,-1.152e-10_dp,2.707e-10_dp,-1.6e-12_dp,-1.7e-11_dp,&
      8.19e-11_dp,5.53e-11_dp,1.537e-10_dp,-3.543e-10_dp,4.38e-11_dp,-1.202e-10_dp,1.49e-11_dp,9.24e-11_dp,7.41e-11_dp,&
      8.58e-11_dp,3.18e-11_dp,4.31e-11_dp,-2.1e-12_dp,-1.033e-10_dp,2*0, &
    1.67e-11_dp,-4.43e-11_dp,1.55e-11_dp,-3.89e-11_dp,-2.61e-11_dp,6.36e-11_dp,-4e-13_dp,0,1.82e-11_dp,1.3e-11_dp,&
      3.36e-11_dp,-7.96e-11_dp,9.4e-12_dp,-2.79e-11_dp,3.6e-12_dp,2.11e-11_dp,1.69e-11_dp,1.46e-11_dp,6.2e-12_dp,&
      1.22e-11_dp,-4e-13_dp,-2.85e-11_dp,2*0, &
    3.2e-12_dp,-9.1e-12_dp,3.2e-12_dp,-8.3e-12_dp,-5.5e-12_dp,1.39e-11_dp,-1e-13_dp,1e-12_dp,3.7e-12_dp,3e-12_dp,&
      6.9e-12_dp,-1.67e-11_dp,1.9e-12_dp,-6.1e-12_dp,8e-13_dp,4.6e-12_dp,3.6e-12_dp,2.4e-12_dp,1.1e-12_dp,3.1e-12_dp,&
      -1e-13_dp,-7.1e-12_dp,2*0, &
    6e-13_dp,-1.8e-12_dp,6e-13_dp,-1.7e-12_dp,-1.1e-12_dp,2.9e-12_dp,0,4e-13_dp,7e-13_dp,7e-13_dp,1.3e-12_dp,&
      -3.3e-12_dp,4e-13_dp,-1.3e-12_dp,2e-13_dp,1e-12_dp,7e-13_dp,4e-13_dp,2e-13_dp,7e-13_dp,0,-1.6e-12_dp,2*0, &
    1.0488e-9_dp,-1.9855e-9_dp,6.731e-10_dp,-1.2898e-9_dp,-9.457e-10_dp,1.8104e-9_dp,-7.5e-12_dp,-3.868e-10_dp,&
      7.028e-10_dp,3.871e-10_dp,1.5213e-9_dp,-2.7089e-9_dp,5.321e-10_dp,-1.0532e-9_dp,4.8e-11_dp,8.018e-10_dp,&
      6.562e-10_dp,1.0104e-9_dp,4.797e-10_dp,3.079e-10_dp,-1.18e-11_dp,-6.107e-10_dp,2*0, &
    1.5635e-9_dp,-3.0347e-9_dp,1.0157e-9_dp,-2.0101e-9_dp,-1.4931e-9_dp,2.9241e-9_dp,-8.83e-11_dp,-4.516e-10_dp,&
      1.1633e-9_dp,6.236e-10_dp,2.3271e-9_dp,-4.2437e-9_dp,7.414e-10_dp,-1.5784e-9_dp,1.383e-10_dp,1.2299e-9_dp,&
      7.714e-10_dp,1.5563e-9_dp,8.236e-10_dp,4.335e-10_dp,-1.343e-10_dp,-8.008e-10_dp,2*0, &
    6.761e-10_dp,-1.3984e-9_dp,4.91e-10_dp,-1.0197e-9_dp,-7.448e-10_dp,1.5457e-9_dp,-1.92e-11_dp,-1.554e-10_dp,&
      5.751e-10_dp,3.278e-10_dp,1.0512e-9_dp,-2.0697e-9_dp,3.529e-10_dp,-7.877e-10_dp,7.26e-11_dp,6.185e-10_dp,&
      4.802e-10_dp,7.195e-10_dp,2.925e-10_dp,2.113e-10_dp,-1.5e-11_dp,-4.183e-10_dp,2*0, &
    1.809e-10_dp,-4.176e-10_dp,1.543e-10_dp,-3.5e-10_dp,-2.47e-10_dp,5.529e-10_dp,-4.5e-12_dp,-2.45e-11_dp,&
      1.823e-10_dp,1.159e-10_dp,3.225e-10_dp,-6.94e-10_dp,1.011e-10_dp,-2.544e-10_dp,2.96e-11_dp,2.017e-10_dp,&
      1.462e-10_dp,2.169e-10_dp,8.43e-11_dp,6.51e-11_dp,-4.4e-12_dp,-1.553e-10_dp,2*0, &
    3.91e-11_dp,-9.88e-11_dp,3.82e-11_dp,-9.37e-11_dp,-6.34e-11_dp,1.529e-10_dp,-1.1e-12_dp,3.5e-12_dp,4.5e-11_dp,&
      3.22e-11_dp,7.73e-11_dp,-1.787e-10_dp,2.37e-11_dp,-6.69e-11_dp,8.6e-12_dp,5.23e-11_dp,3.81e-11_dp,4.46e-11_dp,&
      1.73e-11_dp,2.16e-11_dp,-7e-13_dp,-4.92e-11_dp,2*0, &
    7.4e-12_dp,-2.04e-11_dp,8.1e-12_dp,-2.14e-11_dp,-1.41e-11_dp,3.62e-11_dp,-3e-13_dp,3.6e-12_dp,9.5e-12_dp,&
      8e-12_dp,1.62e-11_dp,-3.94e-11_dp,4.8e-12_dp,-1.55e-11_dp,2.1e-12_dp,1.19e-11_dp,8.5e-12_dp,7.5e-12_dp,3e-12_dp,&
      6.3e-12_dp,0,-1.37e-11_dp,2*0 /
  data terms(:, 2092:2107) / &
    1.2e-12_dp,-3.8e-12_dp,1.6e-12_dp,-4.4e-12_dp,-2.8e-12_dp,7.7e-12_dp,-1e-13_dp,1.3e-12_dp,1.8e-12_dp,1.9e-12_dp,&
      3e-12_dp,-7.7e-12_dp,8e-13_dp,-3.3e-12_dp,4e-13_dp,2.5e-12_dp,1.7e-12_dp,1e-12_dp,4e-13_dp,1.7e-12_dp,0,&
      -3.4e-12_dp,2*0, &
    2e-13_dp,-6e-13_dp,3e-13_dp,-8e-13_dp,-5e-13_dp,1.5e-12_dp,0,3e-13_dp,3e-13_dp,4e-13_dp,5e-13_dp,-1.4e-12_dp,&
      1e-13_dp,-7e-13_dp,1e-13_dp,5e-13_dp,3e-13_dp,1e-13_dp,0,4e-13_dp,0,-8e-13_dp,2*0, &
    9.33e-11_dp,-1.72e-10_dp,7.3e-11_dp,-1.4e-10_dp,-9.79e-11_dp,1.929e-10_dp,5.7e-12_dp,-2.03e-11_dp,6.81e-11_dp,&
      4.28e-11_dp,1.347e-10_dp,-2.28e-10_dp,4.85e-11_dp,-1.025e-10_dp,4.5e-12_dp,8.19e-11_dp,7.14e-11_dp,8.4e-11_dp,&
      3.7e-11_dp,2.38e-11_dp,1.01e-11_dp,-7.61e-11_dp,2*0, &
    1.372e-10_dp,-2.587e-10_dp,1.122e-10_dp,-2.193e-10_dp,-1.629e-10_dp,3.19e-10_dp,-1.2e-11_dp,1.9e-12_dp,&
      1.285e-10_dp,7.46e-11_dp,1.87e-10_dp,-3.357e-10_dp,9.06e-11_dp,-1.794e-10_dp,1.37e-11_dp,1.392e-10_dp,3.63e-11_dp,&
      1.227e-10_dp,1.093e-10_dp,4.91e-11_dp,-1.24e-11_dp,-8.31e-11_dp,2*0, &
    5.32e-11_dp,-1.093e-10_dp,4.83e-11_dp,-1.027e-10_dp,-7.37e-11_dp,1.583e-10_dp,-2.1e-12_dp,1.1e-11_dp,5.69e-11_dp,&
      3.71e-11_dp,9.13e-11_dp,-1.689e-10_dp,3.22e-11_dp,-7.85e-11_dp,8.1e-12_dp,6.38e-11_dp,4.82e-11_dp,5.93e-11_dp,&
      2.36e-11_dp,2.06e-11_dp,1.3e-12_dp,-4.26e-11_dp,2*0, &
    1.02e-11_dp,-2.59e-11_dp,1.24e-11_dp,-3.04e-11_dp,-2.06e-11_dp,5.04e-11_dp,-5e-13_dp,6.8e-12_dp,1.48e-11_dp,&
      1.21e-11_dp,2.12e-11_dp,-4.83e-11_dp,7.7e-12_dp,-2.22e-11_dp,2.8e-12_dp,1.81e-11_dp,1.01e-11_dp,1.36e-11_dp,&
      6.4e-12_dp,6.9e-12_dp,1e-13_dp,-1.55e-11_dp,2*0, &
    1e-12_dp,-3.8e-12_dp,2.3e-12_dp,-6.6e-12_dp,-4.1e-12_dp,1.18e-11_dp,-1e-13_dp,2.5e-12_dp,2.7e-12_dp,3.1e-12_dp,&
      3.5e-12_dp,-9.1e-12_dp,1.2e-12_dp,-4.9e-12_dp,7e-13_dp,3.9e-12_dp,2.1e-12_dp,1.4e-12_dp,6e-13_dp,2.2e-12_dp,&
      1e-13_dp,-4.8e-12_dp,2*0, &
    -1e-13_dp,-1e-13_dp,3e-13_dp,-1.1e-12_dp,-6e-13_dp,2.2e-12_dp,0,6e-13_dp,3e-13_dp,7e-13_dp,3e-13_dp,-1e-12_dp,&
      1e-13_dp,-9e-13_dp,1e-13_dp,7e-13_dp,3e-13_dp,-2e-13_dp,-1e-13_dp,6e-13_dp,1e-13_dp,-1.3e-12_dp,2*0, &
    3.4e-12_dp,-5.7e-12_dp,4e-12_dp,-7.8e-12_dp,-5.1e-12_dp,1.13e-11_dp,-7e-13_dp,4e-12_dp,3.6e-12_dp,3.3e-12_dp,&
      4.7e-12_dp,-6.8e-12_dp,2.7e-12_dp,-6.3e-12_dp,4e-13_dp,5.1e-12_dp,2e-12_dp,2.7e-12_dp,2.7e-12_dp,2.1e-12_dp,&
      6e-13_dp,-4.5e-12_dp,2*0, &
    4.2e-12_dp,-7.3e-12_dp,5.7e-12_dp,-1.15e-11_dp,-8e-12_dp,1.77e-11_dp,-8e-13_dp,5.7e-12_dp,6.3e-12_dp,5.4e-12_dp,&
      5.2e-12_dp,-7.9e-12_dp,4.5e-12_dp,-1.01e-11_dp,7e-13_dp,8e-12_dp,1e-12_dp,3.1e-12_dp,4.7e-12_dp,3.7e-12_dp,&
      3e-13_dp,-6.6e-12_dp,2*0, &
    3e-13_dp,-7e-13_dp,1.7e-12_dp,-4.2e-12_dp,-2.6e-12_dp,7.1e-12_dp,-2e-13_dp,2.1e-12_dp,2e-12_dp,2.4e-12_dp,&
      1.2e-12_dp,-1.7e-12_dp,1e-12_dp,-3.5e-12_dp,4e-13_dp,3e-12_dp,8e-13_dp,5e-13_dp,8e-13_dp,1.4e-12_dp,4e-13_dp,&
      -3.8e-12_dp,2*0, &
    -9e-13_dp,1.4e-12_dp,-1e-13_dp,-4e-13_dp,0,1.2e-12_dp,-1e-13_dp,4e-13_dp,-1e-13_dp,6e-13_dp,-9e-13_dp,&
      1.5e-12_dp,-2e-13_dp,-4e-13_dp,1e-13_dp,4e-13_dp,-2e-13_dp,-8e-13_dp,-2e-13_dp,3e-13_dp,1e-13_dp,-1.5e-12_dp,&
      2*0, &
    -5e-13_dp,9e-13_dp,-2e-13_dp,2e-13_dp,3e-13_dp,-2e-13_dp,0,-1e-13_dp,-2e-13_dp,1e-13_dp,-6e-13_dp,1.2e-12_dp,&
      -2e-13_dp,1e-13_dp,0,-1e-13_dp,-2e-13_dp,-6e-13_dp,-2e-13_dp,1e-13_dp,1e-13_dp,-5e-13_dp,2*0, &
    -4e-13_dp,9e-13_dp,-1e-13_dp,2e-13_dp,3e-13_dp,-3e-13_dp,-2e-13_dp,2e-13_dp,-2e-13_dp,1e-13_dp,-6e-13_dp,&
      1.4e-12_dp,-1e-13_dp,1e-13_dp,0,-1e-13_dp,-4e-13_dp,-5e-13_dp,0,1e-13_dp,0,-3e-13_dp,2*0, &
    -8e-13_dp,1.6e-12_dp,-3e-13_dp,5e-13_dp,5e-13_dp,-6e-13_dp,0,0,-4e-13_dp,1e-13_dp,-1.1e-12_dp,2.4e-12_dp,&
      -3e-13_dp,3e-13_dp,0,-2e-13_dp,-3e-13_dp,-9e-13_dp,-4e-13_dp,0,2e-13_dp,-7e-13_dp,2*0, &
    -6e-13_dp,1.1e-12_dp,-3e-13_dp,5e-13_dp,4e-13_dp,-7e-13_dp,0,-2e-13_dp,-3e-13_dp,0,-9e-13_dp,1.7e-12_dp,&
      -2e-13_dp,3e-13_dp,0,-3e-13_dp,-4e-13_dp,-7e-13_dp,-2e-13_dp,0,1e-13_dp,-4e-13_dp,2*0 /

  ! lambda > 1, 0.6 <= w^(1/8) < 0.75; largest error measured 1.0e-11.
  data degrees(:, 2108:2287) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 1, 0, 1, 1, 1, 2, 1, &
    3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 1, 15, 2, 0, 2, 1, 2, 2, 2, 3, 2, 4, 2, 5, 2, 6, &
    2, 7, 2, 8, 2, 9, 2, 10, 2, 11, 2, 12, 2, 13, 2, 14, 2, 15, 3, 0, 3, 1, 3, 2, 3, 3, 3, 4, 3, 5, 3, 6, 3, 7, 3, 8, 3, 9, 3, &
    10, 3, 11, 3, 12, 3, 13, 3, 14, 3, 15, 4, 0, 4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 4, &
    13, 4, 14, 4, 15, 5, 0, 5, 1, 5, 2, 5, 3, 5, 4, 5, 5, 5, 6, 5, 7, 5, 8, 5, 9, 5, 10, 5, 11, 5, 12, 5, 13, 5, 14, 6, 0, 6, 1, &
    6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, 7, 6, 8, 6, 9, 6, 10, 6, 11, 6, 12, 6, 13, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, &
    7, 8, 7, 9, 7, 10, 7, 11, 7, 12, 8, 0, 8, 1, 8, 2, 8, 3, 8, 4, 8, 5, 8, 6, 8, 7, 8, 8, 8, 9, 8, 10, 8, 11, 8, 12, 9, 0, 9, &
    1, 9, 2, 9, 3, 9, 4, 9, 5, 9, 6, 9, 7, 9, 8, 9, 9, 9, 10, 9, 11, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 10, 6, 10, 7, 10, &
    8, 10, 9, 10, 10, 11, 0, 11, 1, 11, 2, 11, 3, 11, 4, 11, 5, 11, 6, 11, 7, 11, 8, 12, 0, 12, 1, 12, 2, 12, 3, 12, 4, 12, 5, &
    12, 6, 12, 7, 13, 0, 13, 1, 13, 2, 13, 3, 13, 4 /
  data terms(:, 2108:2147) / &
    1.0642129062447_dp,-1.2737203625088_dp,.7859704736692_dp,-.5106838237394_dp,.3940784416706_dp,-.265006296629_dp,&
      1.0661180410423_dp,-1.0906239414593_dp,.448526859166_dp,-.1188665928379_dp,.2504628000678_dp,-.7330929389193_dp,&
      -.5742017903145_dp,.6280111016715_dp,.0222531546546_dp,-.3178906249821_dp,1.5546950221636_dp,.245817916967_dp,&
      .1687918124744_dp,-.4487007066806_dp,1.0770432364126_dp,-.727832166334_dp,2*0, &
    .1614836403678_dp,-.2878160077094_dp,.1314337168496_dp,.1001065840376_dp,-.0538835506135_dp,.1467308268837_dp,&
      -.0498758112811_dp,.0319804485249_dp,.2187192554483_dp,.0708055451951_dp,-.5537117195817_dp,.1083039722486_dp,&
      .4885259977039_dp,-.442944122525_dp,-.1050068163241_dp,.2339179842328_dp,-.9245497476939_dp,-.0554176388252_dp,&
      .8333367298782_dp,.1364525551349_dp,-.088812964192_dp,.3817823248568_dp,2*0, &
    -.0502277561962_dp,.1297562047385_dp,-.0156182336129_dp,-.022680780071_dp,-.0186921902952_dp,-.017049798868_dp,&
      .0038924302038_dp,.003152423431_dp,.0070416566721_dp,-.0245177375951_dp,.2214322535603_dp,-.176465444836_dp,&
      -.1041539722985_dp,.0954857589353_dp,.0223667007474_dp,-.0351415046795_dp,.2725924869569_dp,.0609568087752_dp,&
      -.1809365267153_dp,-.0810658029174_dp,.0224897189141_dp,-.0787245092459_dp,2*0, &
    .0020282540152_dp,-.0060333608838_dp,-.001203461273_dp,.0065772470179_dp,-.0023620480931_dp,.0029620408869_dp,&
      .000263606617_dp,.0001732096987_dp,-1.20227544e-5_dp,.0015409025454_dp,-.0227221284711_dp,.0287846196434_dp,&
      .0113735952117_dp,-.0114657216056_dp,-.0003167235668_dp,.0021810779532_dp,-.0218490747874_dp,-.0474296591537_dp,&
      .0148573004225_dp,.0348258175285_dp,-.0022221350412_dp,.0023208725797_dp,2*0, &
    -4.84086246e-5_dp,-.0003456226369_dp,.0005959869322_dp,-.0006036987881_dp,.0001167406117_dp,7.59114467e-5_dp,&
      1.3011454e-5_dp,-1.66622188e-5_dp,-2.14719842e-5_dp,-.0001087084736_dp,-.0002290551316_dp,-.0016009934594_dp,&
      -.0003906178058_dp,.0007403151977_dp,5.64096926e-5_dp,-.0001674238974_dp,-.0002334860816_dp,.0096394209656_dp,&
      .0001320776266_dp,-.0060630744874_dp,-6.51572176e-5_dp,.0002118664335_dp,2*0, &
    -1.36517111e-5_dp,-2.63194262e-5_dp,-5.1300652e-5_dp,.0001013916631_dp,-1.92055998e-5_dp,9.6274659e-5_dp,&
      2.7059e-8_dp,-7.7022061e-6_dp,-1.40477134e-5_dp,4.24433525e-5_dp,-3.99244743e-5_dp,-.0001237408284_dp,&
      2.95372624e-5_dp,-1.98554711e-5_dp,1.0109778e-6_dp,3.27232929e-5_dp,-3.85983905e-5_dp,1.6336165e-6_dp,&
      -2.1837247e-5_dp,8.95119244e-5_dp,2.23721039e-5_dp,3.69449687e-5_dp,2*0, &
    -2.8788999e-6_dp,-2.1531112e-6_dp,1.01559986e-5_dp,-2.36059025e-5_dp,4.9620274e-6_dp,-1.2722029e-6_dp,&
      -1.200628e-7_dp,-1.670817e-6_dp,-1.744967e-6_dp,-3.437161e-6_dp,-7.6378709e-6_dp,-9.7337101e-6_dp,-2.87283e-6_dp,&
      1.06851145e-5_dp,9.240396e-7_dp,-7.5690497e-6_dp,-5.8967957e-6_dp,-8.0494203e-6_dp,8.786697e-7_dp,-4.1014974e-6_dp,&
      -5.753289e-7_dp,4.854575e-6_dp,2*0, &
    -5.344928e-7_dp,-1.895981e-7_dp,-1.2829455e-6_dp,3.050449e-6_dp,-1.611887e-7_dp,2.2939775e-6_dp,-2.57829e-8_dp,&
      -2.795095e-7_dp,-4.38964e-7_dp,1.0449289e-6_dp,-1.4670052e-6_dp,-5.933458e-7_dp,9.431835e-7_dp,-1.5267731e-6_dp,&
      -7.06188e-8_dp,5.312475e-7_dp,-9.279414e-7_dp,-1.8840936e-6_dp,-1.217174e-7_dp,5.5228193e-6_dp,1.126699e-7_dp,&
      -1.399464e-7_dp,2*0, &
    -9.2751e-8_dp,-2.26027e-8_dp,2.286375e-7_dp,-6.891525e-7_dp,1.535978e-7_dp,-1.275561e-7_dp,-4.5471e-9_dp,&
      -3.84654e-8_dp,-5.02577e-8_dp,-9.72562e-8_dp,-2.723368e-7_dp,1.05598e-8_dp,-4.61963e-8_dp,2.532983e-7_dp,&
      6.8964e-9_dp,-2.450692e-7_dp,-1.558115e-7_dp,-3.504025e-7_dp,8.36617e-8_dp,-3.289355e-7_dp,-1.30764e-8_dp,&
      1.006717e-7_dp,2*0, &
    -1.55212e-8_dp,-4.5068e-9_dp,-3.2787e-8_dp,8.65084e-8_dp,-9.98e-11_dp,5.07906e-8_dp,-7.92e-10_dp,-4.1585e-9_dp,&
      -1.12385e-8_dp,2.62694e-8_dp,-4.86104e-8_dp,1.44466e-8_dp,2.42501e-8_dp,-5.05558e-8_dp,-3.7527e-9_dp,7.6896e-9_dp,&
      -2.73193e-8_dp,-6.14944e-8_dp,4.7038e-9_dp,1.987534e-7_dp,-3.786e-10_dp,-3.01609e-8_dp,2*0, &
    -2.5537e-9_dp,-1.1673e-9_dp,5.4991e-9_dp,-1.87951e-8_dp,4.2428e-9_dp,-5.2507e-9_dp,-1.41e-10_dp,-2.564e-10_dp,&
      -1.2276e-9_dp,-2.3784e-9_dp,-8.3957e-9_dp,4.0314e-9_dp,-1.0502e-9_dp,5.874e-9_dp,-8.12e-11_dp,-6.9716e-9_dp,&
      -4.8311e-9_dp,-1.07585e-8_dp,2.7757e-9_dp,-1.18248e-8_dp,-3.49e-11_dp,5.531e-10_dp,2*0, &
    -4.185e-10_dp,-3.028e-10_dp,-8.202e-10_dp,2.2087e-9_dp,4.99e-11_dp,1.0454e-9_dp,-2.54e-11_dp,2.64e-11_dp,&
      -2.657e-10_dp,6.887e-10_dp,-1.4146e-9_dp,9.118e-10_dp,6.042e-10_dp,-1.575e-9_dp,-1.236e-10_dp,1.27e-10_dp,&
      -8.437e-10_dp,-1.9169e-9_dp,1.718e-10_dp,6.2399e-9_dp,-1.66e-11_dp,-1.1094e-9_dp,2*0, &
    -6.89e-11_dp,-7.29e-11_dp,1.349e-10_dp,-5.116e-10_dp,1.106e-10_dp,-1.843e-10_dp,-4.6e-12_dp,1.35e-11_dp,&
      -2.7e-11_dp,-5.43e-11_dp,-2.34e-10_dp,1.938e-10_dp,-2.62e-11_dp,1.027e-10_dp,-5.8e-12_dp,-1.743e-10_dp,&
      -1.446e-10_dp,-3.473e-10_dp,7.1e-11_dp,-3.177e-10_dp,3.5e-12_dp,-9.5e-12_dp,2*0, &
    -1.15e-11_dp,-1.61e-11_dp,-2.06e-11_dp,5.04e-11_dp,1.6e-12_dp,1.74e-11_dp,-8e-13_dp,3.2e-12_dp,-5.9e-12_dp,&
      1.75e-11_dp,-3.81e-11_dp,4.04e-11_dp,1.46e-11_dp,-5.13e-11_dp,-3.5e-12_dp,5.7e-12_dp,-2.44e-11_dp,-6.25e-11_dp,&
      3.8e-12_dp,1.761e-10_dp,-1e-13_dp,-1.47e-11_dp,2*0, &
    -1.9e-12_dp,-3.2e-12_dp,3.2e-12_dp,-1.42e-11_dp,2.7e-12_dp,-6.4e-12_dp,-1e-13_dp,6e-13_dp,-5e-13_dp,-1.5e-12_dp,&
      -6.1e-12_dp,8.3e-12_dp,-8e-13_dp,5e-13_dp,-2e-13_dp,-3.4e-12_dp,-4.1e-12_dp,-1.07e-11_dp,1.6e-12_dp,-1e-11_dp,&
      1e-13_dp,3.3e-12_dp,2*0, &
    -3e-13_dp,-6e-13_dp,-5e-13_dp,1e-12_dp,0,1e-13_dp,0,1e-13_dp,-1e-13_dp,3e-13_dp,-1e-12_dp,1.7e-12_dp,3e-13_dp,&
      -1.6e-12_dp,-1e-13_dp,4e-13_dp,-7e-13_dp,-1.6e-12_dp,0,3.8e-12_dp,0,8e-13_dp,2*0, &
    .0334163040002_dp,-.0789083483532_dp,.0525857272938_dp,-.0980758188783_dp,-.0950671191832_dp,.1434377653375_dp,&
      -.0260756642441_dp,.0434617167588_dp,.1112210709382_dp,.0389541927495_dp,.0155043466758_dp,-.0426080349013_dp,&
      .0963230503299_dp,-.1315124899897_dp,.0076295194618_dp,.0868836211486_dp,-.0772464477457_dp,.036580710699_dp,&
      .1323443705346_dp,.0644457505397_dp,-.0253772600732_dp,.0609460474009_dp,2*0, &
    .0163783624003_dp,-.0741480654309_dp,.0160726478202_dp,-.0675456450403_dp,-.0426617505048_dp,.1087467173061_dp,&
      .0138049875176_dp,.002093421437_dp,.022631262135_dp,.0145503898669_dp,.1292770925055_dp,-.1954794589249_dp,&
      -.0317109387285_dp,-.0007786904949_dp,.0173659950976_dp,.0186980865563_dp,.1658512284901_dp,.0858419321491_dp,&
      -.0851594223917_dp,-.0072792707029_dp,.0236445507038_dp,.0119440928687_dp,2*0, &
    -.0063194133288_dp,-.0061392099877_dp,-.0015137978499_dp,-.006025524487_dp,-.001507669465_dp,.0216641626209_dp,&
      -.0002387030586_dp,-.001671221098_dp,-.0035301291833_dp,.0030670055331_dp,-.0275081032271_dp,-.0115699572791_dp,&
      .0075483421949_dp,-.0059826723409_dp,-.0002642649262_dp,-.0002211840753_dp,-.0330390487515_dp,-.0073178086508_dp,&
      .0174848867763_dp,.0098417135902_dp,-.0046713374959_dp,.005784842949_dp,2*0, &
    -.000822555246_dp,.0006572757055_dp,-1.19717252e-5_dp,-.0017223874124_dp,.000985113696_dp,.0016974433805_dp,&
      -2.7542212e-5_dp,-.0004719719511_dp,-.0006139052303_dp,9.5411645e-5_dp,.001122245633_dp,-.0011981958526_dp,&
      -.001237444127_dp,7.76162207e-5_dp,1.33681554e-5_dp,-.0005540681934_dp,.002362032956_dp,-5.03743467e-5_dp,&
      -.0021731914346_dp,-.0002318972623_dp,.0004421430592_dp,.0007174394108_dp,2*0, &
    -.0001423239061_dp,.0001666374297_dp,-.0001147559817_dp,-8.14910966e-5_dp,.0001420445995_dp,.0001118513909_dp,&
      -2.7176911e-6_dp,-8.54767266e-5_dp,-.0001142264388_dp,7.2923011e-6_dp,-.0003709769313_dp,.0002875152214_dp,&
      2.90505344e-5_dp,-5.51202244e-5_dp,-1.9933498e-5_dp,-.0001178068875_dp,-.0001940830746_dp,-.0006618637134_dp,&
      1.78103617e-5_dp,.000364972733_dp,-2.29217e-7_dp,6.518546e-5_dp,2*0, &
    -2.14736138e-5_dp,3.20383951e-5_dp,-6.7709154e-6_dp,-1.12139566e-5_dp,3.12865322e-5_dp,-1.73633334e-5_dp,&
      -3.424137e-7_dp,-1.17259103e-5_dp,-1.82671378e-5_dp,-9.757144e-6_dp,-6.37371331e-5_dp,8.19216837e-5_dp,&
      -1.4078501e-6_dp,1.0170313e-6_dp,-4.1828802e-6_dp,-2.8370378e-5_dp,-3.51991649e-5_dp,-.0001180758357_dp,&
      6.8648433e-6_dp,6.23826066e-5_dp,-2.6471863e-6_dp,6.749278e-7_dp,2*0, &
    -3.1357567e-6_dp,5.4055513e-6_dp,-2.7183106e-6_dp,2.9160351e-6_dp,4.4612385e-6_dp,-4.5958054e-6_dp,-6.86864e-8_dp,&
      -1.0560939e-6_dp,-3.0646228e-6_dp,-9.688603e-7_dp,-1.04049513e-5_dp,1.66573936e-5_dp,4.077596e-7_dp,-1.764038e-7_dp,&
      -9.806502e-7_dp,-4.4723691e-6_dp,-6.1814411e-6_dp,-1.74491846e-5_dp,1.1351846e-6_dp,1.01357418e-5_dp,-7.59097e-8_dp,&
      -1.2985875e-6_dp,2*0, &
    -4.461134e-7_dp,8.261116e-7_dp,-1.294299e-7_dp,9.63453e-8_dp,8.796923e-7_dp,-1.5180369e-6_dp,-1.65048e-8_dp,&
      2.824e-8_dp,-4.482709e-7_dp,-3.973092e-7_dp,-1.6366327e-6_dp,3.0459891e-6_dp,-4.27653e-8_dp,2.940536e-7_dp,&
      -1.579482e-7_dp,-9.465851e-7_dp,-1.0420972e-6_dp,-2.4753181e-6_dp,2.391958e-7_dp,1.199542e-6_dp,-3.789e-8_dp,&
      -4.607499e-7_dp,2*0, &
    -6.20089e-8_dp,1.131872e-7_dp,-6.55774e-8_dp,1.540409e-7_dp,1.151696e-7_dp,-2.378122e-7_dp,-3.8413e-9_dp,&
      4.29707e-8_dp,-6.95331e-8_dp,-2.55964e-8_dp,-2.50693e-7_dp,5.303943e-7_dp,1.77399e-8_dp,1.8421e-9_dp,&
      -3.14662e-8_dp,-1.281918e-7_dp,-1.685001e-7_dp,-3.581558e-7_dp,3.36312e-8_dp,2.828674e-7_dp,-6.695e-10_dp,&
      -1.405836e-7_dp,2*0, &
    -8.4296e-9_dp,1.30491e-8_dp,-8.07e-10_dp,3.4998e-9_dp,2.19318e-8_dp,-5.68882e-8_dp,-8.312e-10_dp,1.33296e-8_dp,&
      -9.0614e-9_dp,-9.2275e-9_dp,-3.76322e-8_dp,9.03086e-8_dp,-1.098e-10_dp,7.67e-9_dp,-4.7732e-9_dp,-2.55006e-8_dp,&
      -2.62583e-8_dp,-5.52929e-8_dp,7.024e-9_dp,2.93035e-8_dp,-1.901e-10_dp,-2.71183e-8_dp,2*0, &
    -1.1226e-9_dp,9.619e-10_dp,-1.4707e-9_dp,4.5237e-9_dp,2.5882e-9_dp,-8.0529e-9_dp,-1.68e-10_dp,3.0596e-9_dp,&
      -1.2698e-9_dp,-2.43e-11_dp,-5.5425e-9_dp,1.53328e-8_dp,7.236e-10_dp,-1.2611e-9_dp,-9.092e-10_dp,-2.7749e-9_dp,&
      -3.9698e-9_dp,-9.3802e-9_dp,9.675e-10_dp,1.04047e-8_dp,3.2e-11_dp,-6.1525e-9_dp,2*0, &
    -1.473e-10_dp,-7.12e-11_dp,5.08e-11_dp,-1.224e-10_dp,4.902e-10_dp,-1.8043e-9_dp,-3.2e-11_dp,5.956e-10_dp,&
      -1.298e-10_dp,-1.317e-10_dp,-7.968e-10_dp,2.6452e-9_dp,1.2e-11_dp,-9.24e-11_dp,-1.318e-10_dp,-5.028e-10_dp,&
      -5.856e-10_dp,-1.741e-9_dp,1.948e-10_dp,1.0123e-9_dp,1.66e-11_dp,-7.978e-10_dp,2*0, &
    -1.93e-11_dp,-5.19e-11_dp,-3.34e-11_dp,8.61e-11_dp,4.82e-11_dp,-2.547e-10_dp,-5.8e-12_dp,1.021e-10_dp,&
      -1.39e-11_dp,2e-11_dp,-1.103e-10_dp,4.714e-10_dp,1.99e-11_dp,-1.192e-10_dp,-2.4e-11_dp,-2.04e-11_dp,-8.47e-11_dp,&
      -3.383e-10_dp,2.23e-11_dp,3.604e-10_dp,3.4e-12_dp,-9.5e-11_dp,2*0, &
    -2.6e-12_dp,-1.45e-11_dp,2.4e-12_dp,-1.52e-11_dp,9.1e-12_dp,-5.71e-11_dp,-1e-12_dp,1.55e-11_dp,0,-1.8e-12_dp,&
      -1.43e-11_dp,8.73e-11_dp,-9e-13_dp,-1.9e-11_dp,-3.1e-12_dp,-1e-12_dp,-1.21e-11_dp,-6.42e-11_dp,3.7e-12_dp,&
      2.17e-11_dp,9e-13_dp,1.16e-11_dp,2*0, &
    -3e-13_dp,-3e-12_dp,-9e-13_dp,5e-13_dp,4e-13_dp,-8.4e-12_dp,-2e-13_dp,2e-12_dp,2e-13_dp,4e-13_dp,-1.6e-12_dp,&
      1.66e-11_dp,2e-13_dp,-6.4e-12_dp,-5e-13_dp,2.4e-12_dp,-1.7e-12_dp,-1.09e-11_dp,1e-13_dp,5.8e-12_dp,2e-13_dp,&
      7.4e-12_dp,2*0, &
    0,-4e-13_dp,0,-7e-13_dp,1e-13_dp,-1.8e-12_dp,0,2e-13_dp,1e-13_dp,-2e-13_dp,-1e-13_dp,3.1e-12_dp,-1e-13_dp,&
      -9e-13_dp,0,6e-13_dp,-2e-13_dp,-1.4e-12_dp,0,-1.4e-12_dp,0,2.5e-12_dp,2*0, &
    -.0001611114858_dp,-.0017929749887_dp,.0040249580723_dp,-.0069508531244_dp,-.0075312335549_dp,.0082913992182_dp,&
      -.0009044370228_dp,-.0001731927453_dp,.0096049199967_dp,.0022763594337_dp,-.0035014398549_dp,.0070128041544_dp,&
      .0087640439119_dp,-.0101766141491_dp,4.10966292e-5_dp,.0059893611271_dp,-.0082240085941_dp,-.0018174516837_dp,&
      .0120211511779_dp,.00563665348_dp,-.00124904086_dp,.0047994957103_dp,2*0, &
    -.0029047125967_dp,.0009370077362_dp,-.0008972112085_dp,-.0016845611041_dp,-.0008215168722_dp,.0018221144548_dp,&
      .0011300157035_dp,-.0027601741659_dp,-.0010957585807_dp,-.0008567287694_dp,.0070270134651_dp,-.0048986602416_dp,&
      -.005175681137_dp,.0046635435287_dp,.0015494747551_dp,-.0021327233592_dp,.0128007859126_dp,.0014970887191_dp,&
      -.0094459075823_dp,-.0021563784122_dp,.0018751638314_dp,.001805214569_dp,2*0, &
    -.0013919963755_dp,.0016411313362_dp,-.0007936363631_dp,.0012162959001_dp,.0011230637347_dp,-.0011087932388_dp,&
      -4.76807494e-5_dp,-.0005677329068_dp,-.0012775315119_dp,-.0003220193222_dp,-.0043559241054_dp,.0035005569001_dp,&
      .0003889299006_dp,.0005730714338_dp,-.0002183517343_dp,-.0010927744454_dp,-.0036047896199_dp,-.0028091952783_dp,&
      .0011131330491_dp,.0007809283203_dp,-.00038328531_dp,.000560375078_dp,2*0, &
    -.0001503177174_dp,.0004585964306_dp,-.0001069973087_dp,.0002222649234_dp,.0003299331569_dp,-.0006296755037_dp,&
      -6.6515903e-6_dp,-5.60095035e-5_dp,-.0001981813324_dp,-.0001473381627_dp,-8.93040002e-5_dp,.0007216479678_dp,&
      -.0001924373679_dp,.000282003766_dp,-4.03048937e-5_dp,-.0002682282175_dp,5.76132872e-5_dp,-.0002956523501_dp,&
      -.0002024426857_dp,-.0001018879683_dp,2.51147164e-5_dp,1.70333593e-5_dp,2*0, &
    -1.96240127e-5_dp,7.22685523e-5_dp,-2.91022143e-5_dp,7.35859479e-5_dp,4.57501528e-5_dp,-.0001359422735_dp,&
      -9.858397e-7_dp,3.5555634e-6_dp,-2.93485117e-5_dp,-2.41798172e-5_dp,-6.86588085e-5_dp,.0001940982951_dp,&
      -3.893445e-7_dp,3.36154831e-5_dp,-1.06475006e-5_dp,-4.34475965e-5_dp,-4.05386529e-5_dp,-.0001282403941_dp,&
      2.7120636e-6_dp,4.11346253e-5_dp,-6.81171e-7_dp,-7.4454094e-6_dp,2*0, &
    -1.7306036e-6_dp,9.8147103e-6_dp,-1.8527236e-6_dp,1.13335047e-5_dp,7.5248294e-6_dp,-2.69925337e-5_dp,-1.86981e-7_dp,&
      3.3311213e-6_dp,-3.5691766e-6_dp,-4.9884952e-6_dp,-9.5064913e-6_dp,3.38069936e-5_dp,-6.774472e-7_dp,6.6475213e-6_dp,&
      -1.8066759e-6_dp,-7.4101906e-6_dp,-6.1135769e-6_dp,-1.5609676e-5_dp,1.6266034e-6_dp,4.8082751e-6_dp,-5.774853e-7_dp,&
      -3.3209337e-6_dp,2*0, &
    -2.22307e-8_dp,1.0922049e-6_dp,-4.335467e-7_dp,2.3724489e-6_dp,8.443762e-7_dp,-4.2237413e-6_dp,-4.07595e-8_dp,&
      1.032107e-6_dp,-3.763072e-7_dp,-4.763937e-7_dp,-1.1305961e-6_dp,5.2742109e-6_dp,9.51329e-8_dp,7.717437e-7_dp,&
      -3.181459e-7_dp,-8.84487e-7_dp,-8.467808e-7_dp,-1.519032e-6_dp,3.236719e-7_dp,7.60234e-7_dp,-2.44665e-8_dp,&
      -9.711021e-7_dp,2*0, &
    3.91087e-8_dp,7.16004e-8_dp,1.13029e-8_dp,2.442825e-7_dp,1.125513e-7_dp,-7.112226e-7_dp,-8.8994e-9_dp,&
      2.405764e-7_dp,-1.45972e-8_dp,-6.91534e-8_dp,-9.97467e-8_dp,7.765919e-7_dp,9.4405e-9_dp,1.214077e-7_dp,&
      -4.53769e-8_dp,-1.24337e-7_dp,-1.021237e-7_dp,-1.46935e-7_dp,6.90421e-8_dp,9.16039e-8_dp,-5.6527e-9_dp,&
      -2.511448e-7_dp,2*0 /
  data terms(:, 2148:2187) / &
    1.3029e-8_dp,-8.7179e-9_dp,-1.3996e-9_dp,4.87269e-8_dp,5.0278e-9_dp,-9.40109e-8_dp,-1.8405e-9_dp,4.69714e-8_dp,&
      4.6638e-9_dp,4.4752e-9_dp,-7.993e-10_dp,1.108282e-7_dp,7.6245e-9_dp,-2.2842e-9_dp,-7.1413e-9_dp,-3.9636e-9_dp,&
      -9.0838e-9_dp,-2.20489e-8_dp,1.06595e-8_dp,4.56543e-8_dp,6.064e-10_dp,-6.11506e-8_dp,2*0, &
    3.1084e-9_dp,-5.1085e-9_dp,2.0968e-9_dp,1.2977e-9_dp,-1.237e-10_dp,-1.4827e-8_dp,-3.545e-10_dp,7.7494e-9_dp,&
      2.1597e-9_dp,1.5022e-9_dp,2.5651e-9_dp,1.5914e-8_dp,8.975e-10_dp,-2.0082e-9_dp,-8.801e-10_dp,8.57e-10_dp,&
      -2.44e-11_dp,-5.8717e-9_dp,1.9214e-9_dp,7.2951e-9_dp,2.228e-10_dp,-1.11735e-8_dp,2*0, &
    6.443e-10_dp,-1.4618e-9_dp,2.097e-10_dp,3.2e-10_dp,-4.105e-10_dp,-1.7015e-9_dp,-6.3e-11_dp,1.0118e-9_dp,&
      5.496e-10_dp,7.169e-10_dp,8.811e-10_dp,2.4624e-9_dp,2.728e-10_dp,-1.3486e-9_dp,-1.224e-10_dp,8.319e-10_dp,&
      2.59e-10_dp,-1.7678e-9_dp,2.378e-10_dp,2.5867e-9_dp,6.92e-11_dp,-1.78e-9_dp,2*0, &
    1.23e-10_dp,-3.358e-10_dp,9.12e-11_dp,-1.91e-10_dp,-9.5e-11_dp,-2.861e-10_dp,-1.02e-11_dp,7.33e-11_dp,&
      1.263e-10_dp,1.244e-10_dp,2.24e-10_dp,4.458e-10_dp,2.12e-11_dp,-3.162e-10_dp,-9.4e-12_dp,2.182e-10_dp,8.73e-11_dp,&
      -4.825e-10_dp,3.12e-11_dp,3.186e-10_dp,1.66e-11_dp,-7.73e-11_dp,2*0, &
    2.22e-11_dp,-6.68e-11_dp,8.8e-12_dp,-3.18e-11_dp,-2.67e-11_dp,-3.4e-11_dp,-1.4e-12_dp,-1.1e-11_dp,2.53e-11_dp,&
      2.74e-11_dp,5.08e-11_dp,9.58e-11_dp,4e-12_dp,-8.94e-11_dp,-3e-13_dp,6.38e-11_dp,2.15e-11_dp,-1.128e-10_dp,&
      -2e-13_dp,6.6e-11_dp,3.2e-12_dp,5.29e-11_dp,2*0, &
    3.9e-12_dp,-1.13e-11_dp,2.5e-12_dp,-1.25e-11_dp,-5.3e-12_dp,-7.6e-12_dp,-2e-13_dp,-6.5e-12_dp,4.9e-12_dp,&
      2.9e-12_dp,1.09e-11_dp,2.24e-11_dp,-7e-13_dp,-1.76e-11_dp,4e-13_dp,1.44e-11_dp,4.6e-12_dp,-2.1e-11_dp,-9e-13_dp,&
      -5.5e-12_dp,6e-13_dp,2.86e-11_dp,2*0, &
    7e-13_dp,-1.4e-12_dp,1e-13_dp,-1.9e-12_dp,-1.2e-12_dp,-1.1e-12_dp,0,-1.9e-12_dp,9e-13_dp,2e-13_dp,2.3e-12_dp,&
      5.1e-12_dp,-2e-13_dp,-3.7e-12_dp,2e-13_dp,3.5e-12_dp,9e-13_dp,-2.4e-12_dp,-4e-13_dp,-4.2e-12_dp,1e-13_dp,&
      8.8e-12_dp,2*0, &
    1e-13_dp,0,0,-4e-13_dp,-3e-13_dp,-2e-13_dp,0,-4e-13_dp,2e-13_dp,-1e-13_dp,5e-13_dp,1e-12_dp,-1e-13_dp,&
      -5e-13_dp,1e-13_dp,7e-13_dp,2e-13_dp,3e-13_dp,-1e-13_dp,-2.1e-12_dp,0,2.1e-12_dp,2*0, &
    -.000755591198_dp,.0012811675684_dp,-.0003027662786_dp,.0006880642426_dp,.000450921296_dp,-.0013598198854_dp,&
      .000257378495_dp,-.0005284731167_dp,-.000297029056_dp,-.0003235729332_dp,-.0010741188636_dp,.0023571887359_dp,&
      -.0001382922068_dp,.0005759432725_dp,-.0001447422217_dp,-.0005560964948_dp,-.0002461558181_dp,-.0011317361546_dp,&
      -9.98340913e-5_dp,-3.81552314e-5_dp,.0001790897651_dp,1.85401872e-5_dp,2*0, &
    -.0009595250652_dp,.001717414162_dp,-.0006119856717_dp,.001211204909_dp,.0008526359392_dp,-.0020932227949_dp,&
      -3.45310641e-5_dp,-.0002282706_dp,-.0008393086265_dp,-.0004995549844_dp,-.001095570571_dp,.0028717763495_dp,&
      -.0005703047088_dp,.0011446881701_dp,-4.5155185e-5_dp,-.0009345489439_dp,-.000460353659_dp,-.0013951078168_dp,&
      -.0005026791133_dp,-.0002378411776_dp,-6.78851591e-5_dp,.0003015600549_dp,2*0, &
    -.000115457429_dp,.0003921939935_dp,-.0001306991625_dp,.0003907885263_dp,.0002768321355_dp,-.0007015653824_dp,&
      -8.1994755e-6_dp,3.33534708e-5_dp,-.0001967341111_dp,-.0001173203594_dp,-.0003496776836_dp,.0009433900275_dp,&
      -5.38763645e-5_dp,.0002195172665_dp,-4.9992776e-5_dp,-.0002134127254_dp,-.0001526017969_dp,-.0004140820373_dp,&
      -6.36070011e-5_dp,2.42078569e-5_dp,6.293937e-7_dp,2.53069414e-5_dp,2*0, &
    4.4802589e-6_dp,4.41468667e-5_dp,-1.29823529e-5_dp,6.81288766e-5_dp,3.73727951e-5_dp,-.0001466822071_dp,&
      -1.5326454e-6_dp,2.38827667e-5_dp,-1.86621605e-5_dp,-2.29931494e-5_dp,-1.45607528e-5_dp,.000133738536_dp,&
      -8.9560595e-6_dp,4.13982607e-5_dp,-9.2250142e-6_dp,-3.09646842e-5_dp,-2.26450202e-5_dp,-3.18939466e-5_dp,&
      5.9968364e-6_dp,-4.7236825e-6_dp,-3.6094231e-6_dp,-9.6015625e-6_dp,2*0, &
    3.5004831e-6_dp,7.388622e-7_dp,-6.187291e-7_dp,1.07171144e-5_dp,2.143754e-6_dp,-2.07464617e-5_dp,-3.080241e-7_dp,&
      7.0481135e-6_dp,-1.350758e-7_dp,-1.6510365e-6_dp,8.92979e-7_dp,2.01703755e-5_dp,1.3192155e-6_dp,2.4726686e-6_dp,&
      -1.5382612e-6_dp,-1.7778753e-6_dp,-1.2931207e-6_dp,-6.2358244e-6_dp,1.9896079e-6_dp,4.7260366e-6_dp,-1.904671e-7_dp,&
      -4.0238217e-6_dp,2*0, &
    1.0647429e-6_dp,-1.1477872e-6_dp,5.056441e-7_dp,7.353278e-7_dp,-2.781841e-7_dp,-2.2961657e-6_dp,-6.4993e-8_dp,&
      1.540379e-6_dp,5.440755e-7_dp,1.280044e-7_dp,1.1607658e-6_dp,1.5703072e-6_dp,3.340726e-7_dp,-1.40447e-7_dp,&
      -1.703241e-7_dp,2.99237e-7_dp,3.072596e-7_dp,6.026043e-7_dp,5.523491e-7_dp,5.943126e-7_dp,-5.71597e-8_dp,&
      -1.3661249e-6_dp,2*0, &
    2.469275e-7_dp,-4.074251e-7_dp,1.240673e-7_dp,-1.13027e-8_dp,-1.82951e-7_dp,-6.76484e-8_dp,-1.32956e-8_dp,&
      2.667394e-7_dp,1.805242e-7_dp,1.453399e-7_dp,3.667449e-7_dp,-7.25902e-8_dp,9.90252e-8_dp,-1.946475e-7_dp,&
      -1.2989e-8_dp,1.965655e-7_dp,1.466091e-7_dp,2.281192e-7_dp,1.021576e-7_dp,1.845225e-7_dp,3.2277e-9_dp,&
      -3.899401e-7_dp,2*0, &
    5.01984e-8_dp,-1.019489e-7_dp,3.50516e-8_dp,-4.77674e-8_dp,-4.84449e-8_dp,3.68249e-8_dp,-2.5044e-9_dp,&
      3.24745e-8_dp,4.41824e-8_dp,4.12066e-8_dp,8.87245e-8_dp,-6.08858e-8_dp,1.78746e-8_dp,-5.9796e-8_dp,1.3777e-9_dp,&
      5.4748e-8_dp,4.06572e-8_dp,2.90295e-8_dp,1.75725e-8_dp,4.94975e-8_dp,2.0025e-9_dp,-9.24488e-8_dp,2*0, &
    9.3764e-9_dp,-2.19567e-8_dp,6.3491e-9_dp,-1.26781e-8_dp,-1.12763e-8_dp,1.5212e-8_dp,-4.141e-10_dp,3.188e-10_dp,&
      9.3044e-9_dp,1.04246e-8_dp,1.90005e-8_dp,-1.54811e-8_dp,3.4769e-9_dp,-1.71193e-8_dp,7.532e-10_dp,1.42432e-8_dp,&
      9.4001e-9_dp,-1.2874e-9_dp,2.3464e-9_dp,1.49834e-8_dp,7.543e-10_dp,-1.78213e-8_dp,2*0, &
    1.6426e-9_dp,-4.2937e-9_dp,1.2907e-9_dp,-3.5952e-9_dp,-2.2438e-9_dp,3.5186e-9_dp,-5.43e-11_dp,-1.3827e-9_dp,&
      1.8153e-9_dp,2.0428e-9_dp,3.8028e-9_dp,-2.7051e-9_dp,4.67e-10_dp,-3.9466e-9_dp,2.305e-10_dp,3.1613e-9_dp,&
      1.9739e-9_dp,-1.9306e-9_dp,2.549e-10_dp,2.7505e-9_dp,1.861e-10_dp,-2.1366e-9_dp,2*0, &
    2.727e-10_dp,-7.685e-10_dp,1.976e-10_dp,-7.443e-10_dp,-4.36e-10_dp,7.159e-10_dp,-3.4e-12_dp,-5.56e-10_dp,&
      3.322e-10_dp,3.654e-10_dp,7.33e-10_dp,-2.848e-10_dp,5.91e-11_dp,-9.137e-10_dp,5.51e-11_dp,7.054e-10_dp,&
      3.888e-10_dp,-6.903e-10_dp,-2.9e-12_dp,4.858e-10_dp,3.88e-11_dp,1.011e-10_dp,2*0, &
    4.33e-11_dp,-1.217e-10_dp,3.23e-11_dp,-1.653e-10_dp,-7.96e-11_dp,1.173e-10_dp,1e-12_dp,-1.54e-10_dp,5.8e-11_dp,&
      4.86e-11_dp,1.39e-10_dp,2.17e-11_dp,2e-13_dp,-1.874e-10_dp,1.29e-11_dp,1.47e-10_dp,7.26e-11_dp,-1.71e-10_dp,&
      -1.06e-11_dp,2.1e-12_dp,7e-12_dp,1.801e-10_dp,2*0, &
    6.7e-12_dp,-1.47e-11_dp,3.6e-12_dp,-3.05e-11_dp,-1.47e-11_dp,1.72e-11_dp,5e-13_dp,-3.49e-11_dp,9.6e-12_dp,&
      3.5e-12_dp,2.63e-11_dp,2.28e-11_dp,-1.9e-12_dp,-3.69e-11_dp,3e-12_dp,3.1e-11_dp,1.27e-11_dp,-2.85e-11_dp,&
      -4.5e-12_dp,-2.79e-11_dp,1e-12_dp,7.33e-11_dp,2*0, &
    1e-12_dp,-2e-13_dp,3e-13_dp,-5.5e-12_dp,-2.7e-12_dp,2e-12_dp,2e-13_dp,-6.7e-12_dp,1.5e-12_dp,-9e-13_dp,5e-12_dp,&
      7.8e-12_dp,-9e-13_dp,-6e-12_dp,7e-13_dp,6.3e-12_dp,2e-12_dp,-3e-13_dp,-1.4e-12_dp,-1.6e-11_dp,1e-13_dp,&
      2.17e-11_dp,2*0, &
    2e-13_dp,7e-13_dp,0,-7e-13_dp,-5e-13_dp,3e-13_dp,0,-1.1e-12_dp,2e-13_dp,-5e-13_dp,9e-13_dp,1.8e-12_dp,&
      -3e-13_dp,-7e-13_dp,2e-13_dp,1.3e-12_dp,3e-13_dp,2.1e-12_dp,-4e-13_dp,-5.9e-12_dp,0,5.1e-12_dp,2*0, &
    0,3e-13_dp,0,0,-1e-13_dp,1e-13_dp,0,-1e-13_dp,0,-2e-13_dp,2e-13_dp,3e-13_dp,-1e-13_dp,0,0,3e-13_dp,0,&
      1.1e-12_dp,-1e-13_dp,-1.8e-12_dp,0,9e-13_dp,2*0, &
    -7.89812065e-5_dp,.000142131527_dp,-6.60579833e-5_dp,.0001345734867_dp,.0001075983666_dp,-.0002212095295_dp,&
      2.34080417e-5_dp,-9.1423706e-6_dp,-.000100248047_dp,-4.94386939e-5_dp,-8.25592627e-5_dp,.0001934821057_dp,&
      -7.22123292e-5_dp,.0001284673843_dp,-1.67120671e-5_dp,-.0001028803649_dp,2.48849949e-5_dp,-.0001087859696_dp,&
      -7.70380827e-5_dp,-2.37204295e-5_dp,1.84909555e-5_dp,-4.9747782e-6_dp,2*0, &
    -7.15588344e-5_dp,.0001517825799_dp,-6.61295371e-5_dp,.0001547619174_dp,.0001093364397_dp,-.000258149311_dp,&
      -1.26627511e-5_dp,4.17221029e-5_dp,-9.84758524e-5_dp,-4.66328448e-5_dp,-.0001325404901_dp,.0002998280531_dp,&
      -4.11266675e-5_dp,.0001021209885_dp,-1.66826435e-5_dp,-9.39569399e-5_dp,-9.63540631e-5_dp,-.0001485844205_dp,&
      -2.14045296e-5_dp,5.4162952e-6_dp,-2.02806343e-5_dp,3.12737398e-5_dp,2*0, &
    1.46926971e-5_dp,8.006654e-7_dp,-1.2697118e-6_dp,2.36033121e-5_dp,1.50525719e-5_dp,-5.52882554e-5_dp,&
      -1.5359213e-6_dp,2.02680063e-5_dp,-5.2577008e-6_dp,-3.916598e-6_dp,6.1815329e-6_dp,5.28983981e-5_dp,-5.026445e-7_dp,&
      5.1066679e-6_dp,-4.8121541e-6_dp,-5.6099605e-6_dp,3.5715197e-6_dp,-1.50925966e-5_dp,-1.1950652e-6_dp,&
      1.09185049e-5_dp,6.049722e-7_dp,-7.0366324e-6_dp,2*0, &
    7.0950457e-6_dp,-9.8851081e-6_dp,2.8720924e-6_dp,-8.730849e-7_dp,-3.3355001e-6_dp,-1.4096722e-6_dp,-3.206627e-7_dp,&
      4.9107829e-6_dp,3.4944041e-6_dp,1.7431188e-6_dp,7.8212965e-6_dp,-5.4346377e-6_dp,2.6383923e-6_dp,-3.5463919e-6_dp,&
      -4.203084e-7_dp,3.507788e-6_dp,1.1582355e-6_dp,5.7715126e-6_dp,3.931103e-6_dp,2.8424766e-6_dp,-5.231897e-7_dp,&
      -4.6126295e-6_dp,2*0, &
    1.6833152e-6_dp,-3.240157e-6_dp,1.0677734e-6_dp,-1.4902691e-6_dp,-1.5603728e-6_dp,2.1465375e-6_dp,-6.53568e-8_dp,&
      7.55213e-7_dp,1.3187217e-6_dp,9.854108e-7_dp,2.7251015e-6_dp,-3.3314739e-6_dp,7.139596e-7_dp,-1.750504e-6_dp,&
      6.58498e-8_dp,1.5607842e-6_dp,1.1302761e-6_dp,1.638022e-6_dp,6.504454e-7_dp,1.0440262e-6_dp,9.2669e-9_dp,&
      -1.5996445e-6_dp,2*0, &
    3.348218e-7_dp,-7.587516e-7_dp,2.588737e-7_dp,-5.263359e-7_dp,-4.108996e-7_dp,8.01604e-7_dp,-1.2028e-8_dp,&
      2.76945e-8_dp,3.215469e-7_dp,2.90094e-7_dp,6.426438e-7_dp,-9.90994e-7_dp,1.43372e-7_dp,-4.806137e-7_dp,&
      3.91539e-8_dp,4.157976e-7_dp,3.049979e-7_dp,4.056951e-7_dp,1.174597e-7_dp,2.097188e-7_dp,1.09262e-8_dp,&
      -4.599957e-7_dp,2*0, &
    5.85472e-8_dp,-1.504373e-7_dp,4.97513e-8_dp,-1.284729e-7_dp,-8.73882e-8_dp,2.023018e-7_dp,-1.7544e-9_dp,&
      -3.28665e-8_dp,6.53229e-8_dp,6.82209e-8_dp,1.306013e-7_dp,-2.127997e-7_dp,2.52313e-8_dp,-1.165329e-7_dp,&
      1.10373e-8_dp,9.56837e-8_dp,6.76537e-8_dp,4.73291e-8_dp,1.56305e-8_dp,5.61188e-8_dp,4.7848e-9_dp,-1.055375e-7_dp,&
      2*0, &
    9.1417e-9_dp,-2.6438e-8_dp,8.5973e-9_dp,-2.81887e-8_dp,-1.63832e-8_dp,4.21063e-8_dp,-1.15e-10_dp,-1.60308e-8_dp,&
      1.17715e-8_dp,1.34642e-8_dp,2.41744e-8_dp,-3.67253e-8_dp,3.398e-9_dp,-2.53417e-8_dp,2.5227e-9_dp,1.9771e-8_dp,&
      1.34019e-8_dp,-1.4107e-9_dp,1.3264e-9_dp,1.19112e-8_dp,1.3459e-9_dp,-1.72642e-8_dp,2*0, &
    1.2551e-9_dp,-4.0942e-9_dp,1.2589e-9_dp,-5.5636e-9_dp,-2.7851e-9_dp,7.6108e-9_dp,4.37e-11_dp,-5.0788e-9_dp,&
      1.9372e-9_dp,2.1699e-9_dp,4.2077e-9_dp,-4.8029e-9_dp,3.009e-10_dp,-5.278e-9_dp,5.242e-10_dp,3.9158e-9_dp,&
      2.4519e-9_dp,-2.5091e-9_dp,-1.214e-10_dp,1.8667e-9_dp,2.972e-10_dp,-8.894e-10_dp,2*0, &
    1.419e-10_dp,-5.109e-10_dp,1.466e-10_dp,-1.0494e-9_dp,-4.454e-10_dp,1.2007e-9_dp,2.45e-11_dp,-1.2818e-9_dp,&
      2.877e-10_dp,2.41e-10_dp,7.083e-10_dp,-2.408e-10_dp,-2.34e-11_dp,-1.0364e-9_dp,1.047e-10_dp,7.427e-10_dp,&
      4.182e-10_dp,-8.392e-10_dp,-9.91e-11_dp,-3.59e-11_dp,5.39e-11_dp,7.466e-10_dp,2*0, &
    1.03e-11_dp,-2.65e-11_dp,8.4e-12_dp,-1.869e-10_dp,-6.69e-11_dp,1.524e-10_dp,8e-12_dp,-2.664e-10_dp,3.73e-11_dp,&
      -8.4e-12_dp,1.193e-10_dp,1.251e-10_dp,-2.14e-11_dp,-1.905e-10_dp,2.14e-11_dp,1.384e-10_dp,6.51e-11_dp,&
      -1.768e-10_dp,-3.53e-11_dp,-1.667e-10_dp,7.2e-12_dp,4.074e-10_dp,2*0, &
    -4e-13_dp,1.38e-11_dp,-2.5e-12_dp,-2.99e-11_dp,-1.02e-11_dp,1.27e-11_dp,2.1e-12_dp,-4.39e-11_dp,3.4e-12_dp,&
      -1.49e-11_dp,2.08e-11_dp,6.1e-11_dp,-7.6e-12_dp,-3e-11_dp,4.6e-12_dp,2.58e-11_dp,8.4e-12_dp,-1.21e-11_dp,&
      -1.05e-11_dp,-9.15e-11_dp,5e-13_dp,1.413e-10_dp,2*0, &
    -3e-13_dp,7.7e-12_dp,-1.2e-12_dp,-3.7e-12_dp,-1.7e-12_dp,-5e-13_dp,5e-13_dp,-4.6e-12_dp,-1e-13_dp,-5.9e-12_dp,&
      3.8e-12_dp,1.79e-11_dp,-2.3e-12_dp,-2.6e-12_dp,1.1e-12_dp,4.9e-12_dp,5e-13_dp,1.13e-11_dp,-2.9e-12_dp,&
      -3.71e-11_dp,-1e-13_dp,3.91e-11_dp,2*0, &
    0,2.8e-12_dp,-4e-13_dp,0,-3e-13_dp,-3e-13_dp,1e-13_dp,2e-13_dp,-2e-13_dp,-1.7e-12_dp,7e-13_dp,3.7e-12_dp,&
      -6e-13_dp,7e-13_dp,3e-13_dp,1e-12_dp,-2e-13_dp,7.6e-12_dp,-7e-13_dp,-1.28e-11_dp,-1e-13_dp,8.7e-12_dp,2*0, &
    0,9e-13_dp,-1e-13_dp,2e-13_dp,-1e-13_dp,0,0,3e-13_dp,-1e-13_dp,-4e-13_dp,1e-13_dp,4e-13_dp,-1e-13_dp,&
      5e-13_dp,1e-13_dp,2e-13_dp,-1e-13_dp,3.2e-12_dp,-2e-13_dp,-3.9e-12_dp,0,1.3e-12_dp,2*0, &
    0,2e-13_dp,0,1e-13_dp,0,1e-13_dp,0,1e-13_dp,0,-1e-13_dp,0,-1e-13_dp,0,2e-13_dp,0,0,0,1e-12_dp,0,&
      -1e-12_dp,4*0 /
  data terms(:, 2188:2227) / &
    1.6180628e-6_dp,-3.3620174e-6_dp,-1.4238579e-6_dp,2.891579e-6_dp,2.9321802e-6_dp,-4.4188176e-6_dp,-9.347536e-7_dp,&
      5.44756e-6_dp,-3.44701e-6_dp,-2.040955e-7_dp,5.2822063e-6_dp,-7.0955066e-6_dp,-2.1332217e-6_dp,1.8822095e-6_dp,&
      -3.803887e-7_dp,-1.8028415e-6_dp,4.409727e-6_dp,7.696077e-7_dp,-1.2664407e-6_dp,1.9240848e-6_dp,-4.461683e-7_dp,&
      -3.541532e-7_dp,2*0, &
    5.7508275e-6_dp,-9.7948747e-6_dp,1.0320509e-6_dp,-5.556823e-7_dp,-1.091618e-7_dp,7.92466e-8_dp,-1.2520128e-6_dp,&
      6.9416439e-6_dp,-6.952088e-7_dp,1.7839328e-6_dp,6.9546524e-6_dp,-9.6716321e-6_dp,6.050433e-7_dp,-2.805165e-6_dp,&
      -5.41185e-7_dp,1.3724982e-6_dp,2.2782732e-6_dp,1.9220574e-6_dp,2.62178e-8_dp,4.9745374e-6_dp,-1.3402456e-6_dp,&
      -1.8402782e-6_dp,2*0, &
    5.3312331e-6_dp,-8.8500398e-6_dp,2.8268043e-6_dp,-4.5850587e-6_dp,-3.2888612e-6_dp,5.9650385e-6_dp,-2.365114e-7_dp,&
      1.4094693e-6_dp,3.1491587e-6_dp,2.2170035e-6_dp,6.4755127e-6_dp,-8.7679008e-6_dp,2.1522152e-6_dp,-4.942276e-6_dp,&
      5.78467e-8_dp,3.7544108e-6_dp,1.7302302e-6_dp,3.8056054e-6_dp,2.5703504e-6_dp,2.836876e-6_dp,-1.031544e-7_dp,&
      -3.237405e-6_dp,2*0, &
    1.3458452e-6_dp,-2.8681851e-6_dp,9.693405e-7_dp,-2.0025033e-6_dp,-1.5270618e-6_dp,3.1888988e-6_dp,-4.10665e-8_dp,&
      -6.9307e-8_dp,1.19656e-6_dp,9.183426e-7_dp,2.1961794e-6_dp,-3.9678067e-6_dp,6.538101e-7_dp,-1.7595953e-6_dp,&
      1.414281e-7_dp,1.4457208e-6_dp,9.38811e-7_dp,1.7013349e-6_dp,5.825997e-7_dp,5.937108e-7_dp,2.43603e-8_dp,&
      -1.2585252e-6_dp,2*0, &
    2.272915e-7_dp,-5.864491e-7_dp,2.146883e-7_dp,-5.490039e-7_dp,-3.598173e-7_dp,9.107171e-7_dp,-5.0461e-9_dp,&
      -1.536075e-7_dp,2.686641e-7_dp,2.439406e-7_dp,4.873725e-7_dp,-9.444033e-7_dp,1.15183e-7_dp,-4.441545e-7_dp,&
      5.09823e-8_dp,3.577133e-7_dp,2.412061e-7_dp,2.865728e-7_dp,8.12606e-8_dp,1.449924e-7_dp,1.80361e-8_dp,&
      -3.504743e-7_dp,2*0, &
    2.83359e-8_dp,-9.15004e-8_dp,3.36386e-8_dp,-1.161509e-7_dp,-6.58591e-8_dp,1.952832e-7_dp,2.725e-10_dp,&
      -6.98789e-8_dp,4.57463e-8_dp,4.98588e-8_dp,8.42634e-8_dp,-1.664016e-7_dp,1.41723e-8_dp,-9.23394e-8_dp,&
      1.21808e-8_dp,7.06657e-8_dp,4.72705e-8_dp,2.73782e-8_dp,5.4376e-9_dp,2.34971e-8_dp,6.1205e-9_dp,-7.15629e-8_dp,2*0, &
    1.6108e-9_dp,-9.7493e-9_dp,3.7587e-9_dp,-2.09976e-8_dp,-9.2952e-9_dp,3.34228e-8_dp,4.638e-10_dp,-2.25269e-8_dp,&
      6.0643e-9_dp,7.2128e-9_dp,1.18917e-8_dp,-1.91518e-8_dp,3.471e-10_dp,-1.72077e-8_dp,2.4558e-9_dp,1.21031e-8_dp,&
      7.6918e-9_dp,-4.9633e-9_dp,-1.3708e-9_dp,2.4046e-9_dp,1.5063e-9_dp,-7.0017e-9_dp,2*0, &
    -4.418e-10_dp,9.09e-11_dp,-1.1e-12_dp,-3.2889e-9_dp,-9.492e-10_dp,4.4741e-9_dp,1.998e-10_dp,-5.7507e-9_dp,&
      4.735e-10_dp,3.686e-10_dp,1.2765e-9_dp,2.859e-10_dp,-4.476e-10_dp,-2.9067e-9_dp,4.473e-10_dp,1.7986e-9_dp,&
      1.0075e-9_dp,-2.8549e-9_dp,-7.256e-10_dp,-1.0234e-9_dp,2.933e-10_dp,2.1926e-9_dp,2*0, &
    -2.088e-10_dp,4.593e-10_dp,-1.36e-10_dp,-4.553e-10_dp,-9.8e-12_dp,2.919e-10_dp,6.29e-11_dp,-1.139e-9_dp,&
      -4.76e-11_dp,-2.63e-10_dp,6.93e-11_dp,1.0438e-9_dp,-1.875e-10_dp,-4.206e-10_dp,8.15e-11_dp,2.151e-10_dp,&
      7.72e-11_dp,-7.272e-10_dp,-2.261e-10_dp,-8.399e-10_dp,3.58e-11_dp,1.6159e-9_dp,2*0, &
    -5.65e-11_dp,1.887e-10_dp,-5.3e-11_dp,-4.1e-11_dp,2.32e-11_dp,-6.66e-11_dp,1.64e-11_dp,-1.431e-10_dp,-3.53e-11_dp,&
      -1.334e-10_dp,-9.1e-12_dp,4.226e-10_dp,-5.4e-11_dp,-3.84e-11_dp,1.6e-11_dp,1.69e-11_dp,-1.29e-11_dp,-7.75e-11_dp,&
      -6.21e-11_dp,-4.047e-10_dp,-5e-13_dp,6.382e-10_dp,2*0, &
    -1.19e-11_dp,6.11e-11_dp,-1.42e-11_dp,2.6e-12_dp,7.5e-12_dp,-3.62e-11_dp,3.6e-12_dp,6.9e-12_dp,-1.15e-11_dp,&
      -4.44e-11_dp,-3.1e-12_dp,1.245e-10_dp,-1.42e-11_dp,8.2e-12_dp,3.8e-12_dp,-3e-13_dp,-9.7e-12_dp,4.05e-11_dp,&
      -1.66e-11_dp,-1.654e-10_dp,-1.9e-12_dp,1.99e-10_dp,2*0, &
    -2e-12_dp,1.84e-11_dp,-3.5e-12_dp,4e-12_dp,1.4e-12_dp,-9.7e-12_dp,7e-13_dp,1.13e-11_dp,-3.1e-12_dp,-1.2e-11_dp,&
      -4e-13_dp,2.93e-11_dp,-3.6e-12_dp,7.3e-12_dp,1e-12_dp,0,-3.9e-12_dp,3.52e-11_dp,-4.5e-12_dp,-6.1e-11_dp,&
      -6e-13_dp,5.19e-11_dp,2*0, &
    -2e-13_dp,5.4e-12_dp,-8e-13_dp,1.8e-12_dp,1e-13_dp,-1.7e-12_dp,1e-13_dp,4.4e-12_dp,-8e-13_dp,-2.8e-12_dp,0,&
      4.8e-12_dp,-9e-13_dp,3.5e-12_dp,3e-13_dp,2e-13_dp,-1.3e-12_dp,1.74e-11_dp,-1.1e-12_dp,-2.06e-11_dp,-1e-13_dp,&
      1.08e-11_dp,2*0, &
    0,1.5e-12_dp,-2e-13_dp,7e-13_dp,0,0,0,1.2e-12_dp,-2e-13_dp,-6e-13_dp,0,0,-2e-13_dp,1.4e-12_dp,1e-13_dp,&
      1e-13_dp,-4e-13_dp,6.7e-12_dp,-3e-13_dp,-6.2e-12_dp,0,1.2e-12_dp,2*0, &
    0,4e-13_dp,0,3e-13_dp,0,1e-13_dp,0,3e-13_dp,0,-1e-13_dp,0,-4e-13_dp,0,5e-13_dp,0,0,-1e-13_dp,2.1e-12_dp,&
      0,-1.6e-12_dp,0,-3e-13_dp,2*0, &
    1.0230989e-6_dp,-1.8925997e-6_dp,5.736787e-7_dp,-1.1398055e-6_dp,-7.662793e-7_dp,1.7222509e-6_dp,-2.48829e-7_dp,&
      3.131168e-7_dp,5.623892e-7_dp,4.997715e-7_dp,1.5951009e-6_dp,-2.623434e-6_dp,4.882911e-7_dp,-1.1285673e-6_dp,&
      8.28824e-8_dp,8.189371e-7_dp,5.459285e-7_dp,9.664324e-7_dp,5.994289e-7_dp,5.299849e-7_dp,-8.80423e-8_dp,&
      -4.496429e-7_dp,2*0, &
    1.5519944e-6_dp,-2.900919e-6_dp,9.309412e-7_dp,-1.8908312e-6_dp,-1.2903401e-6_dp,2.891653e-6_dp,-1.136588e-7_dp,&
      4.03881e-8_dp,1.0042106e-6_dp,8.128704e-7_dp,2.3250341e-6_dp,-3.8919884e-6_dp,5.997311e-7_dp,-1.6410205e-6_dp,&
      1.316682e-7_dp,1.2552763e-6_dp,1.0128329e-6_dp,1.4405831e-6_dp,4.561094e-7_dp,6.913749e-7_dp,-2.65641e-8_dp,&
      -9.444654e-7_dp,2*0, &
    6.33325e-7_dp,-1.2444817e-6_dp,4.653284e-7_dp,-1.0033805e-6_dp,-6.796175e-7_dp,1.566596e-6_dp,-1.5956e-8_dp,&
      -2.199902e-7_dp,5.696931e-7_dp,4.105365e-7_dp,8.935395e-7_dp,-1.6137085e-6_dp,3.44194e-7_dp,-8.754496e-7_dp,&
      7.16375e-8_dp,6.706949e-7_dp,2.742538e-7_dp,6.059718e-7_dp,3.678672e-7_dp,2.958528e-7_dp,1.68538e-8_dp,&
      -5.737099e-7_dp,2*0, &
    8.31869e-8_dp,-2.299259e-7_dp,9.63731e-8_dp,-2.746072e-7_dp,-1.731399e-7_dp,4.706344e-7_dp,1.6822e-9_dp,&
      -1.401727e-7_dp,1.296047e-7_dp,1.115828e-7_dp,1.973217e-7_dp,-4.028459e-7_dp,5.23999e-8_dp,-2.119361e-7_dp,&
      2.97831e-8_dp,1.66069e-7_dp,1.039009e-7_dp,1.421131e-7_dp,3.24981e-8_dp,2.4524e-8_dp,1.654e-8_dp,-1.60703e-7_dp,&
      2*0, &
    -3.668e-9_dp,-9.7203e-9_dp,7.9667e-9_dp,-4.78153e-8_dp,-2.12511e-8_dp,8.52539e-8_dp,2.0222e-9_dp,-5.40887e-8_dp,&
      1.43137e-8_dp,1.61897e-8_dp,1.77004e-8_dp,-3.87468e-8_dp,7.26e-11_dp,-3.43903e-8_dp,7.1274e-9_dp,2.43642e-8_dp,&
      1.33946e-8_dp,-3.881e-10_dp,-4.2591e-9_dp,-4.2901e-9_dp,4.8161e-9_dp,-2.35883e-8_dp,2*0, &
    -5.0385e-9_dp,8.1366e-9_dp,-2.1434e-9_dp,-4.5227e-9_dp,4.883e-10_dp,7.8643e-9_dp,9.064e-10_dp,-1.54205e-8_dp,&
      -9.722e-10_dp,-6.166e-10_dp,-2.6113e-9_dp,8.5127e-9_dp,-2.5682e-9_dp,-3.063e-9_dp,1.2367e-9_dp,1.0822e-9_dp,&
      -3.33e-11_dp,-6.7533e-9_dp,-3.3097e-9_dp,-5.7488e-9_dp,1.096e-9_dp,3.8241e-9_dp,2*0, &
    -1.697e-9_dp,3.7322e-9_dp,-1.1591e-9_dp,3.544e-10_dp,1.1405e-9_dp,-1.2785e-9_dp,3.029e-10_dp,-3.0975e-9_dp,&
      -9.846e-10_dp,-1.4918e-9_dp,-1.6809e-9_dp,5.8409e-9_dp,-1.0029e-9_dp,3.994e-10_dp,1.815e-10_dp,-7.075e-10_dp,&
      -6.716e-10_dp,-2.3136e-9_dp,-1.0763e-9_dp,-3.0103e-9_dp,1.409e-10_dp,4.3668e-9_dp,2*0, &
    -4.178e-10_dp,1.1452e-9_dp,-3.593e-10_dp,3.333e-10_dp,3.828e-10_dp,-8.844e-10_dp,8.26e-11_dp,-2.353e-10_dp,&
      -3.318e-10_dp,-6.592e-10_dp,-4.886e-10_dp,2.0507e-9_dp,-2.715e-10_dp,3.148e-10_dp,2.57e-11_dp,-3.175e-10_dp,&
      -2.743e-10_dp,-3.387e-10_dp,-2.843e-10_dp,-1.3224e-9_dp,-1.03e-11_dp,1.9998e-9_dp,2*0, &
    -8.49e-11_dp,3.088e-10_dp,-8.7e-11_dp,1.136e-10_dp,9.23e-11_dp,-2.944e-10_dp,1.85e-11_dp,1.37e-10_dp,-8.68e-11_dp,&
      -2.136e-10_dp,-1.055e-10_dp,5.798e-10_dp,-6.47e-11_dp,1.251e-10_dp,5.6e-12_dp,-8.95e-11_dp,-8.66e-11_dp,&
      9.51e-11_dp,-7.25e-11_dp,-5.311e-10_dp,-1.35e-11_dp,6.943e-10_dp,2*0, &
    -1.41e-11_dp,8.12e-11_dp,-1.91e-11_dp,3.4e-11_dp,1.76e-11_dp,-7.37e-11_dp,3.2e-12_dp,8.37e-11_dp,-2.05e-11_dp,&
      -5.67e-11_dp,-1.83e-11_dp,1.411e-10_dp,-1.49e-11_dp,4.46e-11_dp,2.1e-12_dp,-1.85e-11_dp,-2.62e-11_dp,1.107e-10_dp,&
      -1.95e-11_dp,-2.032e-10_dp,-4.8e-12_dp,2.046e-10_dp,2*0, &
    -1.6e-12_dp,2.19e-11_dp,-3.9e-12_dp,1e-11_dp,2.6e-12_dp,-1.43e-11_dp,3e-13_dp,2.91e-11_dp,-4.7e-12_dp,&
      -1.29e-11_dp,-2.7e-12_dp,2.71e-11_dp,-3.6e-12_dp,1.63e-11_dp,9e-13_dp,-2.4e-12_dp,-8e-12_dp,6.35e-11_dp,&
      -5.5e-12_dp,-7.47e-11_dp,-1.1e-12_dp,5.16e-11_dp,2*0, &
    1e-13_dp,6.1e-12_dp,-8e-13_dp,3.2e-12_dp,2e-13_dp,-1.5e-12_dp,0,7.6e-12_dp,-1.1e-12_dp,-2.5e-12_dp,-5e-13_dp,&
      2e-12_dp,-9e-13_dp,6e-12_dp,3e-13_dp,1e-13_dp,-2.4e-12_dp,2.85e-11_dp,-1.5e-12_dp,-2.55e-11_dp,-1e-13_dp,&
      9.9e-12_dp,2*0, &
    1e-13_dp,1.7e-12_dp,-2e-13_dp,1.1e-12_dp,0,3e-13_dp,0,1.5e-12_dp,-2e-13_dp,-4e-13_dp,-2e-13_dp,-1.6e-12_dp,&
      -2e-13_dp,2.2e-12_dp,1e-13_dp,2e-13_dp,-7e-13_dp,1.06e-11_dp,-3e-13_dp,-7.7e-12_dp,0,5e-13_dp,2*0, &
    1e-13_dp,4e-13_dp,0,4e-13_dp,0,3e-13_dp,0,2e-13_dp,-1e-13_dp,0,-1e-13_dp,-1.1e-12_dp,0,7e-13_dp,0,0,&
      -2e-13_dp,3.3e-12_dp,0,-1.9e-12_dp,0,-8e-13_dp,2*0, &
    8.59505e-8_dp,-1.468828e-7_dp,6.4672e-8_dp,-1.324678e-7_dp,-8.56526e-8_dp,1.963861e-7_dp,-1.54981e-8_dp,&
      -3.84028e-8_dp,6.52657e-8_dp,5.21614e-8_dp,1.228757e-7_dp,-1.696924e-7_dp,5.47034e-8_dp,-1.213556e-7_dp,&
      1.19421e-8_dp,8.77271e-8_dp,3.57542e-8_dp,6.86971e-8_dp,5.40162e-8_dp,3.40509e-8_dp,6.9879e-9_dp,-7.18936e-8_dp,&
      2*0, &
    1.081027e-7_dp,-1.900791e-7_dp,8.64204e-8_dp,-1.896787e-7_dp,-1.263029e-7_dp,2.963579e-7_dp,-4.6391e-9_dp,&
      -8.83836e-8_dp,1.08843e-7_dp,7.65849e-8_dp,1.558729e-7_dp,-2.176329e-7_dp,6.11733e-8_dp,-1.614313e-7_dp,&
      2.03513e-8_dp,1.20778e-7_dp,4.2049e-8_dp,8.8385e-8_dp,5.7174e-8_dp,3.4346e-8_dp,7.1846e-9_dp,-1.039392e-7_dp,2*0, &
    1.70766e-8_dp,-3.48639e-8_dp,2.33078e-8_dp,-6.67598e-8_dp,-4.02619e-8_dp,1.127539e-7_dp,3.6441e-9_dp,&
      -5.94584e-8_dp,3.64773e-8_dp,2.47269e-8_dp,3.16596e-8_dp,-4.22826e-8_dp,1.57741e-8_dp,-5.52271e-8_dp,8.9983e-9_dp,&
      4.11992e-8_dp,1.0396e-8_dp,1.93558e-8_dp,1.28744e-8_dp,-1.0753e-9_dp,7.5966e-9_dp,-4.03369e-8_dp,2*0, &
    -1.19909e-8_dp,1.96767e-8_dp,-3.8617e-9_dp,-4.3751e-9_dp,1.0283e-9_dp,1.1648e-8_dp,2.3111e-9_dp,-2.33815e-8_dp,&
      -8.457e-10_dp,-8.708e-10_dp,-9.7675e-9_dp,2.06941e-8_dp,-4.4555e-9_dp,-1.0577e-9_dp,2.5579e-9_dp,-2.83e-11_dp,&
      -2.654e-9_dp,-5.5657e-9_dp,-6.2005e-9_dp,-1.29062e-8_dp,2.5143e-9_dp,9.712e-10_dp,2*0, &
    -5.8611e-9_dp,1.20746e-8_dp,-3.6806e-9_dp,3.853e-9_dp,4.1781e-9_dp,-6.0308e-9_dp,9.095e-10_dp,-5.6243e-9_dp,&
      -3.2943e-9_dp,-3.6553e-9_dp,-7.184e-9_dp,1.6793e-8_dp,-2.924e-9_dp,3.8544e-9_dp,3.483e-10_dp,-3.5569e-9_dp,&
      -3.0182e-9_dp,-5.0819e-9_dp,-3.2166e-9_dp,-6.713e-9_dp,4.15e-10_dp,6.7834e-9_dp,2*0, &
    -1.6203e-9_dp,3.9429e-9_dp,-1.2999e-9_dp,1.9079e-9_dp,1.606e-9_dp,-3.561e-9_dp,2.785e-10_dp,-2.634e-10_dp,&
      -1.2772e-9_dp,-1.8495e-9_dp,-2.2994e-9_dp,6.2899e-9_dp,-9.1e-10_dp,1.7712e-9_dp,6.9e-12_dp,-1.5134e-9_dp,&
      -1.1884e-9_dp,-1.1287e-9_dp,-9.633e-10_dp,-2.981e-9_dp,-2.59e-11_dp,4.0262e-9_dp,2*0, &
    -3.397e-10_dp,1.0262e-9_dp,-3.268e-10_dp,5.758e-10_dp,4.098e-10_dp,-1.1876e-9_dp,6.69e-11_dp,5.21e-10_dp,&
      -3.438e-10_dp,-6.523e-10_dp,-5.312e-10_dp,1.7949e-9_dp,-2.16e-10_dp,5.74e-10_dp,-6.3e-12_dp,-4.298e-10_dp,&
      -3.583e-10_dp,9.36e-11_dp,-2.439e-10_dp,-1.205e-9_dp,-5.1e-11_dp,1.6298e-9_dp,2*0, &
    -5.49e-11_dp,2.452e-10_dp,-6.81e-11_dp,1.469e-10_dp,7.98e-11_dp,-3.043e-10_dp,1.12e-11_dp,3.159e-10_dp,&
      -7.89e-11_dp,-1.823e-10_dp,-9.55e-11_dp,4.37e-10_dp,-4.49e-11_dp,1.698e-10_dp,-1e-13_dp,-9.3e-11_dp,-1.017e-10_dp,&
      2.381e-10_dp,-6.35e-11_dp,-4.755e-10_dp,-2.18e-11_dp,5.422e-10_dp,2*0, &
    -5.1e-12_dp,5.98e-11_dp,-1.21e-11_dp,3.59e-11_dp,1.17e-11_dp,-6.2e-11_dp,4e-13_dp,1.162e-10_dp,-1.7e-11_dp,&
      -4.11e-11_dp,-1.31e-11_dp,8.87e-11_dp,-9.8e-12_dp,5.28e-11_dp,1.2e-12_dp,-1.32e-11_dp,-3.05e-11_dp,1.592e-10_dp,&
      -1.87e-11_dp,-1.864e-10_dp,-5.9e-12_dp,1.581e-10_dp,2*0, &
    8e-13_dp,1.6e-11_dp,-2e-12_dp,9.7e-12_dp,8e-13_dp,-8.1e-12_dp,-6e-13_dp,3.1e-11_dp,-3.6e-12_dp,-6.9e-12_dp,&
      -1.6e-12_dp,9.5e-12_dp,-2.7e-12_dp,1.83e-11_dp,8e-13_dp,6e-13_dp,-9.8e-12_dp,8.16e-11_dp,-5.8e-12_dp,&
      -7.12e-11_dp,-9e-13_dp,3.96e-11_dp,2*0, &
    7e-13_dp,4.6e-12_dp,-4e-13_dp,3e-12_dp,-3e-13_dp,8e-13_dp,-3e-13_dp,5.7e-12_dp,-8e-13_dp,-6e-13_dp,-5e-13_dp,&
      -4.3e-12_dp,-8e-13_dp,6.8e-12_dp,3e-13_dp,1.2e-12_dp,-3.1e-12_dp,3.55e-11_dp,-1.6e-12_dp,-2.52e-11_dp,1e-13_dp,&
      6.7e-12_dp,2*0 /
  data terms(:, 2228:2267) / &
    3e-13_dp,1.3e-12_dp,-1e-13_dp,1.1e-12_dp,-2e-13_dp,1.1e-12_dp,-1e-13_dp,4e-13_dp,-2e-13_dp,1e-13_dp,-4e-13_dp,&
      -4e-12_dp,-2e-13_dp,2.5e-12_dp,1e-13_dp,5e-13_dp,-9e-13_dp,1.31e-11_dp,-3e-13_dp,-7.7e-12_dp,1e-13_dp,-7e-13_dp,&
      2*0, &
    1e-13_dp,3e-13_dp,0,4e-13_dp,0,5e-13_dp,0,-2e-13_dp,0,1e-13_dp,-2e-13_dp,-2.1e-12_dp,0,8e-13_dp,0,1e-13_dp,&
      -2e-13_dp,4e-12_dp,0,-1.7e-12_dp,0,-1.4e-12_dp,2*0, &
    -7.523e-10_dp,3.94e-9_dp,6.098e-10_dp,-2.3169e-9_dp,-5.666e-10_dp,3.5316e-9_dp,1.784e-10_dp,-7.0241e-9_dp,&
      7.825e-10_dp,3.854e-10_dp,-1.8067e-9_dp,1.08571e-8_dp,7.958e-10_dp,-2.1531e-9_dp,1.1737e-9_dp,1.0129e-9_dp,&
      -2.8194e-9_dp,-2.4363e-9_dp,-5.7e-10_dp,-2.3716e-9_dp,1.356e-9_dp,-1.4812e-9_dp,2*0, &
    -4.006e-9_dp,1.08708e-8_dp,-9.128e-10_dp,-8.203e-10_dp,2.481e-10_dp,2.5328e-9_dp,1.8774e-9_dp,-1.22223e-8_dp,&
      1.9479e-9_dp,-5.605e-10_dp,-7.3114e-9_dp,2.33439e-8_dp,-3.227e-10_dp,-8.299e-10_dp,1.6442e-9_dp,-1.216e-10_dp,&
      -7.236e-9_dp,-5.6415e-9_dp,-1.2371e-9_dp,-5.6661e-9_dp,1.179e-9_dp,5.527e-10_dp,2*0, &
    -5.5561e-9_dp,1.18111e-8_dp,-3.0239e-9_dp,3.8072e-9_dp,3.2801e-9_dp,-5.2431e-9_dp,1.4732e-9_dp,-5.4464e-9_dp,&
      -1.8042e-9_dp,-2.8822e-9_dp,-7.5861e-9_dp,1.83673e-8_dp,-2.2753e-9_dp,3.6106e-9_dp,5.576e-10_dp,-2.9376e-9_dp,&
      -3.7461e-9_dp,-4.1355e-9_dp,-3.0173e-9_dp,-6.0699e-9_dp,6.818e-10_dp,3.8397e-9_dp,2*0, &
    -3.2188e-9_dp,6.8237e-9_dp,-2.2013e-9_dp,3.4883e-9_dp,2.6573e-9_dp,-5.575e-9_dp,5.867e-10_dp,-5.284e-10_dp,&
      -2.0413e-9_dp,-2.5087e-9_dp,-4.4447e-9_dp,9.8613e-9_dp,-1.6125e-9_dp,3.3615e-9_dp,5.77e-11_dp,-2.6071e-9_dp,&
      -2.1585e-9_dp,-1.7356e-9_dp,-1.9003e-9_dp,-4.0771e-9_dp,2.2e-12_dp,4.2262e-9_dp,2*0, &
    -8.747e-10_dp,2.1971e-9_dp,-7.475e-10_dp,1.3906e-9_dp,9.573e-10_dp,-2.5204e-9_dp,1.672e-10_dp,8.301e-10_dp,&
      -7.781e-10_dp,-1.1649e-9_dp,-1.3724e-9_dp,3.4859e-9_dp,-5.043e-10_dp,1.3538e-9_dp,-2.78e-11_dp,-9.916e-10_dp,&
      -8.123e-10_dp,-1.614e-10_dp,-6.109e-10_dp,-1.817e-9_dp,-1.007e-10_dp,2.3159e-9_dp,2*0, &
    -1.495e-10_dp,5.224e-10_dp,-1.694e-10_dp,3.816e-10_dp,2.148e-10_dp,-7.541e-10_dp,3.07e-11_dp,6.513e-10_dp,&
      -1.989e-10_dp,-3.82e-10_dp,-2.801e-10_dp,8.98e-10_dp,-1.074e-10_dp,4.134e-10_dp,-1.12e-11_dp,-2.451e-10_dp,&
      -2.478e-10_dp,3.175e-10_dp,-1.612e-10_dp,-7.649e-10_dp,-5.7e-11_dp,9.339e-10_dp,2*0, &
    -1.01e-11_dp,1.095e-10_dp,-2.67e-11_dp,8.67e-11_dp,3.04e-11_dp,-1.671e-10_dp,0,2.857e-10_dp,-4.18e-11_dp,&
      -9.31e-11_dp,-3.66e-11_dp,1.789e-10_dp,-1.93e-11_dp,1.19e-10_dp,-1.1e-12_dp,-3.65e-11_dp,-7.53e-11_dp,&
      2.732e-10_dp,-4.61e-11_dp,-3.185e-10_dp,-1.94e-11_dp,3.158e-10_dp,2*0, &
    4.6e-12_dp,2.49e-11_dp,-2.4e-12_dp,1.95e-11_dp,5e-13_dp,-2.32e-11_dp,-2.8e-12_dp,8.57e-11_dp,-8.2e-12_dp,&
      -1.41e-11_dp,-1.6e-12_dp,1.85e-11_dp,-4.5e-12_dp,3.8e-11_dp,9e-13_dp,2.9e-12_dp,-2.57e-11_dp,1.601e-10_dp,&
      -1.56e-11_dp,-1.34e-10_dp,-4e-12_dp,9.53e-11_dp,2*0, &
    2.8e-12_dp,7.3e-12_dp,1e-13_dp,5.3e-12_dp,-1.5e-12_dp,2.1e-12_dp,-1.4e-12_dp,1.6e-11_dp,-1.7e-12_dp,6e-13_dp,&
      -1e-13_dp,-9.6e-12_dp,-1.8e-12_dp,1.44e-11_dp,7e-13_dp,4.9e-12_dp,-9.4e-12_dp,7.98e-11_dp,-5.3e-12_dp,&
      -5.49e-11_dp,0,2.43e-11_dp,2*0, &
    1e-12_dp,2.4e-12_dp,0,2e-12_dp,-7e-13_dp,3.3e-12_dp,-4e-13_dp,1e-13_dp,-4e-13_dp,1.3e-12_dp,-8e-13_dp,&
      -9.9e-12_dp,-7e-13_dp,5.9e-12_dp,3e-13_dp,2.2e-12_dp,-3.2e-12_dp,3.48e-11_dp,-1.5e-12_dp,-2.03e-11_dp,4e-13_dp,&
      3.1e-12_dp,2*0, &
    3e-13_dp,7e-13_dp,0,8e-13_dp,-2e-13_dp,1.7e-12_dp,-1e-13_dp,-1.4e-12_dp,-1e-13_dp,5e-13_dp,-6e-13_dp,-6e-12_dp,&
      -2e-13_dp,2.3e-12_dp,1e-13_dp,6e-13_dp,-9e-13_dp,1.28e-11_dp,-2e-13_dp,-6e-12_dp,2e-13_dp,-1.9e-12_dp,2*0, &
    1e-13_dp,1e-13_dp,0,3e-13_dp,-1e-13_dp,7e-13_dp,0,-6e-13_dp,0,1e-13_dp,-3e-13_dp,-2.8e-12_dp,0,8e-13_dp,0,&
      1e-13_dp,-2e-13_dp,3.6e-12_dp,1e-13_dp,-1e-12_dp,0,-1.9e-12_dp,2*0, &
    0,-1e-13_dp,0,1e-13_dp,0,2e-13_dp,0,-2e-13_dp,0,0,-1e-13_dp,-1e-12_dp,0,2e-13_dp,0,0,0,6e-13_dp,&
      1e-13_dp,3e-13_dp,0,-1e-12_dp,2*0, &
    -8.044e-10_dp,1.8176e-9_dp,-5.284e-10_dp,9.306e-10_dp,6.483e-10_dp,-1.4013e-9_dp,2.295e-10_dp,-2.119e-10_dp,&
      -4.036e-10_dp,-5.922e-10_dp,-1.2707e-9_dp,3.0683e-9_dp,-3.662e-10_dp,8.87e-10_dp,1.156e-10_dp,-6.743e-10_dp,&
      -9.701e-10_dp,-6.091e-10_dp,-7.126e-10_dp,-9.729e-10_dp,-5.24e-11_dp,1.0075e-9_dp,2*0, &
    -1.4271e-9_dp,3.1636e-9_dp,-9.641e-10_dp,1.7025e-9_dp,1.1104e-9_dp,-2.5845e-9_dp,5.271e-10_dp,-1.976e-10_dp,&
      -6.296e-10_dp,-1.1101e-9_dp,-2.2779e-9_dp,5.2341e-9_dp,-6.946e-10_dp,1.6485e-9_dp,1.015e-10_dp,-1.1998e-9_dp,&
      -1.5361e-9_dp,-9.109e-10_dp,-1.1326e-9_dp,-1.8164e-9_dp,-7.99e-11_dp,1.8393e-9_dp,2*0, &
    -8.601e-10_dp,1.9201e-9_dp,-6.359e-10_dp,1.17e-9_dp,7.487e-10_dp,-1.929e-9_dp,2.479e-10_dp,4.869e-10_dp,&
      -5.587e-10_dp,-8.577e-10_dp,-1.3057e-9_dp,2.9443e-9_dp,-4.633e-10_dp,1.173e-9_dp,5.8e-12_dp,-7.882e-10_dp,&
      -8.059e-10_dp,-1.859e-10_dp,-6.793e-10_dp,-1.3751e-9_dp,-9.2e-11_dp,1.4488e-9_dp,2*0, &
    -2.868e-10_dp,7.243e-10_dp,-2.53e-10_dp,5.232e-10_dp,3.033e-10_dp,-9.404e-10_dp,6.23e-11_dp,6.404e-10_dp,&
      -2.784e-10_dp,-4.346e-10_dp,-4.648e-10_dp,1.0851e-9_dp,-1.824e-10_dp,5.691e-10_dp,-1.48e-11_dp,-3.346e-10_dp,&
      -3.443e-10_dp,2.441e-10_dp,-2.927e-10_dp,-7.894e-10_dp,-7.76e-11_dp,8.848e-10_dp,2*0, &
    -2.85e-11_dp,1.542e-10_dp,-4.91e-11_dp,1.418e-10_dp,5.76e-11_dp,-2.784e-10_dp,1.8e-12_dp,3.933e-10_dp,-7.5e-11_dp,&
      -1.379e-10_dp,-7.94e-11_dp,2.403e-10_dp,-3.73e-11_dp,1.843e-10_dp,-7.1e-12_dp,-6.53e-11_dp,-1.223e-10_dp,&
      2.966e-10_dp,-8.89e-11_dp,-3.634e-10_dp,-3.62e-11_dp,3.878e-10_dp,2*0, &
    1.16e-11_dp,2.1e-11_dp,-1.4e-12_dp,2.73e-11_dp,-1.1e-12_dp,-4.51e-11_dp,-7.1e-12_dp,1.509e-10_dp,-1.42e-11_dp,&
      -2.32e-11_dp,-3e-13_dp,1.33e-11_dp,-5.8e-12_dp,5.52e-11_dp,-9e-13_dp,6.4e-12_dp,-4.46e-11_dp,2.123e-10_dp,&
      -2.93e-11_dp,-1.681e-10_dp,-1.02e-11_dp,1.414e-10_dp,2*0, &
    7.6e-12_dp,3.3e-12_dp,2.4e-12_dp,5e-12_dp,-4.7e-12_dp,4.6e-12_dp,-4.3e-12_dp,3.33e-11_dp,-2.3e-12_dp,3.4e-12_dp,&
      2.8e-12_dp,-2.09e-11_dp,-2.2e-12_dp,2e-11_dp,6e-13_dp,1.16e-11_dp,-1.85e-11_dp,1.215e-10_dp,-1.11e-11_dp,&
      -7.83e-11_dp,-8e-13_dp,4.6e-11_dp,2*0, &
    2.8e-12_dp,1.7e-12_dp,8e-13_dp,1.7e-12_dp,-2e-12_dp,7.6e-12_dp,-1.6e-12_dp,-9e-13_dp,-4e-13_dp,4.3e-12_dp,&
      -5e-13_dp,-1.84e-11_dp,-1.4e-12_dp,9.1e-12_dp,5e-13_dp,6.1e-12_dp,-7.6e-12_dp,6.12e-11_dp,-3.9e-12_dp,&
      -3.47e-11_dp,9e-13_dp,1.17e-11_dp,2*0, &
    8e-13_dp,9e-13_dp,1e-13_dp,1e-12_dp,-6e-13_dp,4.1e-12_dp,-4e-13_dp,-4.5e-12_dp,0,1.9e-12_dp,-1.3e-12_dp,&
      -1.19e-11_dp,-7e-13_dp,4.3e-12_dp,2e-13_dp,2.2e-12_dp,-2.7e-12_dp,2.7e-11_dp,-9e-13_dp,-1.32e-11_dp,7e-13_dp,3*0, &
    2e-13_dp,2e-13_dp,0,6e-13_dp,-2e-13_dp,1.7e-12_dp,-1e-13_dp,-2.3e-12_dp,0,5e-13_dp,-9e-13_dp,-6.5e-12_dp,&
      -2e-13_dp,1.8e-12_dp,1e-13_dp,5e-13_dp,-7e-13_dp,9.7e-12_dp,1e-13_dp,-3.5e-12_dp,3e-13_dp,-2.7e-12_dp,2*0, &
    0,-1e-13_dp,0,2e-13_dp,0,6e-13_dp,0,-7e-13_dp,0,1e-13_dp,-4e-13_dp,-2.9e-12_dp,0,6e-13_dp,0,0,0,&
      2.4e-12_dp,2e-13_dp,0,1e-13_dp,-2.2e-12_dp,2*0, &
    0,-1e-13_dp,0,1e-13_dp,0,2e-13_dp,0,-2e-13_dp,0,0,-2e-13_dp,-1.1e-12_dp,0,1e-13_dp,0,-1e-13_dp,1e-13_dp,&
      0,1e-13_dp,7e-13_dp,0,-1.2e-12_dp,2*0, &
    -6.71e-11_dp,1.612e-10_dp,-5.48e-11_dp,1.12e-10_dp,5.13e-11_dp,-1.779e-10_dp,3.76e-11_dp,1.149e-10_dp,&
      -3.68e-11_dp,-8.6e-11_dp,-1.177e-10_dp,2.524e-10_dp,-4.72e-11_dp,1.355e-10_dp,8.3e-12_dp,-6.61e-11_dp,&
      -1.398e-10_dp,6.33e-11_dp,-1.255e-10_dp,-1.806e-10_dp,-4.18e-11_dp,1.95e-10_dp,2*0, &
    -1.037e-10_dp,2.557e-10_dp,-8.83e-11_dp,1.85e-10_dp,8.16e-11_dp,-3.046e-10_dp,5.96e-11_dp,2.393e-10_dp,&
      -6.73e-11_dp,-1.486e-10_dp,-1.86e-10_dp,3.873e-10_dp,-8.11e-11_dp,2.325e-10_dp,7e-13_dp,-1.025e-10_dp,&
      -1.994e-10_dp,1.555e-10_dp,-1.897e-10_dp,-3.269e-10_dp,-5.32e-11_dp,3.22e-10_dp,2*0, &
    -3.76e-11_dp,1.161e-10_dp,-3.99e-11_dp,9.74e-11_dp,3.69e-11_dp,-1.761e-10_dp,1.05e-11_dp,2.307e-10_dp,-5.2e-11_dp,&
      -8.7e-11_dp,-7.85e-11_dp,1.517e-10_dp,-3.99e-11_dp,1.357e-10_dp,-5.7e-12_dp,-3.86e-11_dp,-1.089e-10_dp,&
      1.952e-10_dp,-9.82e-11_dp,-2.346e-10_dp,-3.12e-11_dp,2.174e-10_dp,2*0, &
    4.6e-12_dp,2.06e-11_dp,-5.3e-12_dp,2.86e-11_dp,2.2e-12_dp,-5.21e-11_dp,-7.9e-12_dp,1.372e-10_dp,-2.04e-11_dp,&
      -2.51e-11_dp,-1.07e-11_dp,4.3e-12_dp,-1.16e-11_dp,5.66e-11_dp,-3.4e-12_dp,4.2e-12_dp,-5.08e-11_dp,1.765e-10_dp,&
      -4.15e-11_dp,-1.379e-10_dp,-1.29e-11_dp,1.162e-10_dp,2*0, &
    1.09e-11_dp,-4.5e-12_dp,4e-12_dp,2.8e-12_dp,-6.5e-12_dp,3e-12_dp,-7.4e-12_dp,4.42e-11_dp,-3.9e-12_dp,3.2e-12_dp,&
      4.2e-12_dp,-3.16e-11_dp,-2.6e-12_dp,1.95e-11_dp,-6e-13_dp,1.51e-11_dp,-2.4e-11_dp,1.211e-10_dp,-1.56e-11_dp,&
      -7.22e-11_dp,-2.2e-12_dp,4.86e-11_dp,2*0, &
    5.2e-12_dp,-2.4e-12_dp,2.3e-12_dp,-3e-13_dp,-3.7e-12_dp,1.1e-11_dp,-3.5e-12_dp,5e-13_dp,-3e-13_dp,6.9e-12_dp,&
      6e-13_dp,-2.62e-11_dp,-1.7e-12_dp,8.9e-12_dp,3e-13_dp,9.9e-12_dp,-1.17e-11_dp,7.13e-11_dp,-6.1e-12_dp,&
      -3.74e-11_dp,1.3e-12_dp,1.71e-11_dp,2*0, &
    1.7e-12_dp,-1e-13_dp,5e-13_dp,3e-13_dp,-1.3e-12_dp,6.9e-12_dp,-1.1e-12_dp,-8.1e-12_dp,1e-13_dp,3.8e-12_dp,&
      -1.8e-12_dp,-1.7e-11_dp,-1.1e-12_dp,5e-12_dp,3e-13_dp,4.3e-12_dp,-5.1e-12_dp,3.69e-11_dp,-1.9e-12_dp,&
      -1.76e-11_dp,1.3e-12_dp,3.4e-12_dp,2*0, &
    4e-13_dp,2e-13_dp,0,5e-13_dp,-4e-13_dp,3.1e-12_dp,-2e-13_dp,-5.1e-12_dp,1e-13_dp,1.3e-12_dp,-1.7e-12_dp,&
      -1.03e-11_dp,-5e-13_dp,2.7e-12_dp,1e-13_dp,1.3e-12_dp,-1.7e-12_dp,1.63e-11_dp,-1e-13_dp,-6.4e-12_dp,7e-13_dp,&
      -2e-12_dp,2*0, &
    0,-1e-13_dp,-1e-13_dp,4e-13_dp,-1e-13_dp,1.1e-12_dp,0,-1.9e-12_dp,1e-13_dp,3e-13_dp,-1e-12_dp,-5.5e-12_dp,&
      -1e-13_dp,1.2e-12_dp,0,1e-13_dp,-2e-13_dp,5.5e-12_dp,4e-13_dp,-1e-12_dp,2e-13_dp,-3.1e-12_dp,2*0, &
    0,-2e-13_dp,0,2e-13_dp,0,3e-13_dp,0,-4e-13_dp,0,0,-4e-13_dp,-2.5e-12_dp,1e-13_dp,3e-13_dp,0,-2e-13_dp,&
      2e-13_dp,8e-13_dp,3e-13_dp,8e-13_dp,0,-2.2e-12_dp,2*0, &
    0,-2e-13_dp,0,1e-13_dp,0,1e-13_dp,0,0,0,0,-1e-13_dp,-8e-13_dp,1e-13_dp,0,0,-1e-13_dp,2e-13_dp,-6e-13_dp,&
      2e-13_dp,9e-13_dp,0,-1.1e-12_dp,2*0, &
    1.1e-12_dp,3e-12_dp,-7e-13_dp,4.2e-12_dp,-2.2e-12_dp,-5.1e-12_dp,1e-12_dp,2.03e-11_dp,-1.3e-12_dp,-3.2e-12_dp,&
      -5.1e-12_dp,-3.6e-12_dp,-4.5e-12_dp,1.28e-11_dp,-4e-13_dp,3.6e-12_dp,-2.05e-11_dp,4.19e-11_dp,-1.8e-11_dp,&
      -3e-11_dp,-5.8e-12_dp,2.14e-11_dp,2*0, &
    3.4e-12_dp,2.7e-12_dp,-3e-13_dp,6e-12_dp,-3.9e-12_dp,-6.8e-12_dp,-1.9e-12_dp,3.76e-11_dp,-4.5e-12_dp,-4e-12_dp,&
      -7e-12_dp,-1.4e-11_dp,-7.5e-12_dp,2.14e-11_dp,-1.9e-12_dp,8.5e-12_dp,-3.07e-11_dp,8.13e-11_dp,-2.58e-11_dp,&
      -5.41e-11_dp,-5.9e-12_dp,3.4e-11_dp,2*0 /
  data terms(:, 2268:2287) / &
    5.2e-12_dp,-2.7e-12_dp,1.6e-12_dp,1.3e-12_dp,-3.7e-12_dp,1.9e-12_dp,-5.7e-12_dp,2.26e-11_dp,-4.1e-12_dp,&
      1.5e-12_dp,-1.9e-12_dp,-2.37e-11_dp,-4e-12_dp,1.25e-11_dp,-1.4e-12_dp,1.01e-11_dp,-1.92e-11_dp,7.08e-11_dp,&
      -1.37e-11_dp,-3.99e-11_dp,-1.2e-12_dp,2.2e-11_dp,2*0, &
    4.4e-12_dp,-3.7e-12_dp,1.8e-12_dp,-9e-13_dp,-2.9e-12_dp,7.6e-12_dp,-4.3e-12_dp,2.4e-12_dp,-1.4e-12_dp,4.8e-12_dp,&
      -8e-13_dp,-2.35e-11_dp,-2e-12_dp,6.4e-12_dp,-3e-13_dp,8.3e-12_dp,-1.11e-11_dp,5.17e-11_dp,-6e-12_dp,-2.5e-11_dp,&
      1.2e-12_dp,1.11e-11_dp,2*0, &
    2.1e-12_dp,-1.7e-12_dp,8e-13_dp,-5e-13_dp,-1.4e-12_dp,6.9e-12_dp,-1.8e-12_dp,-7.1e-12_dp,0,4e-12_dp,-1.9e-12_dp,&
      -1.72e-11_dp,-1.2e-12_dp,3.7e-12_dp,1e-13_dp,4.7e-12_dp,-5.8e-12_dp,3.19e-11_dp,-2e-12_dp,-1.38e-11_dp,&
      1.6e-12_dp,3.4e-12_dp,2*0, &
    6e-13_dp,-3e-13_dp,1e-13_dp,1e-13_dp,-5e-13_dp,3.8e-12_dp,-4e-13_dp,-6.5e-12_dp,2e-13_dp,1.9e-12_dp,-2.2e-12_dp,&
      -1.13e-11_dp,-7e-13_dp,2.4e-12_dp,2e-13_dp,1.8e-12_dp,-2.4e-12_dp,1.69e-11_dp,-2e-13_dp,-6.4e-12_dp,1.1e-12_dp,&
      -9e-13_dp,2*0, &
    1e-13_dp,-1e-13_dp,-1e-13_dp,3e-13_dp,-1e-13_dp,1.6e-12_dp,0,-3.1e-12_dp,1e-13_dp,5e-13_dp,-1.6e-12_dp,&
      -6.9e-12_dp,-2e-13_dp,1.3e-12_dp,0,4e-13_dp,-5e-13_dp,7.2e-12_dp,6e-13_dp,-1.7e-12_dp,5e-13_dp,-2.8e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,-1e-13_dp,2e-13_dp,0,5e-13_dp,1e-13_dp,-9e-13_dp,1e-13_dp,0,-8e-13_dp,-3.8e-12_dp,0,&
      5e-13_dp,0,-1e-13_dp,2e-13_dp,1.8e-12_dp,6e-13_dp,6e-13_dp,1e-13_dp,-2.7e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,1e-13_dp,0,1e-13_dp,0,-1e-13_dp,0,0,-3e-13_dp,-1.7e-12_dp,1e-13_dp,1e-13_dp,0,&
      -2e-13_dp,3e-13_dp,-5e-13_dp,4e-13_dp,1.2e-12_dp,0,-1.8e-12_dp,2*0, &
    7e-13_dp,-7e-13_dp,3e-13_dp,-2e-13_dp,-6e-13_dp,1.7e-12_dp,-8e-13_dp,-5e-13_dp,-2e-13_dp,9e-13_dp,-1.4e-12_dp,&
      -5.7e-12_dp,-8e-13_dp,1.5e-12_dp,-2e-13_dp,1.7e-12_dp,-3.5e-12_dp,1.03e-11_dp,-2e-12_dp,-4.5e-12_dp,2e-13_dp,&
      8e-13_dp,2*0, &
    1.3e-12_dp,-1.3e-12_dp,4e-13_dp,-3e-13_dp,-9e-13_dp,3.3e-12_dp,-1.8e-12_dp,-1.5e-12_dp,-7e-13_dp,1.8e-12_dp,&
      -2.5e-12_dp,-1.14e-11_dp,-1.4e-12_dp,2.6e-12_dp,-4e-13_dp,3.2e-12_dp,-5.6e-12_dp,1.92e-11_dp,-2.5e-12_dp,&
      -8e-12_dp,1e-12_dp,7e-13_dp,2*0, &
    9e-13_dp,-1e-12_dp,3e-13_dp,-2e-13_dp,-5e-13_dp,3.2e-12_dp,-1.5e-12_dp,-3.3e-12_dp,-5e-13_dp,1.8e-12_dp,&
      -2.2e-12_dp,-1.03e-11_dp,-1e-12_dp,1.9e-12_dp,-1e-13_dp,2.4e-12_dp,-3.5e-12_dp,1.53e-11_dp,-9e-13_dp,-5.7e-12_dp,&
      1.2e-12_dp,-1e-13_dp,2*0, &
    4e-13_dp,-6e-13_dp,1e-13_dp,0,-3e-13_dp,2.5e-12_dp,-6e-13_dp,-4.1e-12_dp,0,1.3e-12_dp,-2e-12_dp,-8.2e-12_dp,&
      -6e-13_dp,1.3e-12_dp,0,1.2e-12_dp,-1.8e-12_dp,1e-11_dp,2e-13_dp,-3.1e-12_dp,1e-12_dp,-1.1e-12_dp,2*0, &
    1e-13_dp,-3e-13_dp,-1e-13_dp,1e-13_dp,-1e-13_dp,1.4e-12_dp,-1e-13_dp,-2.8e-12_dp,2e-13_dp,6e-13_dp,-1.6e-12_dp,&
      -5.8e-12_dp,-2e-13_dp,9e-13_dp,0,4e-13_dp,-5e-13_dp,5.2e-12_dp,7e-13_dp,-9e-13_dp,6e-13_dp,-2e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,-1e-13_dp,2e-13_dp,0,6e-13_dp,1e-13_dp,-1.1e-12_dp,1e-13_dp,1e-13_dp,-1e-12_dp,-3.7e-12_dp,&
      0,5e-13_dp,0,-1e-13_dp,3e-13_dp,1.7e-12_dp,7e-13_dp,5e-13_dp,2e-13_dp,-2.3e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,1e-13_dp,0,1e-13_dp,1e-13_dp,-1e-13_dp,1e-13_dp,0,-5e-13_dp,-2e-12_dp,1e-13_dp,&
      1e-13_dp,-1e-13_dp,-2e-13_dp,5e-13_dp,-3e-13_dp,6e-13_dp,1.2e-12_dp,1e-13_dp,-1.9e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,0,0,0,0,1e-13_dp,0,0,-2e-13_dp,-8e-13_dp,1e-13_dp,-1e-13_dp,0,-2e-13_dp,4e-13_dp,&
      -1e-12_dp,3e-13_dp,1.1e-12_dp,0,-1.1e-12_dp,2*0, &
    0,-1e-13_dp,0,0,0,3e-13_dp,-1e-13_dp,-6e-13_dp,0,2e-13_dp,-6e-13_dp,-1.8e-12_dp,-1e-13_dp,2e-13_dp,0,&
      1e-13_dp,-3e-13_dp,1.3e-12_dp,2e-13_dp,-1e-13_dp,2e-13_dp,-7e-13_dp,2*0, &
    0,-3e-13_dp,0,1e-13_dp,0,6e-13_dp,-2e-13_dp,-1.2e-12_dp,0,3e-13_dp,-1.2e-12_dp,-3.4e-12_dp,-2e-13_dp,&
      4e-13_dp,-1e-13_dp,2e-13_dp,-3e-13_dp,2.3e-12_dp,5e-13_dp,0,5e-13_dp,-1.5e-12_dp,2*0, &
    0,-2e-13_dp,0,1e-13_dp,0,5e-13_dp,-1e-13_dp,-1e-12_dp,0,2e-13_dp,-1e-12_dp,-2.9e-12_dp,-1e-13_dp,3e-13_dp,0,&
      1e-13_dp,1e-13_dp,1.5e-12_dp,7e-13_dp,3e-13_dp,4e-13_dp,-1.4e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,1e-13_dp,0,3e-13_dp,0,-6e-13_dp,1e-13_dp,1e-13_dp,-7e-13_dp,-2.2e-12_dp,0,1e-13_dp,0,&
      -1e-13_dp,4e-13_dp,4e-13_dp,7e-13_dp,7e-13_dp,2e-13_dp,-1.4e-12_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,1e-13_dp,0,1e-13_dp,1e-13_dp,-2e-13_dp,1e-13_dp,0,-4e-13_dp,-1.4e-12_dp,1e-13_dp,0,0,&
      -2e-13_dp,5e-13_dp,-4e-13_dp,6e-13_dp,9e-13_dp,1e-13_dp,-1.2e-12_dp,2*0 /

  ! lambda > 1, 0.75 <= w^(1/8) < 0.88; largest error measured 3.4e-12.
  data degrees(:, 2288:2494) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 0, 15, 1, 0, 1, 1, 1, 2, 1, &
    3, 1, 4, 1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 1, 15, 1, 16, 2, 0, 2, 1, 2, 2, 2, 3, 2, 4, 2, 5, &
    2, 6, 2, 7, 2, 8, 2, 9, 2, 10, 2, 11, 2, 12, 2, 13, 2, 14, 2, 15, 2, 16, 3, 0, 3, 1, 3, 2, 3, 3, 3, 4, 3, 5, 3, 6, 3, 7, 3, &
    8, 3, 9, 3, 10, 3, 11, 3, 12, 3, 13, 3, 14, 3, 15, 4, 0, 4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, &
    4, 12, 4, 13, 4, 14, 4, 15, 5, 0, 5, 1, 5, 2, 5, 3, 5, 4, 5, 5, 5, 6, 5, 7, 5, 8, 5, 9, 5, 10, 5, 11, 5, 12, 5, 13, 5, 14, &
    5, 15, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, 7, 6, 8, 6, 9, 6, 10, 6, 11, 6, 12, 6, 13, 6, 14, 6, 15, 7, 0, 7, 1, 7, &
    2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, 7, 8, 7, 9, 7, 10, 7, 11, 7, 12, 7, 13, 7, 14, 8, 0, 8, 1, 8, 2, 8, 3, 8, 4, 8, 5, 8, 6, 8, &
    7, 8, 8, 8, 9, 8, 10, 8, 11, 8, 12, 8, 13, 8, 14, 9, 0, 9, 1, 9, 2, 9, 3, 9, 4, 9, 5, 9, 6, 9, 7, 9, 8, 9, 9, 9, 10, 9, 11, &
    9, 12, 9, 13, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 10, 6, 10, 7, 10, 8, 10, 9, 10, 10, 10, 11, 10, 12, 11, 0, 11, 1, &
    11, 2, 11, 3, 11, 4, 11, 5, 11, 6, 11, 7, 11, 8, 11, 9, 11, 10, 12, 0, 12, 1, 12, 2, 12, 3, 12, 4, 12, 5, 12, 6, 12, 7, 12, &
    8, 12, 9, 13, 0, 13, 1, 13, 2, 13, 3, 13, 4, 13, 5, 13, 6, 13, 7, 13, 8, 14, 1, 14, 2, 14, 3, 14, 4, 14, 5, 14, 6 /
  data terms(:, 2288:2327) / &
    1.0982089910556_dp,-1.3861940704813_dp,.8952974758587_dp,-.7060844853792_dp,.1917124599168_dp,-.0051061570002_dp,&
      1.0204458036608_dp,-1.0236574241062_dp,.6992530534346_dp,-.0448513767526_dp,.2229918456695_dp,-.6850035025757_dp,&
      -.3482522991016_dp,.344154727163_dp,.0306884991032_dp,-.1426615121629_dp,1.3554815731061_dp,.2594010698476_dp,&
      .4848672572905_dp,-.2923487975828_dp,1.0284433607427_dp,-.5840188069302_dp,2*0, &
    .1443210967794_dp,-.3658241600661_dp,.1332118904342_dp,.0100986710672_dp,-.1053171548993_dp,.2795021916036_dp,&
      -.0200380359309_dp,.0189580563015_dp,.2203623933135_dp,.0757350351656_dp,-.3024638359355_dp,-.1848613852349_dp,&
      .375324292393_dp,-.3745912756_dp,-.0652361983149_dp,.2210354929233_dp,-.5511858353036_dp,.0620889971253_dp,&
      .5951106466124_dp,.1062450173266_dp,-.0374846408674_dp,.4245962359495_dp,2*0, &
    -.0680313387299_dp,.1325353650217_dp,-.0246943070638_dp,-.0173810701952_dp,-.0081276094308_dp,-.0027379532822_dp,&
      .0026739966186_dp,-.0006779707673_dp,-.0107275775725_dp,-.022428159621_dp,.1375168357361_dp,-.14949387149_dp,&
      -.086844054525_dp,.0895924731048_dp,.0187049384433_dp,-.0453276507_dp,.1842118873083_dp,.0193272715747_dp,&
      -.1403748419699_dp,-.0538997176247_dp,.0114087818758_dp,-.0677256865034_dp,2*0, &
    .0011611028112_dp,-.0032948451877_dp,-.0013335892041_dp,.0050279838541_dp,.0011628976702_dp,.0003581230819_dp,&
      .000113426219_dp,-.000286167505_dp,-.0017071554496_dp,.0009083452068_dp,-.0193137712533_dp,.0317382812823_dp,&
      .0081898714039_dp,-.0099297950202_dp,-.0006930322216_dp,3.66717054e-5_dp,-.0169407527613_dp,-.047917661353_dp,&
      .0103198362217_dp,.033583927583_dp,-.0013171405867_dp,.002232584316_dp,2*0, &
    -.0001260487838_dp,-3.89962184e-5_dp,.0003618124313_dp,-.0004391593364_dp,.0003914836108_dp,-.0004154133763_dp,&
      -3.4874505e-6_dp,-3.77084047e-5_dp,-.0001695574509_dp,-.0001064690039_dp,-.0008692408981_dp,-3.09928859e-5_dp,&
      -.0002092503567_dp,.0005454679532_dp,-4.21829978e-5_dp,-.0003550291625_dp,-.0006753970608_dp,.0078845188088_dp,&
      .0002902570287_dp,-.0050440742961_dp,-5.39886663e-5_dp,-3.32093385e-5_dp,2*0, &
    -1.19823871e-5_dp,1.5843195e-6_dp,-3.68350555e-5_dp,8.06453066e-5_dp,2.10942569e-5_dp,-1.74375435e-5_dp,&
      -1.8551214e-6_dp,-2.336042e-6_dp,-1.78197527e-5_dp,2.56775335e-5_dp,-.0001137796674_dp,.0001361368073_dp,&
      3.80727588e-5_dp,-3.9951065e-5_dp,-1.11563648e-5_dp,6.2461361e-6_dp,-9.5639167e-5_dp,-.0001843236084_dp,&
      1.49035505e-5_dp,.0001941137875_dp,1.66191832e-5_dp,-2.73776507e-5_dp,2*0, &
    -9.422187e-7_dp,-3.497274e-7_dp,7.5820967e-6_dp,-1.75749984e-5_dp,5.7449421e-6_dp,-1.29511222e-5_dp,-3.580473e-7_dp,&
      3.019675e-7_dp,-7.787604e-7_dp,-1.8297895e-6_dp,-1.49527627e-5_dp,2.75934094e-5_dp,5.167602e-7_dp,2.5417921e-6_dp,&
      -1.0185249e-6_dp,-5.7043165e-6_dp,-1.31352691e-5_dp,-2.03728435e-5_dp,5.537457e-6_dp,5.3372685e-6_dp,-9.07549e-8_dp,&
      -5.1243868e-6_dp,2*0, &
    -3.57872e-8_dp,-1.825452e-7_dp,-6.338914e-7_dp,1.7721325e-6_dp,4.74693e-8_dp,-3.994872e-7_dp,-5.82814e-8_dp,&
      1.449174e-7_dp,-1.347e-9_dp,6.799735e-7_dp,-1.9775939e-6_dp,4.3566178e-6_dp,9.833521e-7_dp,-2.0016558e-6_dp,&
      -2.381209e-7_dp,7.869868e-7_dp,-1.7982073e-6_dp,-1.651806e-6_dp,6.025139e-7_dp,4.1160438e-6_dp,1.061459e-7_dp,&
      -1.148396e-6_dp,2*0, &
    7.7647e-9_dp,-4.50908e-8_dp,1.741881e-7_dp,-5.026402e-7_dp,6.43083e-8_dp,-3.123238e-7_dp,-9.0204e-9_dp,&
      3.44012e-8_dp,3.17634e-8_dp,-4.49746e-8_dp,-2.623733e-7_dp,6.147524e-7_dp,2.1844e-8_dp,1.93022e-8_dp,&
      -1.96733e-8_dp,-2.53567e-8_dp,-2.482286e-7_dp,-7.96956e-8_dp,1.482258e-7_dp,-4.59362e-7_dp,-4.5528e-9_dp,&
      -1.96194e-8_dp,2*0, &
    2.8205e-9_dp,-9.0415e-9_dp,-1.24467e-8_dp,4.4213e-8_dp,-7.4978e-9_dp,-4.4342e-9_dp,-1.3707e-9_dp,6.3506e-9_dp,&
      6.0807e-9_dp,1.38009e-8_dp,-3.47189e-8_dp,8.18285e-8_dp,2.21126e-8_dp,-5.26491e-8_dp,-4.6672e-9_dp,3.48819e-8_dp,&
      -3.46026e-8_dp,-1.6384e-9_dp,1.61795e-8_dp,7.71389e-8_dp,-8.648e-10_dp,-2.52629e-8_dp,2*0, &
    6.368e-10_dp,-1.6437e-9_dp,4.2579e-9_dp,-1.17068e-8_dp,3.455e-10_dp,-6.4773e-9_dp,-2.055e-10_dp,9.762e-10_dp,&
      1.5025e-9_dp,-1.3602e-9_dp,-4.5478e-9_dp,1.09327e-8_dp,6.49e-10_dp,6.818e-10_dp,-3.488e-10_dp,1.7392e-9_dp,&
      -4.86e-9_dp,-1.1785e-9_dp,3.6247e-9_dp,-1.83255e-8_dp,-2.164e-10_dp,-3.069e-10_dp,2*0, &
    1.245e-10_dp,-2.696e-10_dp,-1.931e-10_dp,1.0956e-9_dp,-3.042e-10_dp,5.24e-11_dp,-3.02e-11_dp,1.226e-10_dp,&
      2.441e-10_dp,2.729e-10_dp,-5.839e-10_dp,1.5612e-9_dp,5.383e-10_dp,-1.2519e-9_dp,-9.36e-11_dp,1.0988e-9_dp,&
      -6.868e-10_dp,-5.021e-10_dp,4.117e-10_dp,2.0443e-9_dp,-4.55e-11_dp,-5.241e-10_dp,2*0, &
    2.3e-11_dp,-3.61e-11_dp,1.092e-10_dp,-2.864e-10_dp,-1.02e-11_dp,-1.366e-10_dp,-4.3e-12_dp,1.09e-11_dp,4.9e-11_dp,&
      -3.76e-11_dp,-7.25e-11_dp,2.405e-10_dp,2.26e-11_dp,7.6e-12_dp,-6.3e-12_dp,8.19e-11_dp,-9.77e-11_dp,-1.01e-10_dp,&
      8.84e-11_dp,-4.616e-10_dp,-3.4e-12_dp,6.85e-11_dp,2*0, &
    4.2e-12_dp,-2.4e-12_dp,-2.8e-12_dp,2.09e-11_dp,-9.7e-12_dp,1.9e-12_dp,-6e-13_dp,1e-13_dp,7.6e-12_dp,4.2e-12_dp,&
      -8.6e-12_dp,3.75e-11_dp,1.3e-11_dp,-3.11e-11_dp,-1.8e-12_dp,3.17e-11_dp,-1.4e-11_dp,-8.3e-12_dp,1.01e-11_dp,&
      4.23e-11_dp,-8e-13_dp,1.76e-11_dp,2*0, &
    8e-13_dp,6e-13_dp,2.6e-12_dp,-7e-12_dp,-8e-13_dp,-2.9e-12_dp,-1e-13_dp,-2e-13_dp,1.4e-12_dp,-1.4e-12_dp,&
      -9e-13_dp,5.4e-12_dp,5e-13_dp,2e-13_dp,-1e-13_dp,3.1e-12_dp,-2e-12_dp,1.9e-12_dp,2e-12_dp,-1.68e-11_dp,&
      -1e-13_dp,6e-12_dp,2*0, &
    1e-13_dp,4e-13_dp,-1e-13_dp,6e-13_dp,-3e-13_dp,2e-13_dp,0,-1e-13_dp,2e-13_dp,0,-1e-13_dp,6e-13_dp,3e-13_dp,&
      -5e-13_dp,0,9e-13_dp,-3e-13_dp,1.1e-12_dp,2e-13_dp,-7e-13_dp,0,7e-13_dp,2*0, &
    -.005855473745_dp,-.0219321279356_dp,.0512344789223_dp,-.0859564094941_dp,-.0978000493301_dp,.0967342472449_dp,&
      -.0171837037917_dp,.0211682976239_dp,.130282902192_dp,.0308079789159_dp,-.0487943661217_dp,.1079100922442_dp,&
      .1233057892436_dp,-.1413640693461_dp,-.0008477145517_dp,.0792363241818_dp,-.1182460760902_dp,-.0332409564939_dp,&
      .1768307668281_dp,.0902164440787_dp,-.0209674031429_dp,.0803801578071_dp,2*0, &
    -.038237853347_dp,.0071381951495_dp,-.0193099589744_dp,-.0103465623579_dp,-.0001628459225_dp,.0028856207919_dp,&
      .0144565452517_dp,-.0126679247558_dp,-.0291743711852_dp,-.012973663782_dp,.1122324893507_dp,-.0709824248987_dp,&
      -.0847245261732_dp,.0765893948824_dp,.0211438323695_dp,-.0389257098868_dp,.1981218544212_dp,.0181874960601_dp,&
      -.1543860710468_dp,-.0218202064654_dp,.0253296757373_dp,.0316846224276_dp,2*0, &
    -.0087564695533_dp,.0070551785241_dp,-.0067531985463_dp,.011715488582_dp,.0122647588187_dp,-.0099684720687_dp,&
      -.0010874917382_dp,-.0011212815318_dp,-.0135373129691_dp,-.0006482568237_dp,-.0543614384777_dp,.0420997348972_dp,&
      .0104196638473_dp,-.0011980918626_dp,-.0037174722319_dp,-.0090716615456_dp,-.0545924542384_dp,-.0345286678666_dp,&
      .0235504287942_dp,.0184040359252_dp,-.0061988865616_dp,.0031771557023_dp,2*0, &
    .000642453538_dp,.0010779471798_dp,.0002468664258_dp,-.0002881107603_dp,.0019695397125_dp,-.0037755482085_dp,&
      -.0001259702806_dp,.0001527528753_dp,-.0005681638114_dp,-.000474875145_dp,.0031999753877_dp,.0032229873536_dp,&
      -.001682226295_dp,.0009161551245_dp,-.0003632902564_dp,-.0010045732662_dp,.0027254192721_dp,.0006811981058_dp,&
      -.0020055134424_dp,-.0011689744826_dp,.0004518642648_dp,-.0013756219989_dp,2*0, &
    .0001607198815_dp,-4.53837011e-5_dp,-4.72498166e-5_dp,9.80738669e-5_dp,-6.9142627e-6_dp,-.0003601572074_dp,&
      -1.18119163e-5_dp,5.94908169e-5_dp,7.29409974e-5_dp,6.12858171e-5_dp,-6.91794351e-5_dp,.0010091686292_dp,&
      .0001880591802_dp,-.0002743346958_dp,-6.06347485e-5_dp,8.04576886e-5_dp,-.0001576679545_dp,-.0008444790086_dp,&
      .0001603820624_dp,.0005874931509_dp,2.07306228e-5_dp,-.0003793556015_dp,2*0, &
    3.37812024e-5_dp,-2.77091326e-5_dp,3.09287399e-5_dp,-4.14837311e-5_dp,-1.4904644e-5_dp,-4.22547314e-5_dp,&
      -8.158372e-7_dp,9.7764215e-6_dp,3.00519346e-5_dp,2.9034262e-6_dp,2.16186804e-5_dp,.0001131339945_dp,&
      1.17962252e-5_dp,-3.99296826e-5_dp,-3.4245959e-6_dp,2.89674191e-5_dp,-4.7352164e-6_dp,1.2096549e-6_dp,&
      2.90939897e-5_dp,3.856878e-6_dp,-1.56207e-6_dp,-6.03723005e-5_dp,2*0, &
    5.7989374e-6_dp,-5.2493298e-6_dp,8.493482e-7_dp,-1.5044538e-6_dp,-6.9545433e-6_dp,2.3770153e-6_dp,5.8146e-9_dp,&
      8.611957e-7_dp,5.7221565e-6_dp,3.325361e-6_dp,7.1715479e-6_dp,7.5329461e-6_dp,2.738588e-6_dp,-9.5898885e-6_dp,&
      -1.074959e-7_dp,1.05463002e-5_dp,1.6209428e-6_dp,1.90527923e-5_dp,2.7181697e-6_dp,-1.07330796e-5_dp,7.131822e-7_dp,&
      -3.9081867e-6_dp,2*0, &
    8.984216e-7_dp,-6.495611e-7_dp,7.606516e-7_dp,-1.8644988e-6_dp,-1.0346016e-6_dp,3.064387e-7_dp,1.89148e-8_dp,&
      -3.92158e-8_dp,9.751816e-7_dp,-4.46081e-8_dp,1.5108105e-6_dp,-6.701137e-7_dp,-3.11644e-8_dp,-5.679305e-7_dp,&
      1.228732e-7_dp,1.6764862e-6_dp,5.348168e-7_dp,5.1703008e-6_dp,3.079276e-7_dp,-4.7784719e-6_dp,1.41384e-8_dp,&
      7.592007e-7_dp,2*0, &
    1.308204e-7_dp,-4.12374e-8_dp,-7.8279e-9_dp,3.50867e-8_dp,-2.241651e-7_dp,2.700947e-7_dp,5.4027e-9_dp,&
      -3.50868e-8_dp,1.353987e-7_dp,3.25045e-8_dp,2.68481e-7_dp,-4.189507e-7_dp,3.05481e-8_dp,-1.118299e-7_dp,&
      2.19746e-8_dp,3.65286e-7_dp,1.181281e-7_dp,9.859016e-7_dp,5.3431e-9_dp,-7.489259e-7_dp,-2.7557e-9_dp,2.1259e-7_dp,&
      2*0, &
    1.82915e-8_dp,5.078e-9_dp,1.66831e-8_dp,-3.0065e-8_dp,-2.58787e-8_dp,3.45744e-8_dp,1.1608e-9_dp,-8.9993e-9_dp,&
      1.90425e-8_dp,-1.21854e-8_dp,4.33021e-8_dp,-1.11942e-7_dp,-3.6715e-9_dp,2.57109e-8_dp,5.2729e-9_dp,4.06334e-8_dp,&
      2.27027e-8_dp,1.470131e-7_dp,2.6986e-9_dp,-1.798171e-7_dp,-3.1975e-9_dp,3.61433e-8_dp,2*0, &
    2.4872e-9_dp,2.4296e-9_dp,-3.174e-10_dp,6.882e-9_dp,-4.5945e-9_dp,1.13354e-8_dp,2.181e-10_dp,-1.6553e-9_dp,&
      2.2149e-9_dp,-1.509e-10_dp,6.5226e-9_dp,-2.30669e-8_dp,1.1633e-9_dp,3.5937e-9_dp,5.929e-10_dp,6.4084e-9_dp,&
      4.0458e-9_dp,1.66686e-8_dp,1.934e-10_dp,-1.16926e-8_dp,-6.838e-10_dp,-1.3726e-9_dp,2*0, &
    3.308e-10_dp,5.436e-10_dp,5.001e-10_dp,-1.441e-10_dp,-3.491e-10_dp,1.4081e-9_dp,3.75e-11_dp,-2.408e-10_dp,&
      2.759e-10_dp,-2.687e-10_dp,9.276e-10_dp,-4.1022e-9_dp,5.49e-11_dp,1.6529e-9_dp,9.65e-11_dp,1.013e-10_dp,&
      6.863e-10_dp,1.1816e-9_dp,1.999e-10_dp,-1.9255e-9_dp,-9.06e-11_dp,-9.385e-10_dp,2*0, &
    4.29e-11_dp,8.72e-11_dp,4.7e-12_dp,2.322e-10_dp,-5.49e-11_dp,3.372e-10_dp,6e-12_dp,-2.65e-11_dp,2.47e-11_dp,&
      4e-11_dp,1.245e-10_dp,-6.643e-10_dp,6.19e-11_dp,1.756e-10_dp,3.9e-12_dp,-3.44e-11_dp,1.127e-10_dp,-3.88e-11_dp,&
      3.45e-11_dp,5.103e-10_dp,-9.4e-12_dp,-3.194e-10_dp,2*0, &
    5.3e-12_dp,8.8e-12_dp,1.4e-11_dp,-9.8e-12_dp,1.6e-12_dp,3.44e-11_dp,9e-13_dp,-1.5e-12_dp,2.5e-12_dp,4.7e-12_dp,&
      1.56e-11_dp,-1.007e-10_dp,5.9e-12_dp,4.27e-11_dp,2e-13_dp,-3.32e-11_dp,1.81e-11_dp,-3.83e-11_dp,9.6e-12_dp,&
      9.32e-11_dp,-2e-13_dp,-5.36e-11_dp,2*0, &
    6e-13_dp,-5e-13_dp,0,3.7e-12_dp,2e-13_dp,6.9e-12_dp,1e-13_dp,2e-13_dp,0,3.3e-12_dp,1.8e-12_dp,-1.41e-11_dp,&
      2e-12_dp,1.8e-12_dp,-3e-13_dp,-6.4e-12_dp,2.9e-12_dp,-1.17e-11_dp,1.3e-12_dp,3.78e-11_dp,0,-9.7e-12_dp,2*0, &
    0,-6e-13_dp,3e-13_dp,-8e-13_dp,3e-13_dp,4e-13_dp,0,1e-13_dp,0,5e-13_dp,2e-13_dp,-1.7e-12_dp,1e-13_dp,&
      2e-13_dp,-1e-13_dp,-1.6e-12_dp,5e-13_dp,-3.1e-12_dp,2e-13_dp,5.9e-12_dp,0,-1.1e-12_dp,2*0, &
    0,-2e-13_dp,0,0,0,0,0,0,0,1e-13_dp,0,-1e-13_dp,0,-2e-13_dp,0,-2e-13_dp,1e-13_dp,-7e-13_dp,0,1.4e-12_dp,&
      4*0, &
    -.0077770472534_dp,.0118961034629_dp,-.0022917467776_dp,.0061723732076_dp,.0033887998932_dp,-.0147934067928_dp,&
      .0019421629827_dp,-.0030759103868_dp,-.0009086026085_dp,-.0026584864234_dp,-.0104757290076_dp,.0279677200673_dp,&
      .0017148324841_dp,.0023140673782_dp,-.0019324972546_dp,-.004533031308_dp,-.004141250985_dp,-.0141247877212_dp,&
      .004429137643_dp,.0039277179295_dp,.0014242171656_dp,.001937622846_dp,2*0, &
    -.0084905980649_dp,.0138919507301_dp,-.006855078849_dp,.0125152741846_dp,.009291318357_dp,-.0230970785909_dp,&
      -.0007132902553_dp,-9.77455691e-5_dp,-.0108559341786_dp,-.0048275583745_dp,-.0040401315841_dp,.0267874138524_dp,&
      -.00930974216_dp,.01368037606_dp,.0001661569689_dp,-.0108962186674_dp,.0021608581227_dp,-.0143959949062_dp,&
      -.0115639085392_dp,-.0010081928883_dp,-.0008846030564_dp,.0027313223479_dp,2*0, &
    .0019159163211_dp,-.0006345674844_dp,.000211022694_dp,.0015871229209_dp,.0013051510892_dp,-.0040699982363_dp,&
      -.0001657127281_dp,.00057102564_dp,-.0003894018256_dp,.0001029520854_dp,-.0020668320385_dp,.0078773158086_dp,&
      .0012610059696_dp,-.0010873814259_dp,-.0006005695057_dp,6.50475775e-5_dp,-.0029136342248_dp,-.0029991240983_dp,&
      .0018024004986_dp,.0020247002428_dp,-.0001304943645_dp,-.0019367779832_dp,2*0, &
    .0006400868103_dp,-.0006768089425_dp,.000316398171_dp,-.0003259315915_dp,-.000342208744_dp,-6.5903534e-6_dp,&
      -7.046486e-6_dp,9.23400269e-5_dp,.0004056480602_dp,.0001382788707_dp,.00097850689_dp,-.0003810167432_dp,&
      .0001016483312_dp,-.000333016672_dp,-5.6533813e-6_dp,.000426800057_dp,.0002721120672_dp,.0011384800858_dp,&
      .0002031812533_dp,-.0003982808841_dp,1.74700464e-5_dp,-.0006317335223_dp,2*0, &
    8.2333422e-5_dp,-.000122411749_dp,4.81699332e-5_dp,-8.88891542e-5_dp,-.0001113421442_dp,.0001368397496_dp,&
      1.8765847e-6_dp,-1.5185058e-6_dp,8.90560268e-5_dp,4.57668919e-5_dp,.0001504915956_dp,-.0001215821989_dp,&
      3.67239784e-5_dp,-.0001089685283_dp,1.04149441e-5_dp,.0001270709843_dp,6.10391896e-5_dp,.0001834137678_dp,&
      2.16052302e-5_dp,-6.35330695e-5_dp,1.05018445e-5_dp,-6.83436966e-5_dp,2*0, &
    8.299328e-6_dp,-1.24163632e-5_dp,7.64807e-6_dp,-2.18610958e-5_dp,-1.79279925e-5_dp,3.13303402e-5_dp,6.706221e-7_dp,&
      -3.6943927e-6_dp,1.23852542e-5_dp,4.3022519e-6_dp,2.33767937e-5_dp,-4.30446234e-5_dp,4.60378e-7_dp,-9.9048879e-6_dp,&
      3.2385688e-6_dp,2.14496678e-5_dp,1.2826313e-5_dp,7.02161316e-5_dp,1.718816e-7_dp,-4.57519835e-5_dp,9.360076e-7_dp,&
      7.3212977e-6_dp,2*0, &
    4.253445e-7_dp,-5.30078e-8_dp,7.39396e-8_dp,-1.8550564e-6_dp,-2.3875388e-6_dp,5.7080916e-6_dp,1.41496e-7_dp,&
      -9.396974e-7_dp,1.1410002e-6_dp,3.83038e-8_dp,2.7797645e-6_dp,-1.08507328e-5_dp,-2.428346e-7_dp,1.221902e-7_dp,&
      5.637642e-7_dp,3.1946384e-6_dp,2.1132173e-6_dp,1.47391246e-5_dp,-5.537643e-7_dp,-1.08751022e-5_dp,4.00964e-8_dp,&
      4.7866009e-6_dp,2*0 /
  data terms(:, 2328:2367) / &
    -6.81597e-8_dp,2.938756e-7_dp,-3.20767e-8_dp,-9.56764e-8_dp,-1.960802e-7_dp,8.282038e-7_dp,2.34545e-8_dp,&
      -1.400641e-7_dp,2.24079e-8_dp,-1.634083e-7_dp,2.140273e-7_dp,-2.402812e-6_dp,-9.55163e-8_dp,5.49466e-7_dp,&
      7.72174e-8_dp,2.164091e-7_dp,3.110908e-7_dp,2.2195079e-6_dp,-8.83951e-8_dp,-1.925152e-6_dp,-5.09525e-8_dp,&
      9.214528e-7_dp,2*0, &
    -2.94234e-8_dp,7.29667e-8_dp,-1.9358e-8_dp,8.36267e-8_dp,1.7843e-9_dp,1.300987e-7_dp,3.1656e-9_dp,-1.01187e-8_dp,&
      -2.01641e-8_dp,-3.05614e-8_dp,-6.4705e-9_dp,-4.599989e-7_dp,-3.566e-9_dp,1.472676e-7_dp,5.6502e-9_dp,&
      -2.81149e-8_dp,4.29827e-8_dp,1.519187e-7_dp,-5.9889e-9_dp,-1.123443e-7_dp,-1.58029e-8_dp,1.87468e-8_dp,2*0, &
    -7.1121e-9_dp,9.6261e-9_dp,-1.0604e-9_dp,1.91669e-8_dp,6.7739e-9_dp,1.75751e-8_dp,3.239e-10_dp,1.3278e-9_dp,&
      -6.099e-9_dp,-2.2977e-9_dp,-7.041e-9_dp,-7.05567e-8_dp,1.4668e-9_dp,3.04856e-8_dp,-5.096e-10_dp,-2.03425e-8_dp,&
      5.6173e-9_dp,-4.05683e-8_dp,1.9584e-9_dp,3.89721e-8_dp,-2.6663e-9_dp,-3.49587e-8_dp,2*0, &
    -1.4528e-9_dp,9.2e-11_dp,-2.4e-11_dp,3.5001e-9_dp,2.0527e-9_dp,1.8053e-9_dp,1.49e-11_dp,6.686e-10_dp,&
      -1.2481e-9_dp,7.987e-10_dp,-1.8713e-9_dp,-7.1311e-9_dp,7.461e-10_dp,3.5869e-9_dp,-3.367e-10_dp,-5.6087e-9_dp,&
      6.668e-10_dp,-1.95449e-8_dp,6.444e-10_dp,2.14518e-8_dp,-1.796e-10_dp,-1.06747e-8_dp,2*0, &
    -2.76e-10_dp,-3.544e-10_dp,3.24e-11_dp,1.245e-10_dp,4.489e-10_dp,-9.99e-11_dp,-3.6e-12_dp,1.523e-10_dp,&
      -2.194e-10_dp,3.401e-10_dp,-3.694e-10_dp,9.97e-11_dp,1.332e-10_dp,8.95e-11_dp,-8.47e-11_dp,-1.2121e-9_dp,&
      6.14e-11_dp,-4.8443e-9_dp,1.098e-10_dp,5.4846e-9_dp,4.34e-11_dp,-1.4459e-9_dp,2*0, &
    -5.06e-11_dp,-1.214e-10_dp,-4.7e-12_dp,-7.43e-11_dp,7.98e-11_dp,-1.13e-10_dp,-1.4e-12_dp,2.49e-11_dp,-3.56e-11_dp,&
      7.64e-11_dp,-6.13e-11_dp,2.669e-10_dp,1.18e-11_dp,-1.183e-10_dp,-1.49e-11_dp,-2.013e-10_dp,7e-13_dp,-8.624e-10_dp,&
      2e-12_dp,1.0633e-9_dp,1.77e-11_dp,3.48e-11_dp,2*0, &
    -9e-12_dp,-2.7e-11_dp,-4.2e-12_dp,-2.87e-11_dp,1.13e-11_dp,-3.6e-11_dp,-3e-13_dp,3e-12_dp,-5.8e-12_dp,&
      1.14e-11_dp,-8.7e-12_dp,8.13e-11_dp,-2.8e-12_dp,-4.03e-11_dp,-1.8e-12_dp,-2.54e-11_dp,-1.7e-12_dp,-1.108e-10_dp,&
      -5e-12_dp,1.359e-10_dp,3.5e-12_dp,7.21e-11_dp,2*0, &
    -1.6e-12_dp,-4.4e-12_dp,-1.5e-12_dp,-5.8e-12_dp,1.2e-12_dp,-8.3e-12_dp,-1e-13_dp,2e-13_dp,-1e-12_dp,7e-13_dp,&
      -1e-12_dp,1.72e-11_dp,-1.6e-12_dp,-8.8e-12_dp,0,-1.4e-12_dp,-6e-13_dp,-6.8e-12_dp,-2.1e-12_dp,5.5e-12_dp,&
      4e-13_dp,2.13e-11_dp,2*0, &
    -3e-13_dp,-5e-13_dp,-4e-13_dp,-7e-13_dp,0,-1.5e-12_dp,0,0,-2e-13_dp,-2e-13_dp,-1e-13_dp,2.9e-12_dp,-5e-13_dp,&
      -1.4e-12_dp,1e-13_dp,4e-13_dp,-2e-13_dp,1.5e-12_dp,-6e-13_dp,-3.4e-12_dp,0,4e-12_dp,2*0, &
    0,0,-1e-13_dp,0,0,-2e-13_dp,0,0,0,-1e-13_dp,0,4e-13_dp,-1e-13_dp,-1e-13_dp,0,2e-13_dp,0,7e-13_dp,&
      -1e-13_dp,-1.4e-12_dp,0,5e-13_dp,2*0, &
    -.0002452384994_dp,.0004760317167_dp,-.0004033047098_dp,.0008508160704_dp,.0008260213443_dp,-.0016578773161_dp,&
      .000132309217_dp,-3.6614394e-6_dp,-.0008864861849_dp,-.0002743476207_dp,.0001672251495_dp,.0009802986103_dp,&
      -.0005034577987_dp,.0007369797765_dp,-.0001447537674_dp,-.0006963328789_dp,.00063493245_dp,-.0006943847062_dp,&
      -.0005176915817_dp,3.74448403e-5_dp,.0002203741364_dp,-.0004409638489_dp,2*0, &
    .0003076017795_dp,-.0001624648034_dp,-.0001805327241_dp,.0005456960069_dp,.0004191940453_dp,-.001157110923_dp,&
      -.0002239957952_dp,.0003968996128_dp,-.0005327357813_dp,4.0775367e-6_dp,6.15596681e-5_dp,.0015760334419_dp,&
      -.0002406125548_dp,.0001602123035_dp,-4.18917601e-5_dp,-.0002547132912_dp,-.0007079744012_dp,-.0006665816729_dp,&
      -.0002525145974_dp,.0002533076333_dp,-.0003333167083_dp,-.0002973851602_dp,2*0, &
    .0007463914693_dp,-.0009007691887_dp,.00037368682_dp,-.0005355208138_dp,-.0003729132753_dp,.0005668058317_dp,&
      6.0739282e-6_dp,2.40437247e-5_dp,.0004574255639_dp,.0002466955037_dp,.0006479430764_dp,-.0003015600353_dp,&
      .0003016271011_dp,-.0006797361383_dp,8.200702e-7_dp,.0005690755729_dp,.0001005191324_dp,.000611144892_dp,&
      .0003189630405_dp,7.9270201e-5_dp,5.08087864e-5_dp,-.0005153592274_dp,2*0, &
    8.00731121e-5_dp,-.0001529872836_dp,6.56191613e-5_dp,-.0001615132388_dp,-.0001417111454_dp,.0002684854403_dp,&
      6.2163105e-6_dp,-2.58439486e-5_dp,.0001067535236_dp,5.13191813e-5_dp,.0001515916796_dp,-.0003381561027_dp,&
      3.22352736e-5_dp,-.0001029989285_dp,2.04621545e-5_dp,.0001418445188_dp,5.99688147e-5_dp,.0004000670518_dp,&
      3.20706434e-5_dp,-.0001808826859_dp,9.2921411e-6_dp,-4.69697613e-5_dp,2*0, &
    -4.512334e-6_dp,1.7631968e-6_dp,1.6793501e-6_dp,-1.98077591e-5_dp,-1.49033535e-5_dp,4.56730357e-5_dp,&
      1.3637379e-6_dp,-7.5333808e-6_dp,7.0355325e-6_dp,1.3621014e-6_dp,8.8246816e-6_dp,-6.48091402e-5_dp,-2.7608903e-6_dp,&
      -1.4428393e-6_dp,4.4787932e-6_dp,1.70829486e-5_dp,1.10132365e-5_dp,7.56622694e-5_dp,-5.4649324e-6_dp,&
      -5.31205712e-5_dp,1.8456399e-6_dp,2.25968235e-5_dp,2*0, &
    -3.0416863e-6_dp,4.901049e-6_dp,-1.6643685e-6_dp,2.480468e-7_dp,2.846718e-7_dp,4.1255297e-6_dp,1.803462e-7_dp,&
      -8.026866e-7_dp,-1.4364897e-6_dp,-1.6903482e-6_dp,-2.3026191e-6_dp,-1.40193857e-5_dp,-1.4411185e-6_dp,&
      4.9492337e-6_dp,4.54375e-7_dp,-4.192733e-7_dp,1.0290914e-6_dp,1.5278435e-5_dp,-1.4335516e-6_dp,-1.30713094e-5_dp,&
      -1.682386e-7_dp,8.9613932e-6_dp,2*0, &
    -7.300322e-7_dp,1.171987e-6_dp,-4.459294e-7_dp,9.240375e-7_dp,5.647925e-7_dp,-3.71116e-8_dp,8.8945e-9_dp,&
      9.31738e-8_dp,-5.82885e-7_dp,-4.912606e-7_dp,-9.315771e-7_dp,-2.8655694e-6_dp,-1.950319e-7_dp,1.6069665e-6_dp,&
      -2.43198e-8_dp,-8.278697e-7_dp,4.51695e-8_dp,9.067213e-7_dp,-1.439302e-7_dp,-9.197871e-7_dp,-1.485055e-7_dp,&
      1.1059451e-6_dp,2*0, &
    -1.347179e-7_dp,1.439154e-7_dp,-6.69208e-8_dp,2.818882e-7_dp,1.616728e-7_dp,-8.82876e-8_dp,-2.995e-9_dp,&
      5.74236e-8_dp,-1.256874e-7_dp,-4.93493e-8_dp,-2.076507e-7_dp,-4.218734e-7_dp,4.0179e-9_dp,3.105833e-7_dp,&
      -2.53604e-8_dp,-2.902609e-7_dp,-5.6167e-9_dp,-6.314597e-7_dp,1.32646e-8_dp,5.041016e-7_dp,-3.70687e-8_dp,&
      -2.274221e-7_dp,2*0, &
    -2.17455e-8_dp,-2.8651e-9_dp,-3.5949e-9_dp,4.87884e-8_dp,3.5887e-8_dp,-3.00199e-8_dp,-1.1578e-9_dp,1.30117e-8_dp,&
      -2.02343e-8_dp,6.5682e-9_dp,-3.48809e-8_dp,-6.667e-10_dp,7.307e-9_dp,2.94244e-8_dp,-7.1315e-9_dp,-7.05698e-8_dp,&
      -2.7478e-9_dp,-3.103979e-7_dp,6.9559e-9_dp,2.629304e-7_dp,-4.2412e-9_dp,-1.28787e-7_dp,2*0, &
    -3.2021e-9_dp,-6.3279e-9_dp,2.986e-10_dp,3.3059e-9_dp,6.275e-9_dp,-8.784e-9_dp,-2.565e-10_dp,1.7673e-9_dp,&
      -2.67e-9_dp,4.4572e-9_dp,-4.4709e-9_dp,2.36757e-8_dp,1.5461e-9_dp,-4.5995e-9_dp,-1.3842e-9_dp,-1.27879e-8_dp,&
      -9.809e-10_dp,-8.18472e-8_dp,7.634e-10_dp,7.06374e-8_dp,5.276e-10_dp,-2.31126e-8_dp,2*0, &
    -4.276e-10_dp,-1.7293e-9_dp,5.69e-11_dp,-1.309e-9_dp,8.83e-10_dp,-2.6734e-9_dp,-4.35e-11_dp,8.64e-11_dp,&
      -2.857e-10_dp,9.378e-10_dp,-3.487e-10_dp,8.7951e-9_dp,-4.2e-12_dp,-2.8086e-9_dp,-1.662e-10_dp,-1.5492e-9_dp,&
      -3.163e-10_dp,-1.35132e-8_dp,-2.28e-10_dp,1.18158e-8_dp,3.515e-10_dp,7.335e-10_dp,2*0, &
    -4.74e-11_dp,-2.522e-10_dp,-5.61e-11_dp,-5.001e-10_dp,5.95e-11_dp,-6.437e-10_dp,-5.9e-12_dp,-2.91e-11_dp,&
      -2.81e-11_dp,8.62e-11_dp,1.93e-11_dp,2.0089e-9_dp,-9.2e-11_dp,-7.376e-10_dp,-3e-13_dp,2.2e-12_dp,-8.66e-11_dp,&
      -8.465e-10_dp,-1.449e-10_dp,6.856e-10_dp,8.15e-11_dp,1.5217e-9_dp,2*0, &
    -2.6e-12_dp,-1.6e-12_dp,-2.37e-11_dp,-9.63e-11_dp,-1.06e-11_dp,-1.205e-10_dp,-6e-13_dp,-1.06e-11_dp,-3.4e-12_dp,&
      -2.06e-11_dp,1.44e-11_dp,3.103e-10_dp,-3.61e-11_dp,-1.172e-10_dp,6.9e-12_dp,6.16e-11_dp,-1.98e-11_dp,2.904e-10_dp,&
      -4.44e-11_dp,-3.32e-10_dp,9.4e-12_dp,4.37e-10_dp,2*0, &
    7e-13_dp,1.15e-11_dp,-6.3e-12_dp,-4.9e-12_dp,-5.5e-12_dp,-1.28e-11_dp,0,-2.1e-12_dp,-7e-13_dp,-1.07e-11_dp,&
      3.4e-12_dp,2.36e-11_dp,-8.5e-12_dp,-7.3e-12_dp,2.3e-12_dp,2.09e-11_dp,-3.8e-12_dp,1.249e-10_dp,-9.9e-12_dp,&
      -1.444e-10_dp,-4e-13_dp,6.06e-11_dp,2*0, &
    4e-13_dp,4.1e-12_dp,-1e-12_dp,2.6e-12_dp,-1.3e-12_dp,7e-13_dp,0,-3e-13_dp,-1e-13_dp,-2.8e-12_dp,5e-13_dp,&
      -3.8e-12_dp,-1.5e-12_dp,2.7e-12_dp,5e-13_dp,4.5e-12_dp,-6e-13_dp,2.78e-11_dp,-1.6e-12_dp,-3.49e-11_dp,-5e-13_dp,&
      -1.5e-12_dp,2*0, &
    1e-13_dp,9e-13_dp,-1e-13_dp,1.1e-12_dp,-2e-13_dp,8e-13_dp,0,0,0,-5e-13_dp,0,-2e-12_dp,-1e-13_dp,1.2e-12_dp,&
      1e-13_dp,7e-13_dp,-1e-13_dp,3.9e-12_dp,-2e-13_dp,-5.5e-12_dp,-1e-13_dp,-3.2e-12_dp,2*0, &
    .0001136410572_dp,-.0001755714428_dp,4.3471594e-5_dp,-9.35727334e-5_dp,-4.42441461e-5_dp,.0001379642049_dp,&
      -2.37338508e-5_dp,2.98661502e-5_dp,1.19000711e-5_dp,3.88342078e-5_dp,.000181169763_dp,-.0002416022325_dp,&
      1.79843998e-5_dp,-7.86480437e-5_dp,1.66261979e-5_dp,6.79721876e-5_dp,5.03249105e-5_dp,.0001546487845_dp,&
      -3.4231004e-6_dp,-1.09746755e-5_dp,-2.1279244e-6_dp,-5.35788774e-5_dp,2*0, &
    .0001819682411_dp,-.0002747302944_dp,9.28102367e-5_dp,-.0001925532305_dp,-.0001384805769_dp,.0003069026403_dp,&
      -2.2915772e-6_dp,-4.3269567e-6_dp,.0001182291066_dp,8.32264476e-5_dp,.0001727308624_dp,-.0002710069046_dp,&
      5.26687257e-5_dp,-.000165098286_dp,2.08485935e-5_dp,.0001519503878_dp,-1.64704281e-5_dp,.0002452339937_dp,&
      2.43505175e-5_dp,-3.21057524e-5_dp,-1.56406773e-5_dp,-7.9938518e-5_dp,2*0, &
    6.76438851e-5_dp,-9.90936981e-5_dp,4.8743875e-5_dp,-.0001087669249_dp,-7.57261147e-5_dp,.0001674847547_dp,&
      7.2978845e-6_dp,-2.35934308e-5_dp,7.40498988e-5_dp,3.04931133e-5_dp,6.04383361e-5_dp,-.0001416230263_dp,&
      3.57409244e-5_dp,-8.54692389e-5_dp,8.4834741e-6_dp,9.23429047e-5_dp,1.10752158e-5_dp,.0001780530425_dp,&
      4.40364402e-5_dp,-6.04480445e-5_dp,1.13985776e-5_dp,-3.60090752e-5_dp,2*0, &
    -1.50044992e-5_dp,1.71238922e-5_dp,-4.3451628e-6_dp,-5.3510868e-6_dp,-4.5058125e-6_dp,2.22124764e-5_dp,&
      1.3164896e-6_dp,-4.5394059e-6_dp,-8.605699e-7_dp,-3.492899e-6_dp,-1.24782854e-5_dp,-4.24498016e-5_dp,&
      -4.9736099e-6_dp,1.15298333e-5_dp,2.4042105e-6_dp,3.2555182e-6_dp,4.3608236e-6_dp,6.41250387e-5_dp,-5.2567327e-6_dp,&
      -4.97275589e-5_dp,1.759075e-6_dp,2.11739303e-5_dp,2*0, &
    -5.8535584e-6_dp,9.056607e-6_dp,-3.2915589e-6_dp,4.8486741e-6_dp,3.8628209e-6_dp,-3.5996044e-6_dp,2.14112e-8_dp,&
      6.262202e-7_dp,-3.9438442e-6_dp,-3.0511995e-6_dp,-7.3238439e-6_dp,-6.9881262e-6_dp,-2.1161342e-6_dp,8.2217292e-6_dp,&
      -1.740834e-7_dp,-4.4267184e-6_dp,-2.54314e-7_dp,5.982464e-6_dp,-1.608056e-6_dp,-7.6864082e-6_dp,-3.583541e-7_dp,&
      8.7667531e-6_dp,2*0, &
    -1.053864e-6_dp,1.4592117e-6_dp,-6.909095e-7_dp,1.8380574e-6_dp,1.2482968e-6_dp,-1.7420985e-6_dp,-4.7016e-8_dp,&
      4.483084e-7_dp,-1.014789e-6_dp,-5.520836e-7_dp,-1.6013337e-6_dp,-1.3884419e-6_dp,-1.730934e-7_dp,2.0276478e-6_dp,&
      -1.995915e-7_dp,-1.7411519e-6_dp,-1.144154e-7_dp,-2.1234462e-6_dp,-4.23718e-8_dp,1.2358407e-6_dp,-2.2967e-7_dp,&
      5.204494e-7_dp,2*0, &
    -1.301948e-7_dp,1.96987e-8_dp,-5.09989e-8_dp,3.715044e-7_dp,2.565899e-7_dp,-3.872037e-7_dp,-1.46804e-8_dp,&
      9.62306e-8_dp,-1.514518e-7_dp,2.7185e-9_dp,-2.094985e-7_dp,6.0856e-8_dp,4.12911e-8_dp,2.190798e-7_dp,&
      -5.66667e-8_dp,-4.344388e-7_dp,-1.62886e-8_dp,-1.7872604e-6_dp,4.18787e-8_dp,1.3745e-6_dp,-5.23835e-8_dp,&
      -5.825166e-7_dp,2*0, &
    -8.8734e-9_dp,-5.47363e-8_dp,7.2858e-9_dp,3.61367e-8_dp,3.80661e-8_dp,-7.11165e-8_dp,-2.7121e-9_dp,7.2864e-9_dp,&
      -1.24434e-8_dp,3.11139e-8_dp,-6.8604e-9_dp,1.917911e-7_dp,1.48696e-8_dp,-4.15152e-8_dp,-9.9969e-9_dp,&
      -7.47791e-8_dp,-5.4791e-9_dp,-6.266642e-7_dp,4.785e-9_dp,4.777398e-7_dp,-1.62e-9_dp,-2.073027e-7_dp,2*0, &
    1.0361e-9_dp,-1.57839e-8_dp,3.0373e-9_dp,-8.6448e-9_dp,3.3403e-9_dp,-1.62186e-8_dp,-3.215e-10_dp,-1.8793e-9_dp,&
      6.464e-10_dp,8.2461e-9_dp,5.2163e-9_dp,8.26927e-8_dp,5.265e-10_dp,-2.65416e-8_dp,-6.611e-10_dp,-5.3568e-9_dp,&
      -2.7621e-9_dp,-1.236027e-7_dp,-2.7623e-9_dp,8.88504e-8_dp,2.7144e-9_dp,-1.53164e-8_dp,2*0, &
    6.265e-10_dp,-1.8033e-9_dp,9.53e-11_dp,-4.6699e-9_dp,-5.12e-10_dp,-3.8261e-9_dp,-1.12e-11_dp,-8.122e-10_dp,&
      4.425e-10_dp,7.233e-10_dp,1.8293e-9_dp,2.0286e-8_dp,-8.882e-10_dp,-6.8961e-9_dp,2.603e-10_dp,2.0411e-9_dp,&
      -9.569e-10_dp,-5.5356e-9_dp,-1.5628e-9_dp,1.7195e-9_dp,9.686e-10_dp,1.0909e-8_dp,2*0, &
    1.853e-10_dp,3.05e-10_dp,-1.57e-10_dp,-1.0482e-9_dp,-3.392e-10_dp,-6.641e-10_dp,5.9e-12_dp,-1.633e-10_dp,&
      8.83e-11_dp,-2.784e-10_dp,3.773e-10_dp,2.686e-9_dp,-3.712e-10_dp,-9.028e-10_dp,1.264e-10_dp,1.0137e-9_dp,&
      -2.276e-10_dp,5.3034e-9_dp,-4.455e-10_dp,-4.92e-9_dp,1.533e-10_dp,4.5128e-9_dp,2*0, &
    4.45e-11_dp,2.063e-10_dp,-5.73e-11_dp,-5.91e-11_dp,-9.86e-11_dp,-7.8e-12_dp,2e-12_dp,-1.89e-11_dp,1.1e-11_dp,&
      -1.364e-10_dp,5.2e-11_dp,-1.125e-10_dp,-8.24e-11_dp,5.03e-11_dp,3.16e-11_dp,2.64e-10_dp,-3.62e-11_dp,2.0868e-9_dp,&
      -8.25e-11_dp,-1.856e-9_dp,-2.9e-12_dp,7.082e-10_dp,2*0, &
    9.3e-12_dp,5.56e-11_dp,-8.5e-12_dp,3.88e-11_dp,-1.86e-11_dp,3.99e-11_dp,4e-13_dp,-1e-13_dp,1.3e-12_dp,&
      -3.16e-11_dp,3e-12_dp,-1.62e-10_dp,-9.8e-12_dp,6.29e-11_dp,5.1e-12_dp,4.47e-11_dp,-2.4e-12_dp,4.181e-10_dp,&
      -7.2e-12_dp,-3.886e-10_dp,-8.1e-12_dp,-5.11e-11_dp,2*0, &
    1.7e-12_dp,8.9e-12_dp,4e-13_dp,1.57e-11_dp,-1.9e-12_dp,1.55e-11_dp,1e-13_dp,5e-13_dp,4e-13_dp,-3.7e-12_dp,&
      -8e-13_dp,-4.64e-11_dp,7e-13_dp,1.85e-11_dp,3e-13_dp,3.7e-12_dp,7e-13_dp,3.66e-11_dp,1.4e-12_dp,-3.95e-11_dp,&
      -2.2e-12_dp,-5.62e-11_dp,2*0 /
  data terms(:, 2368:2407) / &
    3e-13_dp,4e-13_dp,6e-13_dp,3e-12_dp,1e-13_dp,3.4e-12_dp,0,1e-13_dp,2e-13_dp,3e-13_dp,-3e-13_dp,-7.7e-12_dp,&
      7e-13_dp,3.2e-12_dp,-1e-13_dp,-6e-13_dp,3e-13_dp,-6.7e-12_dp,9e-13_dp,5.2e-12_dp,-3e-13_dp,-1.48e-11_dp,2*0, &
    0,-3e-13_dp,2e-13_dp,2e-13_dp,1e-13_dp,4e-13_dp,0,0,0,3e-13_dp,-1e-13_dp,-5e-13_dp,2e-13_dp,2e-13_dp,&
      -1e-13_dp,-3e-13_dp,1e-13_dp,-3.5e-12_dp,2e-13_dp,3.5e-12_dp,0,-1.8e-12_dp,2*0, &
    9.3694011e-6_dp,-1.23530745e-5_dp,6.2470448e-6_dp,-1.33564482e-5_dp,-9.497563e-6_dp,2.22343152e-5_dp,&
      -1.7448461e-6_dp,-9.303845e-7_dp,7.1675821e-6_dp,3.7087669e-6_dp,6.270315e-6_dp,-1.96831072e-5_dp,4.7961341e-6_dp,&
      -8.8881743e-6_dp,3.1309767e-6_dp,1.07478657e-5_dp,-7.9894937e-6_dp,2.47689679e-5_dp,-6.575161e-7_dp,&
      -9.4596907e-6_dp,-1.7493603e-6_dp,8.179479e-7_dp,2*0, &
    7.3222801e-6_dp,-9.0326473e-6_dp,6.1996451e-6_dp,-1.59164636e-5_dp,-1.3537079e-5_dp,3.0223146e-5_dp,3.5849301e-6_dp,&
      -7.1050544e-6_dp,1.41485386e-5_dp,3.807476e-6_dp,-2.7116428e-6_dp,-2.13606292e-5_dp,2.6017605e-6_dp,&
      -6.4883981e-6_dp,2.1268123e-6_dp,1.32432608e-5_dp,-4.1714072e-6_dp,3.74117029e-5_dp,2.4936583e-6_dp,&
      -2.04436728e-5_dp,2.0179086e-6_dp,-3.192553e-7_dp,2*0, &
    -5.207255e-6_dp,8.308843e-6_dp,-1.4688702e-6_dp,1.616135e-7_dp,3.64969e-8_dp,2.625734e-6_dp,8.450579e-7_dp,&
      -1.0000397e-6_dp,2.2128e-7_dp,-2.461805e-6_dp,-1.00045065e-5_dp,-7.5942502e-6_dp,-2.787962e-7_dp,4.0882894e-6_dp,&
      -1.959523e-7_dp,1.2290292e-6_dp,3.640951e-7_dp,1.84467141e-5_dp,3.0040767e-6_dp,-1.41605165e-5_dp,1.574869e-6_dp,&
      5.530529e-6_dp,2*0, &
    -5.1765746e-6_dp,7.2496144e-6_dp,-2.8072522e-6_dp,4.9574e-6_dp,3.5775359e-6_dp,-5.6192906e-6_dp,-1.424747e-7_dp,&
      1.1393501e-6_dp,-3.4574788e-6_dp,-2.187945e-6_dp,-6.1015659e-6_dp,-2.1784656e-6_dp,-1.6006836e-6_dp,6.3786144e-6_dp,&
      -4.32969e-7_dp,-4.2339748e-6_dp,4.625613e-7_dp,2.1811125e-6_dp,-1.0033566e-6_dp,-4.0515826e-6_dp,-2.28807e-7_dp,&
      4.984656e-6_dp,2*0, &
    -7.761053e-7_dp,8.810082e-7_dp,-5.019007e-7_dp,1.5670525e-6_dp,1.1463496e-6_dp,-2.0455367e-6_dp,-8.5803e-8_dp,&
      4.216309e-7_dp,-8.526104e-7_dp,-3.216298e-7_dp,-9.922562e-7_dp,-1.628243e-7_dp,-7.11265e-8_dp,1.3413465e-6_dp,&
      -2.205559e-7_dp,-1.5581504e-6_dp,9.12963e-8_dp,-3.5516808e-6_dp,2.05989e-8_dp,2.3273873e-6_dp,-2.391309e-7_dp,&
      -7.3609e-9_dp,2*0, &
    -4.362e-9_dp,-1.975001e-7_dp,1.45669e-8_dp,2.157638e-7_dp,1.655271e-7_dp,-3.35417e-7_dp,-1.74962e-8_dp,&
      3.38064e-8_dp,-6.69254e-8_dp,8.68577e-8_dp,4.35394e-8_dp,4.23418e-7_dp,7.50899e-8_dp,-4.94637e-8_dp,-4.64397e-8_dp,&
      -3.121689e-7_dp,1.41679e-8_dp,-2.1373104e-6_dp,2.50665e-8_dp,1.577278e-6_dp,-5.06265e-8_dp,-6.631474e-7_dp,2*0, &
    2.60263e-8_dp,-9.66493e-8_dp,2.63363e-8_dp,-2.30834e-8_dp,3.9998e-9_dp,-3.88184e-8_dp,-1.4163e-9_dp,-1.65317e-8_dp,&
      1.38467e-8_dp,4.4477e-8_dp,6.12002e-8_dp,3.313278e-7_dp,1.34079e-8_dp,-1.198201e-7_dp,-1.745e-9_dp,-2.05552e-8_dp,&
      -1.13784e-8_dp,-6.623381e-7_dp,-1.28326e-8_dp,4.570083e-7_dp,3.8291e-9_dp,-1.897577e-7_dp,2*0, &
    8.5257e-9_dp,-1.50154e-8_dp,4.9635e-9_dp,-2.28225e-8_dp,-6.6591e-9_dp,-6.1728e-9_dp,2.65e-10_dp,-6.6183e-9_dp,&
      5.9719e-9_dp,6.808e-9_dp,1.76036e-8_dp,1.154063e-7_dp,-3.2682e-9_dp,-4.02826e-8_dp,2.3982e-9_dp,1.41666e-8_dp,&
      -7.1575e-9_dp,-7.35537e-8_dp,-9.337e-9_dp,3.47314e-8_dp,5.4964e-9_dp,1.42363e-8_dp,2*0, &
    1.9848e-9_dp,1.6485e-9_dp,-1.992e-10_dp,-6.9391e-9_dp,-2.8763e-9_dp,-1.0631e-9_dp,1.27e-10_dp,-1.1247e-9_dp,&
      1.1565e-9_dp,-1.1779e-9_dp,2.9746e-9_dp,1.88623e-8_dp,-2.2925e-9_dp,-5.9662e-9_dp,1.0346e-9_dp,7.181e-9_dp,&
      -2.0283e-9_dp,2.93737e-8_dp,-2.7939e-9_dp,-2.68982e-8_dp,1.5367e-9_dp,2.32913e-8_dp,2*0, &
    3.878e-10_dp,1.5415e-9_dp,-3.464e-10_dp,-8.137e-10_dp,-7.838e-10_dp,3.359e-10_dp,2.77e-11_dp,-3.81e-11_dp,&
      1.347e-10_dp,-9.056e-10_dp,2.045e-10_dp,-1.5104e-9_dp,-5.69e-10_dp,5.803e-10_dp,2.431e-10_dp,1.886e-9_dp,&
      -2.944e-10_dp,1.68536e-8_dp,-4.4e-10_dp,-1.30817e-8_dp,1.17e-10_dp,6.151e-9_dp,2*0, &
    6.27e-11_dp,4.185e-10_dp,-7.63e-11_dp,2.086e-10_dp,-1.408e-10_dp,3.368e-10_dp,4e-12_dp,3.32e-11_dp,9.1e-12_dp,&
      -2.347e-10_dp,-5.62e-11_dp,-1.7889e-9_dp,-4.94e-11_dp,5.775e-10_dp,2.95e-11_dp,2.752e-10_dp,1.07e-11_dp,&
      3.9725e-9_dp,1.19e-11_dp,-2.921e-9_dp,-6.07e-11_dp,5.69e-11_dp,2*0, &
    6.9e-12_dp,4.83e-11_dp,2.1e-12_dp,1.257e-10_dp,-8.8e-12_dp,1.28e-10_dp,3e-13_dp,1.07e-11_dp,2e-12_dp,&
      -2.23e-11_dp,-2.49e-11_dp,-5.207e-10_dp,1.79e-11_dp,1.618e-10_dp,-2.8e-12_dp,-3.6e-12_dp,1.87e-11_dp,3.049e-10_dp,&
      3.12e-11_dp,-1.999e-10_dp,-2.51e-11_dp,-4.448e-10_dp,2*0, &
    -1e-13_dp,-8.1e-12_dp,6.1e-12_dp,2.73e-11_dp,4.2e-12_dp,2.75e-11_dp,0,1.8e-12_dp,1.2e-12_dp,6.8e-12_dp,&
      -5.2e-12_dp,-7.48e-11_dp,9.2e-12_dp,2.22e-11_dp,-2.5e-12_dp,-1.49e-11_dp,5.7e-12_dp,-1.225e-10_dp,1.11e-11_dp,&
      1.019e-10_dp,-4e-12_dp,-1.454e-10_dp,2*0, &
    -3e-13_dp,-5.5e-12_dp,2e-12_dp,1e-12_dp,1.8e-12_dp,2.1e-12_dp,0,2e-13_dp,4e-13_dp,3.5e-12_dp,-6e-13_dp,&
      1.7e-12_dp,2.3e-12_dp,-1.2e-12_dp,-7e-13_dp,-4.7e-12_dp,1e-12_dp,-5.36e-11_dp,2.4e-12_dp,4.5e-11_dp,2e-13_dp,&
      -1.76e-11_dp,2*0, &
    -1e-13_dp,-1.5e-12_dp,3e-13_dp,-1.2e-12_dp,4e-13_dp,-8e-13_dp,0,0,1e-13_dp,8e-13_dp,0,3.9e-12_dp,3e-13_dp,&
      -1.5e-12_dp,-1e-13_dp,-9e-13_dp,1e-13_dp,-1.03e-11_dp,3e-13_dp,9.6e-12_dp,2e-13_dp,3e-12_dp,2*0, &
    0,-2e-13_dp,0,-4e-13_dp,0,-4e-13_dp,0,0,0,1e-13_dp,0,1.1e-12_dp,0,-4e-13_dp,0,-1e-13_dp,0,-6e-13_dp,0,&
      9e-13_dp,1e-13_dp,1.9e-12_dp,2*0, &
    -8.243163e-7_dp,1.4790737e-6_dp,-3.037422e-7_dp,6.671955e-7_dp,2.576024e-7_dp,-7.142886e-7_dp,1.74275e-7_dp,&
      -1.215529e-7_dp,-8.13942e-8_dp,-3.811282e-7_dp,-2.3678106e-6_dp,8.597417e-7_dp,-2.31545e-7_dp,1.0633743e-6_dp,&
      2.99527e-8_dp,-3.425349e-7_dp,-1.4892887e-6_dp,6.54715e-7_dp,-7.368328e-7_dp,-1.0852845e-6_dp,-2.666113e-7_dp,&
      8.781594e-7_dp,2*0, &
    -2.0238328e-6_dp,3.1402346e-6_dp,-9.51637e-7_dp,1.8240146e-6_dp,9.830529e-7_dp,-2.1982209e-6_dp,3.569711e-7_dp,&
      5.1219e-9_dp,-4.142571e-7_dp,-8.634152e-7_dp,-3.9088166e-6_dp,9.902545e-7_dp,-5.576875e-7_dp,2.2207799e-6_dp,&
      -4.042977e-7_dp,-1.0462167e-6_dp,4.71682e-7_dp,6.666796e-7_dp,9.588934e-7_dp,-1.5500889e-6_dp,5.601186e-7_dp,&
      8.23544e-7_dp,2*0, &
    -1.5367372e-6_dp,2.0324444e-6_dp,-7.993755e-7_dp,1.7002146e-6_dp,1.2775285e-6_dp,-2.4587884e-6_dp,-1.260471e-7_dp,&
      5.605932e-7_dp,-1.0827322e-6_dp,-6.471554e-7_dp,-1.7194382e-6_dp,-2.102063e-7_dp,-2.103675e-7_dp,1.5708145e-6_dp,&
      -3.138128e-7_dp,-1.2759001e-6_dp,9.172949e-7_dp,-7.900389e-7_dp,4.932903e-7_dp,1.069695e-7_dp,2.33256e-8_dp,&
      9.034567e-7_dp,2*0, &
    -4.346446e-7_dp,3.533379e-7_dp,-2.464708e-7_dp,7.284533e-7_dp,5.747757e-7_dp,-1.0693405e-6_dp,-7.35457e-8_dp,&
      1.800835e-7_dp,-4.541329e-7_dp,-8.67274e-8_dp,-2.162719e-7_dp,2.1334e-8_dp,-2.11261e-8_dp,5.341973e-7_dp,&
      -1.080836e-7_dp,-8.042022e-7_dp,2.375987e-7_dp,-1.942086e-6_dp,-5.67046e-8_dp,1.233359e-6_dp,-1.557639e-7_dp,&
      -1.96259e-8_dp,2*0, &
    7.60632e-8_dp,-2.31787e-7_dp,5.02851e-8_dp,2.96957e-8_dp,4.73495e-8_dp,-1.237384e-7_dp,-9.5283e-9_dp,&
      -2.92041e-8_dp,2.7549e-9_dp,8.89205e-8_dp,2.018089e-7_dp,4.118954e-7_dp,5.78143e-8_dp,-1.581946e-7_dp,&
      -1.18175e-8_dp,-1.297541e-7_dp,-6.3966e-9_dp,-1.4623537e-6_dp,-3.39706e-8_dp,1.0264564e-6_dp,-4.16012e-8_dp,&
      -4.07744e-7_dp,2*0, &
    4.50532e-8_dp,-8.34581e-8_dp,2.93074e-8_dp,-5.45422e-8_dp,-2.53526e-8_dp,1.70257e-8_dp,1.6245e-9_dp,-2.62923e-8_dp,&
      2.76064e-8_dp,3.38103e-8_dp,8.36418e-8_dp,3.043267e-7_dp,3.9417e-9_dp,-1.213012e-7_dp,8.07e-9_dp,2.74647e-8_dp,&
      -3.14583e-8_dp,-4.120445e-7_dp,-3.21473e-8_dp,2.505724e-7_dp,7.0317e-9_dp,-1.07087e-7_dp,2*0, &
    1.10732e-8_dp,-3.5539e-9_dp,3.9129e-9_dp,-2.45052e-8_dp,-1.26457e-8_dp,7.3938e-9_dp,9.415e-10_dp,-5.5324e-9_dp,&
      7.337e-9_dp,7.834e-10_dp,1.4712e-8_dp,9.25406e-8_dp,-7.1859e-9_dp,-3.01327e-8_dp,4.587e-9_dp,2.55371e-8_dp,&
      -1.28926e-8_dp,2.08203e-8_dp,-1.20546e-8_dp,-3.67261e-8_dp,6.946e-9_dp,3.51581e-8_dp,2*0, &
    1.8918e-9_dp,5.7196e-9_dp,-9.388e-10_dp,-5.108e-9_dp,-3.6384e-9_dp,2.3029e-9_dp,2.019e-10_dp,3.57e-11_dp,&
      9.268e-10_dp,-3.0481e-9_dp,7.72e-11_dp,2.3864e-9_dp,-2.8671e-9_dp,1.109e-10_dp,1.2173e-9_dp,8.7206e-9_dp,&
      -2.287e-9_dp,6.22901e-8_dp,-1.893e-9_dp,-4.7566e-8_dp,1.6422e-9_dp,2.62718e-8_dp,2*0, &
    1.956e-10_dp,2.1469e-9_dp,-4.837e-10_dp,1.968e-10_dp,-6.922e-10_dp,1.2509e-9_dp,2.14e-11_dp,3.096e-10_dp,&
      1.42e-11_dp,-1.1508e-9_dp,-7.618e-10_dp,-8.6557e-9_dp,-3.476e-10_dp,2.6886e-9_dp,1.334e-10_dp,1.45e-9_dp,&
      1.205e-10_dp,2.31951e-8_dp,2.688e-10_dp,-1.54793e-8_dp,-7.12e-11_dp,4.3005e-9_dp,2*0, &
    -1.64e-11_dp,2.682e-10_dp,-4.73e-11_dp,5.312e-10_dp,-3.14e-11_dp,5.451e-10_dp,-1e-12_dp,8.64e-11_dp,-1e-11_dp,&
      -1.509e-10_dp,-2.486e-10_dp,-3.482e-9_dp,1.139e-10_dp,9.494e-10_dp,-3.5e-11_dp,-8.29e-11_dp,1.916e-10_dp,&
      3.1005e-9_dp,2.514e-10_dp,-1.586e-9_dp,-1.523e-10_dp,-1.4012e-9_dp,2*0, &
    -1.61e-11_dp,-7.3e-11_dp,2.82e-11_dp,1.714e-10_dp,3.49e-11_dp,1.379e-10_dp,-1e-12_dp,1.09e-11_dp,2.9e-12_dp,&
      3.96e-11_dp,-4.14e-11_dp,-5.886e-10_dp,6.71e-11_dp,1.328e-10_dp,-2.18e-11_dp,-1.234e-10_dp,5.79e-11_dp,&
      -7.255e-10_dp,8e-11_dp,6.548e-10_dp,-4.13e-11_dp,-8.66e-10_dp,2*0, &
    -5.3e-12_dp,-4.57e-11_dp,1.35e-11_dp,1.52e-11_dp,1.48e-11_dp,8.9e-12_dp,-2e-13_dp,-4e-13_dp,2.2e-12_dp,&
      2.56e-11_dp,-1.2e-12_dp,3.04e-11_dp,1.63e-11_dp,-1.86e-11_dp,-5.7e-12_dp,-3.71e-11_dp,8.9e-12_dp,-4.545e-10_dp,&
      1.49e-11_dp,3.387e-10_dp,-2.1e-12_dp,-1.605e-10_dp,2*0, &
    -1.2e-12_dp,-1.13e-11_dp,2.4e-12_dp,-8e-12_dp,3e-12_dp,-7.6e-12_dp,0,-5e-13_dp,5e-13_dp,6.2e-12_dp,1.5e-12_dp,&
      4.4e-11_dp,1.7e-12_dp,-1.43e-11_dp,-8e-13_dp,-5.6e-12_dp,1e-13_dp,-9.84e-11_dp,1e-12_dp,7.14e-11_dp,2e-12_dp,&
      1.52e-11_dp,2*0, &
    -2e-13_dp,-1.2e-12_dp,-1e-13_dp,-3.6e-12_dp,2e-13_dp,-3.4e-12_dp,0,-1e-13_dp,0,5e-13_dp,5e-13_dp,1.18e-11_dp,&
      -3e-13_dp,-3.6e-12_dp,0,1e-13_dp,-4e-13_dp,-4.1e-12_dp,-4e-13_dp,3.4e-12_dp,7e-13_dp,1.59e-11_dp,2*0, &
    0,2e-13_dp,-2e-13_dp,-6e-13_dp,-1e-13_dp,-7e-13_dp,0,0,0,-2e-13_dp,1e-13_dp,1.3e-12_dp,-2e-13_dp,-4e-13_dp,&
      1e-13_dp,3e-13_dp,-1e-13_dp,4e-12_dp,-2e-13_dp,-2.8e-12_dp,1e-13_dp,3.9e-12_dp,2*0, &
    0,1e-13_dp,0,0,0,0,0,0,0,-1e-13_dp,0,-2e-13_dp,0,1e-13_dp,0,1e-13_dp,0,1.4e-12_dp,0,-1e-12_dp,0,&
      2e-13_dp,2*0, &
    -1.490263e-7_dp,1.645014e-7_dp,-7.34694e-8_dp,1.734216e-7_dp,1.140299e-7_dp,-2.673054e-7_dp,1.78639e-8_dp,&
      2.11056e-8_dp,-7.04258e-8_dp,-4.20221e-8_dp,-2.178909e-7_dp,1.609663e-7_dp,-5.01918e-8_dp,1.397565e-7_dp,&
      -3.972e-8_dp,-1.448485e-7_dp,2.85412e-8_dp,-3.588766e-7_dp,-2.53405e-8_dp,1.622067e-7_dp,-2.90144e-8_dp,&
      2.78022e-8_dp,2*0, &
    -2.325617e-7_dp,2.211514e-7_dp,-1.193422e-7_dp,2.849687e-7_dp,2.333725e-7_dp,-4.805458e-7_dp,-3.35579e-8_dp,&
      9.09526e-8_dp,-1.69344e-7_dp,-6.43713e-8_dp,-1.139772e-7_dp,7.70361e-8_dp,1.8458e-9_dp,1.404975e-7_dp,&
      -9.49944e-8_dp,-2.375968e-7_dp,4.900538e-7_dp,-6.602915e-7_dp,3.116531e-7_dp,4.114933e-7_dp,7.49382e-8_dp,&
      -7.45035e-8_dp,2*0, &
    -5.83836e-8_dp,-1.12613e-8_dp,-2.56148e-8_dp,1.094838e-7_dp,1.227176e-7_dp,-2.293604e-7_dp,-3.61088e-8_dp,&
      3.48132e-8_dp,-1.002166e-7_dp,1.03145e-8_dp,1.511267e-7_dp,3.68405e-8_dp,4.57039e-8_dp,-5.5757e-9_dp,&
      -2.56841e-8_dp,-1.564846e-7_dp,1.643367e-7_dp,-6.478209e-7_dp,2.32632e-8_dp,4.51149e-7_dp,-5.19699e-8_dp,&
      -3.62819e-8_dp,2*0, &
    4.25755e-8_dp,-9.79167e-8_dp,2.53321e-8_dp,-1.90844e-8_dp,2.7571e-9_dp,-9.9099e-9_dp,-2.027e-9_dp,-3.00427e-8_dp,&
      6.0844e-9_dp,3.91805e-8_dp,1.359067e-7_dp,2.01133e-7_dp,1.63345e-8_dp,-7.73205e-8_dp,8.4808e-9_dp,-3.81681e-8_dp,&
      -4.56055e-8_dp,-4.952854e-7_dp,-7.39301e-8_dp,3.115378e-7_dp,-2.83842e-8_dp,-1.111242e-7_dp,2*0, &
    3.51939e-8_dp,-4.09497e-8_dp,1.78873e-8_dp,-3.97746e-8_dp,-2.49563e-8_dp,3.09018e-8_dp,3.0303e-9_dp,-1.65403e-8_dp,&
      2.02246e-8_dp,1.39069e-8_dp,4.86294e-8_dp,1.721894e-7_dp,-4.4501e-9_dp,-6.25733e-8_dp,9.6643e-9_dp,3.05475e-8_dp,&
      -4.41353e-8_dp,-1.486601e-7_dp,-3.45523e-8_dp,7.23223e-8_dp,5.1709e-9_dp,-3.66547e-8_dp,2*0, &
    7.6621e-9_dp,4.5693e-9_dp,1.3593e-9_dp,-1.43304e-8_dp,-1.05184e-8_dp,1.07705e-8_dp,9.918e-10_dp,-1.2672e-9_dp,&
      4.9083e-9_dp,-2.8759e-9_dp,1.6842e-9_dp,4.40161e-8_dp,-7.3067e-9_dp,-1.13802e-8_dp,3.7758e-9_dp,2.13845e-8_dp,&
      -1.29607e-8_dp,6.26678e-8_dp,-7.7541e-9_dp,-5.60647e-8_dp,6.1978e-9_dp,2.91201e-8_dp,2*0 /
  data terms(:, 2408:2447) / &
    5.579e-10_dp,6.1674e-9_dp,-1.2962e-9_dp,-1.6458e-9_dp,-2.3969e-9_dp,2.865e-9_dp,1.118e-10_dp,1.1325e-9_dp,&
      2.514e-10_dp,-3.0222e-9_dp,-3.6323e-9_dp,-1.26151e-8_dp,-2.0349e-9_dp,4.5212e-9_dp,5.801e-10_dp,6.0101e-9_dp,&
      -4.126e-10_dp,6.18215e-8_dp,8.676e-10_dp,-4.18635e-8_dp,1.3024e-9_dp,1.82579e-8_dp,2*0, &
    -2.286e-10_dp,1.4389e-9_dp,-4.246e-10_dp,9.607e-10_dp,-1.689e-10_dp,1.1502e-9_dp,-1.56e-11_dp,4.226e-10_dp,&
      -1.083e-10_dp,-7.521e-10_dp,-1.3754e-9_dp,-1.21804e-8_dp,1.867e-10_dp,3.2219e-9_dp,-1.363e-10_dp,1.745e-10_dp,&
      1.0275e-9_dp,1.81347e-8_dp,1.1812e-9_dp,-9.9996e-9_dp,-2.898e-10_dp,9.141e-10_dp,2*0, &
    -1.221e-10_dp,-1.701e-10_dp,2.26e-11_dp,5.87e-10_dp,1.373e-10_dp,3.9e-10_dp,-9e-12_dp,5.15e-11_dp,-1.61e-11_dp,&
      6.15e-11_dp,-2.219e-10_dp,-3.4064e-9_dp,2.896e-10_dp,7.214e-10_dp,-1.084e-10_dp,-5.095e-10_dp,3.986e-10_dp,&
      -3.497e-10_dp,4.027e-10_dp,1.1577e-9_dp,-2.217e-10_dp,-2.3858e-9_dp,2*0, &
    -3.49e-11_dp,-2.08e-10_dp,5.26e-11_dp,1.201e-10_dp,7.31e-11_dp,4.19e-11_dp,-1.9e-12_dp,-8.1e-12_dp,5.6e-12_dp,&
      1.027e-10_dp,1.15e-11_dp,-7.87e-11_dp,8.97e-11_dp,-4.91e-11_dp,-3.11e-11_dp,-2.002e-10_dp,6.58e-11_dp,&
      -2.0026e-9_dp,6.76e-11_dp,1.4783e-9_dp,-4.19e-11_dp,-9.12e-10_dp,2*0, &
    -6.6e-12_dp,-6.16e-11_dp,1.54e-11_dp,-1.73e-11_dp,1.77e-11_dp,-3e-11_dp,-2e-13_dp,-4.7e-12_dp,2.2e-12_dp,&
      3.32e-11_dp,1.65e-11_dp,2.539e-10_dp,9.2e-12_dp,-7.8e-11_dp,-3.7e-12_dp,-3.19e-11_dp,-2.5e-12_dp,-6.566e-10_dp,&
      -1.6e-12_dp,4.186e-10_dp,5.5e-12_dp,-4.26e-11_dp,2*0, &
    -6e-13_dp,-5.6e-12_dp,5e-13_dp,-1.76e-11_dp,1.1e-12_dp,-1.74e-11_dp,0,-1e-12_dp,-1e-13_dp,3.4e-12_dp,4.6e-12_dp,&
      8.81e-11_dp,-3e-12_dp,-2.24e-11_dp,8e-13_dp,2.3e-12_dp,-4.3e-12_dp,-5.68e-11_dp,-4.7e-12_dp,2.48e-11_dp,&
      4.7e-12_dp,7.25e-11_dp,2*0, &
    1e-13_dp,2.4e-12_dp,-1e-12_dp,-4.4e-12_dp,-8e-13_dp,-4.1e-12_dp,0,-1e-13_dp,-3e-13_dp,-1.3e-12_dp,6e-13_dp,&
      1.09e-11_dp,-1.5e-12_dp,-2e-12_dp,5e-13_dp,2.6e-12_dp,-1.2e-12_dp,2.82e-11_dp,-1.5e-12_dp,-2.13e-11_dp,9e-13_dp,&
      2.64e-11_dp,2*0, &
    1e-13_dp,1.2e-12_dp,-4e-13_dp,-1e-13_dp,-3e-13_dp,-1e-13_dp,0,0,-1e-13_dp,-7e-13_dp,0,-1.9e-12_dp,-3e-13_dp,&
      7e-13_dp,1e-13_dp,6e-13_dp,-1e-13_dp,1.2e-11_dp,-3e-13_dp,-8.3e-12_dp,0,2.6e-12_dp,2*0, &
    0,2e-13_dp,0,3e-13_dp,-1e-13_dp,2e-13_dp,0,0,0,-1e-13_dp,0,-1.1e-12_dp,0,3e-13_dp,0,1e-13_dp,0,&
      1.9e-12_dp,0,-1.3e-12_dp,-1e-13_dp,-1e-12_dp,2*0, &
    1.2217e-9_dp,-9.0021e-9_dp,8.111e-10_dp,-4.414e-10_dp,3.1096e-9_dp,-6.6768e-9_dp,-1.0502e-9_dp,-1.4096e-9_dp,&
      -1.8909e-9_dp,3.7444e-9_dp,2.20911e-8_dp,2.44856e-8_dp,5.414e-10_dp,-1.00414e-8_dp,-2.2727e-9_dp,-6.0789e-9_dp,&
      1.87153e-8_dp,-5.99116e-8_dp,3.8746e-9_dp,3.55731e-8_dp,2.43e-11_dp,-9.207e-9_dp,2*0, &
    1.05633e-8_dp,-2.43132e-8_dp,5.6146e-9_dp,-7.7301e-9_dp,6.4182e-9_dp,-7.1882e-9_dp,-8.1205e-9_dp,-3.158e-10_dp,&
      -7.2862e-9_dp,7.4945e-9_dp,7.81602e-8_dp,2.38301e-8_dp,1.55346e-8_dp,-3.38848e-8_dp,-3.59e-10_dp,-4.3135e-9_dp,&
      4.98645e-8_dp,-9.7418e-8_dp,1.88884e-8_dp,6.9665e-8_dp,8.978e-10_dp,-1.72185e-8_dp,2*0, &
    1.87475e-8_dp,-2.43844e-8_dp,9.4786e-9_dp,-1.63695e-8_dp,-6.7949e-9_dp,1.35564e-8_dp,4.07e-11_dp,-9.6892e-9_dp,&
      4.2783e-9_dp,8.7509e-9_dp,4.96234e-8_dp,5.53625e-8_dp,3.991e-9_dp,-2.44429e-8_dp,7.4184e-9_dp,1.9558e-9_dp,&
      -3.7151e-8_dp,-6.91274e-8_dp,-3.97854e-8_dp,3.61866e-8_dp,-1.27872e-8_dp,-3.7204e-9_dp,2*0, &
    1.26815e-8_dp,-7.7466e-9_dp,4.924e-9_dp,-1.30128e-8_dp,-1.06048e-8_dp,1.55144e-8_dp,2.156e-9_dp,-5.304e-9_dp,&
      6.8292e-9_dp,2.0823e-9_dp,8.5459e-9_dp,5.54385e-8_dp,-6.2138e-9_dp,-1.18631e-8_dp,5.4733e-9_dp,1.21252e-8_dp,&
      -3.3817e-8_dp,-8.9661e-9_dp,-2.38595e-8_dp,-7.8456e-9_dp,1.3441e-9_dp,-3.3704e-9_dp,2*0, &
    3.2568e-9_dp,4.1479e-9_dp,-1.2e-12_dp,-4.6831e-9_dp,-5.2095e-9_dp,6.3815e-9_dp,5.725e-10_dp,8.011e-10_dp,&
      2.1631e-9_dp,-2.3773e-9_dp,-5.6639e-9_dp,1.01648e-8_dp,-4.4331e-9_dp,-8.273e-10_dp,1.6005e-9_dp,1.05707e-8_dp,&
      -7.112e-9_dp,4.20841e-8_dp,-1.6824e-9_dp,-3.17458e-8_dp,3.9808e-9_dp,1.15912e-8_dp,2*0, &
    -4.439e-10_dp,3.5296e-9_dp,-9.579e-10_dp,2.711e-10_dp,-8.48e-10_dp,1.5115e-9_dp,-2.07e-11_dp,1.0752e-9_dp,&
      -6.9e-11_dp,-1.6481e-9_dp,-4.1013e-9_dp,-1.42936e-8_dp,-7.012e-10_dp,3.9115e-9_dp,-1.147e-10_dp,2.566e-9_dp,&
      2.0521e-9_dp,3.56388e-8_dp,2.8734e-9_dp,-2.1313e-8_dp,8.392e-10_dp,7.8045e-9_dp,2*0, &
    -4.439e-10_dp,3.487e-10_dp,-2.265e-10_dp,8.904e-10_dp,2.277e-10_dp,4.668e-10_dp,-4.23e-11_dp,2.322e-10_dp,&
      -1.136e-10_dp,-1.954e-10_dp,-9.242e-10_dp,-9.6091e-9_dp,5.482e-10_dp,2.0259e-9_dp,-2.896e-10_dp,-6.578e-10_dp,&
      1.6445e-9_dp,8.0987e-9_dp,1.4532e-9_dp,-3.0546e-9_dp,-3.748e-10_dp,-9.151e-10_dp,2*0, &
    -1.424e-10_dp,-4.417e-10_dp,7.52e-11_dp,3.705e-10_dp,2.06e-10_dp,9.12e-11_dp,-1.06e-11_dp,-2.37e-11_dp,&
      -6.5e-12_dp,1.895e-10_dp,4.88e-11_dp,-1.7709e-9_dp,3.233e-10_dp,1.976e-10_dp,-1.147e-10_dp,-6.258e-10_dp,&
      3.991e-10_dp,-2.9615e-9_dp,2.85e-10_dp,2.6268e-9_dp,-2.245e-10_dp,-2.117e-9_dp,2*0, &
    -2.53e-11_dp,-2.194e-10_dp,5.51e-11_dp,2.77e-11_dp,6.87e-11_dp,-5.45e-11_dp,-1e-12_dp,-2.3e-11_dp,5.9e-12_dp,&
      1.067e-10_dp,9.21e-11_dp,5.781e-10_dp,5.89e-11_dp,-2.005e-10_dp,-1.74e-11_dp,-1.625e-10_dp,1.1e-12_dp,&
      -2.3508e-9_dp,-1.78e-11_dp,1.51e-9_dp,-2.51e-11_dp,-5.748e-10_dp,2*0, &
    -3e-13_dp,-3.29e-11_dp,9.4e-12_dp,-3.99e-11_dp,8.2e-12_dp,-4.94e-11_dp,2e-13_dp,-5e-12_dp,3e-13_dp,2.01e-11_dp,&
      2.77e-11_dp,3.995e-10_dp,-1.01e-11_dp,-9.55e-11_dp,3.6e-12_dp,1.9e-12_dp,-2.83e-11_dp,-4.986e-10_dp,-2.79e-11_dp,&
      2.415e-10_dp,1.5e-11_dp,1.103e-10_dp,2*0, &
    1.5e-12_dp,9.7e-12_dp,-2.8e-12_dp,-1.85e-11_dp,-3.1e-12_dp,-1.64e-11_dp,1e-13_dp,-2e-13_dp,-1e-12_dp,-3.6e-12_dp,&
      3.1e-12_dp,8.06e-11_dp,-8.3e-12_dp,-1.33e-11_dp,2.7e-12_dp,1.36e-11_dp,-8.8e-12_dp,6.94e-11_dp,-8.7e-12_dp,&
      -7.02e-11_dp,6.5e-12_dp,1.057e-10_dp,2*0, &
    6e-13_dp,6.4e-12_dp,-1.9e-12_dp,-2.2e-12_dp,-1.8e-12_dp,-1.4e-12_dp,0,2e-13_dp,-5e-13_dp,-3.2e-12_dp,-7e-13_dp,&
      -6.5e-12_dp,-2e-12_dp,3.7e-12_dp,7e-13_dp,4.1e-12_dp,-1e-12_dp,6.57e-11_dp,-1.3e-12_dp,-4.42e-11_dp,6e-13_dp,&
      2.21e-11_dp,2*0, &
    1e-13_dp,1.4e-12_dp,-4e-13_dp,1.1e-12_dp,-4e-13_dp,1.1e-12_dp,0,1e-13_dp,-1e-13_dp,-8e-13_dp,-4e-13_dp,&
      -7.7e-12_dp,-1e-13_dp,2.2e-12_dp,1e-13_dp,4e-13_dp,2e-13_dp,1.46e-11_dp,1e-13_dp,-8.4e-12_dp,-3e-13_dp,&
      -2.9e-12_dp,2*0, &
    0,0,0,5e-13_dp,0,5e-13_dp,0,0,0,0,-1e-13_dp,-1.8e-12_dp,1e-13_dp,4e-13_dp,0,-1e-13_dp,1e-13_dp,-3e-13_dp,&
      1e-13_dp,5e-13_dp,-1e-13_dp,-2.7e-12_dp,2*0, &
    0,-1e-13_dp,0,1e-13_dp,0,1e-13_dp,0,0,0,0,0,-1e-13_dp,0,0,0,-1e-13_dp,0,-1e-12_dp,0,7e-13_dp,0,&
      -6e-13_dp,2*0, &
    1.8797e-9_dp,-1.1488e-9_dp,6.545e-10_dp,-1.766e-9_dp,-1.2214e-9_dp,2.4909e-9_dp,-8.89e-11_dp,-4.093e-10_dp,&
      5.122e-10_dp,2.847e-10_dp,3.0776e-9_dp,3.7097e-9_dp,-2.785e-10_dp,-1.3183e-9_dp,6.669e-10_dp,1.4518e-9_dp,&
      -1.8165e-9_dp,2.6956e-9_dp,-1.141e-9_dp,-2.6531e-9_dp,6.907e-10_dp,1.111e-10_dp,2*0, &
    4.0414e-9_dp,-2.1045e-9_dp,1.493e-9_dp,-3.5094e-9_dp,-2.3756e-9_dp,4.8126e-9_dp,1.035e-10_dp,-9.454e-10_dp,&
      9.937e-10_dp,2.996e-10_dp,7.1278e-9_dp,4.8459e-9_dp,3.369e-10_dp,-2.8352e-9_dp,2.0604e-9_dp,3.3204e-9_dp,&
      -1.00366e-8_dp,8.1649e-9_dp,-7.699e-9_dp,-6.0651e-9_dp,-1.6732e-9_dp,2.9585e-9_dp,2*0, &
    2.5616e-9_dp,9.44e-11_dp,6.633e-10_dp,-2.158e-9_dp,-2.6686e-9_dp,4.1914e-9_dp,7.795e-10_dp,-6.992e-10_dp,&
      1.3893e-9_dp,-2.543e-10_dp,-2.5031e-9_dp,7.2667e-9_dp,-2.4646e-9_dp,8.016e-10_dp,1.5964e-9_dp,2.8431e-9_dp,&
      -1.39396e-8_dp,1.08886e-8_dp,-8.9285e-9_dp,-9.8316e-9_dp,-5.356e-10_dp,2.2473e-9_dp,2*0, &
    3.803e-10_dp,1.7697e-9_dp,-3.482e-10_dp,-3.981e-10_dp,-1.3781e-9_dp,1.8275e-9_dp,1.998e-10_dp,6.062e-10_dp,&
      5.012e-10_dp,-8.946e-10_dp,-5.009e-9_dp,-1.0753e-9_dp,-1.7845e-9_dp,1.5971e-9_dp,2.489e-10_dp,2.6827e-9_dp,&
      -1.9504e-9_dp,1.51086e-8_dp,5.738e-10_dp,-1.00449e-8_dp,1.6972e-9_dp,1.7565e-9_dp,2*0, &
    -5e-10_dp,1.0185e-9_dp,-4.012e-10_dp,4.395e-10_dp,-9.17e-11_dp,3.563e-10_dp,-6.69e-11_dp,4.912e-10_dp,-4.5e-11_dp,&
      -4.742e-10_dp,-2.1384e-9_dp,-7.7045e-9_dp,5.64e-11_dp,1.4441e-9_dp,-3.177e-10_dp,6.423e-10_dp,2.7095e-9_dp,&
      1.12846e-8_dp,2.7186e-9_dp,-5.4984e-9_dp,4.724e-10_dp,1.6323e-9_dp,2*0, &
    -3.388e-10_dp,-1.693e-10_dp,-5.94e-11_dp,4.248e-10_dp,2.7e-10_dp,-5.4e-12_dp,-3.79e-11_dp,3.93e-11_dp,&
      -5.62e-11_dp,6.63e-11_dp,-1.153e-10_dp,-4.6555e-9_dp,5.123e-10_dp,6.4e-10_dp,-2.329e-10_dp,-6.38e-10_dp,&
      1.4307e-9_dp,1.4566e-9_dp,1.0129e-9_dp,3.255e-10_dp,-2.937e-10_dp,-8.321e-10_dp,2*0, &
    -8.09e-11_dp,-3.692e-10_dp,7.44e-11_dp,1.299e-10_dp,1.528e-10_dp,-6.76e-11_dp,-5.5e-12_dp,-5.22e-11_dp,-5e-13_dp,&
      1.606e-10_dp,2.567e-10_dp,-2.582e-10_dp,2.172e-10_dp,-1.027e-10_dp,-6.18e-11_dp,-4.364e-10_dp,1.797e-10_dp,&
      -2.8775e-9_dp,3.26e-11_dp,2.0788e-9_dp,-1.691e-10_dp,-1.1442e-9_dp,2*0, &
    -4e-13_dp,-1.24e-10_dp,3.69e-11_dp,-2.43e-11_dp,3.49e-11_dp,-7.23e-11_dp,7e-13_dp,-1.9e-11_dp,2e-12_dp,&
      6.18e-11_dp,1.106e-10_dp,7.974e-10_dp,6.6e-12_dp,-1.934e-10_dp,4.6e-12_dp,-6.87e-11_dp,-9.01e-11_dp,-1.6376e-9_dp,&
      -9.8e-11_dp,9.028e-10_dp,-4.7e-12_dp,-1.995e-10_dp,2*0, &
    6.7e-12_dp,8.5e-12_dp,9e-13_dp,-3.6e-11_dp,-4e-12_dp,-3.62e-11_dp,5e-13_dp,-1.3e-12_dp,-1.9e-12_dp,9e-13_dp,&
      1.55e-11_dp,3.444e-10_dp,-2.49e-11_dp,-6.09e-11_dp,9.1e-12_dp,3.17e-11_dp,-4.59e-11_dp,-1.558e-10_dp,-3.78e-11_dp,&
      1.8e-12_dp,2e-11_dp,1.682e-10_dp,2*0, &
    2.6e-12_dp,1.97e-11_dp,-4.9e-12_dp,-1.1e-11_dp,-5.7e-12_dp,-6.7e-12_dp,1e-13_dp,9e-13_dp,-1.5e-12_dp,-8.2e-12_dp,&
      -3.7e-12_dp,2.33e-11_dp,-9.3e-12_dp,3.9e-12_dp,3e-12_dp,1.77e-11_dp,-7.5e-12_dp,1.69e-10_dp,-5.3e-12_dp,&
      -1.255e-10_dp,6.1e-12_dp,8.97e-11_dp,2*0, &
    5e-13_dp,6.4e-12_dp,-1.8e-12_dp,1e-12_dp,-1.7e-12_dp,2.2e-12_dp,0,3e-13_dp,-4e-13_dp,-3.3e-12_dp,-2.3e-12_dp,&
      -2.77e-11_dp,-8e-13_dp,8.2e-12_dp,3e-13_dp,2.6e-12_dp,9e-13_dp,7.36e-11_dp,8e-13_dp,-4.26e-11_dp,-3e-13_dp,&
      6.3e-12_dp,2*0, &
    0,4e-13_dp,-1e-13_dp,1.7e-12_dp,-1e-13_dp,1.7e-12_dp,0,0,0,-3e-13_dp,-5e-13_dp,-1.06e-11_dp,5e-13_dp,&
      2.3e-12_dp,-1e-13_dp,-6e-13_dp,7e-13_dp,6.3e-12_dp,6e-13_dp,-1.2e-12_dp,-6e-13_dp,-8.3e-12_dp,2*0, &
    0,-4e-13_dp,1e-13_dp,5e-13_dp,1e-13_dp,4e-13_dp,0,0,0,2e-13_dp,0,-9e-13_dp,2e-13_dp,0,-1e-13_dp,-4e-13_dp,&
      1e-13_dp,-4.4e-12_dp,1e-13_dp,3.3e-12_dp,-1e-13_dp,-3.2e-12_dp,2*0, &
    0,-2e-13_dp,0,0,0,0,0,0,0,1e-13_dp,0,5e-13_dp,0,-2e-13_dp,0,-1e-13_dp,0,-1.7e-12_dp,0,1.1e-12_dp,0,&
      -2e-13_dp,2*0, &
    6.28e-11_dp,1.143e-10_dp,-1.72e-11_dp,-2.42e-11_dp,-1.347e-10_dp,2.521e-10_dp,1.34e-11_dp,4.73e-11_dp,4.85e-11_dp,&
      -6.2e-11_dp,-5.069e-10_dp,-5.2e-10_dp,-1.183e-10_dp,2.402e-10_dp,5.13e-11_dp,1.916e-10_dp,-2.934e-10_dp,&
      1.5546e-9_dp,6.7e-11_dp,-9e-10_dp,1.604e-10_dp,2.82e-11_dp,2*0, &
    1.165e-10_dp,2.018e-10_dp,-1.48e-11_dp,-2.62e-11_dp,-2.792e-10_dp,4.515e-10_dp,1.231e-10_dp,3.81e-11_dp,&
      1.449e-10_dp,-1.229e-10_dp,-1.2634e-9_dp,-1.0909e-9_dp,-2.958e-10_dp,5.551e-10_dp,1.438e-10_dp,3.434e-10_dp,&
      -2.1187e-9_dp,2.9887e-9_dp,-1.1642e-9_dp,-1.7251e-9_dp,-2.545e-10_dp,4.59e-10_dp,2*0 /
  data terms(:, 2448:2487) / &
    -1.563e-10_dp,2.983e-10_dp,-1.285e-10_dp,1.522e-10_dp,-1.544e-10_dp,2.053e-10_dp,3.88e-11_dp,1.457e-10_dp,&
      7.22e-11_dp,-1.248e-10_dp,-1.7676e-9_dp,-1.2494e-9_dp,-3.794e-10_dp,6.409e-10_dp,-7.13e-11_dp,2.022e-10_dp,&
      -1.17e-10_dp,2.4178e-9_dp,4.281e-10_dp,-1.345e-9_dp,3.524e-10_dp,-1.546e-10_dp,2*0, &
    -2.582e-10_dp,1.004e-10_dp,-1.062e-10_dp,1.857e-10_dp,7.69e-11_dp,-5.21e-11_dp,-4.18e-11_dp,1.151e-10_dp,&
      -1.68e-11_dp,-4.51e-11_dp,-5.681e-10_dp,-2.2312e-9_dp,1.385e-10_dp,2.072e-10_dp,-1.856e-10_dp,8e-12_dp,&
      1.6313e-9_dp,1.4249e-9_dp,1.3652e-9_dp,-2.659e-10_dp,2.187e-10_dp,-1.076e-10_dp,2*0, &
    -1.342e-10_dp,-1.718e-10_dp,7.4e-12_dp,9.93e-11_dp,1.386e-10_dp,-9.33e-11_dp,-1.93e-11_dp,-1.88e-11_dp,&
      -1.34e-11_dp,7.31e-11_dp,2.492e-10_dp,-1.2896e-9_dp,2.772e-10_dp,-1.4e-12_dp,-1.037e-10_dp,-2.836e-10_dp,&
      7.686e-10_dp,-5.03e-10_dp,4.443e-10_dp,7.236e-10_dp,-1.465e-10_dp,-2.813e-10_dp,2*0, &
    -1.78e-11_dp,-1.667e-10_dp,4.27e-11_dp,1.31e-11_dp,6.8e-11_dp,-6.67e-11_dp,-5e-13_dp,-3.4e-11_dp,-1.4e-12_dp,&
      7.33e-11_dp,2.395e-10_dp,2.699e-10_dp,9.1e-11_dp,-1.121e-10_dp,-1.17e-11_dp,-1.909e-10_dp,-3.04e-11_dp,&
      -1.441e-9_dp,-1.144e-10_dp,8.906e-10_dp,-9.73e-11_dp,-3.571e-10_dp,2*0, &
    1.34e-11_dp,-3.24e-11_dp,1.58e-11_dp,-2.51e-11_dp,6.4e-12_dp,-3.87e-11_dp,1.5e-12_dp,-7.4e-12_dp,-1.6e-12_dp,&
      1.87e-11_dp,6.2e-11_dp,5.598e-10_dp,-2.28e-11_dp,-9.53e-11_dp,1.46e-11_dp,-5.4e-12_dp,-1.262e-10_dp,-6.979e-10_dp,&
      -1.094e-10_dp,3.045e-10_dp,5.9e-12_dp,-1.49e-11_dp,2*0, &
    7.7e-12_dp,2.56e-11_dp,-3.7e-12_dp,-1.83e-11_dp,-8.8e-12_dp,-1.3e-11_dp,4e-13_dp,1.7e-12_dp,-2.4e-12_dp,&
      -8.1e-12_dp,-6.7e-12_dp,1.797e-10_dp,-2.46e-11_dp,-1.8e-11_dp,8.3e-12_dp,3.55e-11_dp,-3.91e-11_dp,6.47e-11_dp,&
      -2.46e-11_dp,-1.023e-10_dp,1.79e-11_dp,1.226e-10_dp,2*0, &
    1.7e-12_dp,1.7e-11_dp,-4.4e-12_dp,-3e-12_dp,-4.8e-12_dp,1.3e-12_dp,0,1.1e-12_dp,-1e-12_dp,-7.3e-12_dp,&
      -8.9e-12_dp,-2.83e-11_dp,-5.6e-12_dp,1.24e-11_dp,1.5e-12_dp,1.29e-11_dp,-1e-13_dp,1.658e-10_dp,2.4e-12_dp,&
      -1.057e-10_dp,4e-12_dp,4.82e-11_dp,2*0, &
    0,2.9e-12_dp,-1e-12_dp,2.4e-12_dp,-8e-13_dp,3.3e-12_dp,0,2e-13_dp,-1e-13_dp,-1.8e-12_dp,-2.4e-12_dp,&
      -3.44e-11_dp,9e-13_dp,7.5e-12_dp,-4e-13_dp,-3e-13_dp,3.2e-12_dp,4.83e-11_dp,2.7e-12_dp,-2.18e-11_dp,-1.1e-12_dp,&
      -6.7e-12_dp,2*0, &
    -1e-13_dp,-1e-12_dp,2e-13_dp,1.5e-12_dp,3e-13_dp,1.3e-12_dp,0,0,1e-13_dp,3e-13_dp,-1e-13_dp,-7.7e-12_dp,&
      8e-13_dp,1e-12_dp,-3e-13_dp,-1.4e-12_dp,9e-13_dp,-5.8e-12_dp,7e-13_dp,6.7e-12_dp,-7e-13_dp,-9.4e-12_dp,2*0, &
    0,-6e-13_dp,2e-13_dp,2e-13_dp,2e-13_dp,1e-13_dp,0,0,1e-13_dp,3e-13_dp,1e-13_dp,1.1e-12_dp,2e-13_dp,-5e-13_dp,&
      -1e-13_dp,-4e-13_dp,0,-7e-12_dp,0,4.5e-12_dp,-1e-13_dp,-2.1e-12_dp,2*0, &
    0,-1e-13_dp,0,-1e-13_dp,0,-1e-13_dp,0,0,0,1e-13_dp,0,1e-12_dp,0,-2e-13_dp,0,0,0,-1.5e-12_dp,0,7e-13_dp,&
      0,4e-13_dp,2*0, &
    -2.99e-11_dp,-3.4e-12_dp,-7.4e-12_dp,1.87e-11_dp,1.14e-11_dp,-1.66e-11_dp,-9e-13_dp,6.2e-12_dp,1.5e-12_dp,&
      2.2e-12_dp,-5.87e-11_dp,-1.617e-10_dp,1.64e-11_dp,8.2e-12_dp,-1.81e-11_dp,-1.59e-11_dp,1.391e-10_dp,-1.92e-11_dp,&
      1.126e-10_dp,6.03e-11_dp,1.12e-11_dp,-4.04e-11_dp,2*0, &
    -5.86e-11_dp,-1.5e-11_dp,-1.17e-11_dp,3.43e-11_dp,1.86e-11_dp,-3.27e-11_dp,2.2e-12_dp,7.4e-12_dp,6e-12_dp,&
      8.9e-12_dp,-1.866e-10_dp,-2.291e-10_dp,-2e-12_dp,3.72e-11_dp,-3.58e-11_dp,-4.57e-11_dp,9.55e-11_dp,-1.126e-10_dp,&
      8.46e-11_dp,1.28e-10_dp,-5.9e-12_dp,-6.33e-11_dp,2*0, &
    -6.48e-11_dp,-2.34e-11_dp,-1.28e-11_dp,3.14e-11_dp,3.65e-11_dp,-4.87e-11_dp,-1.26e-11_dp,9e-12_dp,-4.2e-12_dp,&
      1.39e-11_dp,-3.27e-11_dp,-2.419e-10_dp,4.68e-11_dp,-2.32e-11_dp,-4.96e-11_dp,-4.8e-11_dp,4.853e-10_dp,&
      -2.066e-10_dp,3.517e-10_dp,2.1e-10_dp,6.08e-11_dp,-1.131e-10_dp,2*0, &
    -2.68e-11_dp,-5.44e-11_dp,8.9e-12_dp,5.3e-12_dp,4.04e-11_dp,-4.41e-11_dp,-5.9e-12_dp,-1.13e-11_dp,-3.4e-12_dp,&
      2.34e-11_dp,1.779e-10_dp,-1.288e-10_dp,8.79e-11_dp,-6.93e-11_dp,-2.41e-11_dp,-6.49e-11_dp,2.529e-10_dp,&
      -3.434e-10_dp,1.197e-10_dp,2.731e-10_dp,-4.07e-11_dp,-3.4e-11_dp,2*0, &
    7.1e-12_dp,-4.02e-11_dp,1.56e-11_dp,-9.4e-12_dp,1.66e-11_dp,-2.36e-11_dp,1.1e-12_dp,-1.16e-11_dp,-1.7e-12_dp,&
      1.79e-11_dp,1.184e-10_dp,1.967e-10_dp,2.2e-11_dp,-4.3e-11_dp,6e-12_dp,-4.76e-11_dp,-8.59e-11_dp,-3.981e-10_dp,&
      -1.049e-10_dp,2.003e-10_dp,-4.21e-11_dp,-3.87e-11_dp,2*0, &
    1.12e-11_dp,3.7e-12_dp,3.7e-12_dp,-1.02e-11_dp,-3.5e-12_dp,-9.1e-12_dp,1.1e-12_dp,-8e-13_dp,-2.2e-12_dp,5e-13_dp,&
      1.12e-11_dp,2.354e-10_dp,-2.2e-11_dp,-2.04e-11_dp,1.11e-11_dp,9.9e-12_dp,-9.44e-11_dp,-1.545e-10_dp,-6.97e-11_dp,&
      2.95e-11_dp,5.9e-12_dp,1.76e-11_dp,2*0, &
    4.1e-12_dp,1.86e-11_dp,-3.7e-12_dp,-4.8e-12_dp,-6.5e-12_dp,-3e-13_dp,2e-13_dp,1.9e-12_dp,-1.5e-12_dp,-6.7e-12_dp,&
      -1.68e-11_dp,5.14e-11_dp,-1.48e-11_dp,2.3e-12_dp,4.2e-12_dp,2.16e-11_dp,-1.83e-11_dp,9.28e-11_dp,-6.1e-12_dp,&
      -7.89e-11_dp,1.16e-11_dp,5.24e-11_dp,2*0, &
    1e-13_dp,8.3e-12_dp,-2.5e-12_dp,6e-13_dp,-2.4e-12_dp,3e-12_dp,0,6e-13_dp,-3e-13_dp,-3.7e-12_dp,-8e-12_dp,&
      -3.96e-11_dp,-1.4e-12_dp,9.6e-12_dp,-1e-13_dp,5.6e-12_dp,6.5e-12_dp,9.67e-11_dp,7.1e-12_dp,-5.29e-11_dp,&
      1.8e-12_dp,1.57e-11_dp,2*0, &
    -4e-13_dp,-2e-13_dp,-2e-13_dp,1.8e-12_dp,1e-13_dp,2.1e-12_dp,0,0,2e-13_dp,-3e-13_dp,-9e-13_dp,-2.48e-11_dp,&
      1.8e-12_dp,3.9e-12_dp,-7e-13_dp,-1.9e-12_dp,3.9e-12_dp,1.69e-11_dp,2.8e-12_dp,-3e-12_dp,-1.4e-12_dp,-9.3e-12_dp,&
      2*0, &
    -2e-13_dp,-1.5e-12_dp,4e-13_dp,7e-13_dp,4e-13_dp,5e-13_dp,0,-1e-13_dp,1e-13_dp,5e-13_dp,5e-13_dp,-2.2e-12_dp,&
      7e-13_dp,-3e-13_dp,-2e-13_dp,-1.4e-12_dp,5e-13_dp,-1.16e-11_dp,2e-13_dp,8.9e-12_dp,-6e-13_dp,-6.5e-12_dp,2*0, &
    0,-5e-13_dp,2e-13_dp,-1e-13_dp,1e-13_dp,-2e-13_dp,0,0,0,2e-13_dp,2e-13_dp,2.5e-12_dp,0,-7e-13_dp,0,&
      -2e-13_dp,-2e-13_dp,-6.2e-12_dp,-2e-13_dp,3.4e-12_dp,0,-5e-13_dp,2*0, &
    -1.8e-12_dp,-3.1e-12_dp,7e-13_dp,-3e-13_dp,3.2e-12_dp,-5.2e-12_dp,-3e-13_dp,-9e-13_dp,-4e-13_dp,1.5e-12_dp,&
      1.78e-11_dp,7.7e-12_dp,5.9e-12_dp,-8.2e-12_dp,-1.6e-12_dp,-3.8e-12_dp,1.81e-11_dp,-3.44e-11_dp,5.8e-12_dp,&
      2.06e-11_dp,-3.6e-12_dp,7e-13_dp,2*0, &
    -3.8e-12_dp,-5.1e-12_dp,1e-12_dp,-7e-13_dp,5.5e-12_dp,-9.2e-12_dp,-1.5e-12_dp,-1.2e-12_dp,-1.3e-12_dp,3.1e-12_dp,&
      2.15e-11_dp,3.57e-11_dp,4.9e-12_dp,-1.09e-11_dp,-3.4e-12_dp,-9.2e-12_dp,3.94e-11_dp,-7.43e-11_dp,1.88e-11_dp,&
      3.61e-11_dp,3e-12_dp,-5.4e-12_dp,2*0, &
    -1e-13_dp,-4.7e-12_dp,2e-12_dp,-2.4e-12_dp,5.4e-12_dp,-7.7e-12_dp,-1e-12_dp,-2e-12_dp,-1.4e-12_dp,2.4e-12_dp,&
      4.9e-11_dp,2.79e-11_dp,1.28e-11_dp,-1.75e-11_dp,-1e-12_dp,-5.3e-12_dp,4.15e-11_dp,-5.96e-11_dp,1.6e-11_dp,&
      3.23e-11_dp,-3e-12_dp,3.9e-12_dp,2*0, &
    5.9e-12_dp,-2.4e-12_dp,3.2e-12_dp,-4e-12_dp,1.2e-12_dp,-2.9e-12_dp,7e-13_dp,-1.9e-12_dp,-1e-12_dp,1.1e-12_dp,&
      3.18e-11_dp,5.62e-11_dp,1.8e-12_dp,-6.8e-12_dp,4.6e-12_dp,-3.5e-12_dp,-4.7e-11_dp,-4.29e-11_dp,-4.38e-11_dp,&
      1.02e-11_dp,-1.23e-11_dp,1.16e-11_dp,2*0, &
    4.7e-12_dp,5.4e-12_dp,2e-13_dp,-1.9e-12_dp,-2.9e-12_dp,7e-13_dp,5e-13_dp,5e-13_dp,-1e-12_dp,-1.7e-12_dp,&
      -6.6e-12_dp,5.63e-11_dp,-1.04e-11_dp,2.7e-12_dp,4.5e-12_dp,5.5e-12_dp,-4.38e-11_dp,2e-13_dp,-2.83e-11_dp,&
      -1.84e-11_dp,2.4e-12_dp,7.6e-12_dp,2*0, &
    9e-13_dp,7.2e-12_dp,-1.9e-12_dp,0,-2.7e-12_dp,1.8e-12_dp,0,9e-13_dp,-5e-13_dp,-2.7e-12_dp,-1.27e-11_dp,&
      2.2e-12_dp,-5.8e-12_dp,4.2e-12_dp,1.1e-12_dp,8e-12_dp,-2.9e-12_dp,4.53e-11_dp,2.9e-12_dp,-3.02e-11_dp,5.6e-12_dp,&
      1.18e-11_dp,2*0, &
    -6e-13_dp,2.2e-12_dp,-1e-12_dp,8e-13_dp,-6e-13_dp,1.6e-12_dp,0,2e-13_dp,1e-13_dp,-1.1e-12_dp,-3.9e-12_dp,&
      -2.44e-11_dp,6e-13_dp,3.7e-12_dp,-6e-13_dp,1.3e-12_dp,7.5e-12_dp,3.44e-11_dp,6.5e-12_dp,-1.49e-11_dp,5e-13_dp,&
      2.2e-12_dp,2*0, &
    -4e-13_dp,-1.2e-12_dp,1e-13_dp,7e-13_dp,4e-13_dp,7e-13_dp,0,-1e-13_dp,2e-13_dp,3e-13_dp,6e-13_dp,-1.13e-11_dp,&
      1.5e-12_dp,9e-13_dp,-5e-13_dp,-1.8e-12_dp,2.7e-12_dp,3e-13_dp,1.5e-12_dp,3.7e-12_dp,-1.1e-12_dp,-5.6e-12_dp,2*0, &
    -1e-13_dp,-1e-12_dp,3e-13_dp,2e-13_dp,3e-13_dp,0,0,0,1e-13_dp,4e-13_dp,7e-13_dp,1.3e-12_dp,4e-13_dp,&
      -7e-13_dp,-1e-13_dp,-8e-13_dp,-1e-13_dp,-9.3e-12_dp,-3e-13_dp,6e-12_dp,-3e-13_dp,-2.9e-12_dp,2*0, &
    0,-2e-13_dp,1e-13_dp,-1e-13_dp,0,-2e-13_dp,0,0,0,1e-13_dp,2e-13_dp,2.4e-12_dp,-1e-13_dp,-5e-13_dp,0,0,&
      -3e-13_dp,-3.3e-12_dp,-2e-13_dp,1.4e-12_dp,1e-13_dp,4e-13_dp,2*0, &
    6e-13_dp,4e-13_dp,1e-13_dp,-3e-13_dp,-1e-13_dp,1e-13_dp,0,-1e-13_dp,-1e-13_dp,-2e-13_dp,2e-12_dp,3.5e-12_dp,&
      -2e-13_dp,-1e-13_dp,5e-13_dp,4e-13_dp,-4.6e-12_dp,1.3e-12_dp,-3.8e-12_dp,-1.8e-12_dp,-8e-13_dp,1.7e-12_dp,2*0, &
    1e-12_dp,1.1e-12_dp,0,-3e-13_dp,-3e-13_dp,3e-13_dp,0,0,-3e-13_dp,-4e-13_dp,2.8e-12_dp,7.5e-12_dp,-7e-13_dp,&
      3e-13_dp,8e-13_dp,8e-13_dp,-2e-12_dp,3.1e-12_dp,-1.4e-12_dp,-4.2e-12_dp,9e-13_dp,1.3e-12_dp,2*0, &
    1.4e-12_dp,1e-12_dp,2e-13_dp,-4e-13_dp,-5e-13_dp,5e-13_dp,2e-13_dp,-1e-13_dp,-2e-13_dp,-5e-13_dp,3e-12_dp,&
      4.6e-12_dp,-5e-13_dp,4e-13_dp,1.1e-12_dp,1.2e-12_dp,-1.08e-11_dp,6.3e-12_dp,-8.1e-12_dp,-5.2e-12_dp,-1.7e-12_dp,&
      3.4e-12_dp,2*0, &
    1e-12_dp,1.5e-12_dp,-2e-13_dp,0,-9e-13_dp,9e-13_dp,1e-13_dp,2e-13_dp,-2e-13_dp,-6e-13_dp,-4.7e-12_dp,&
      4.9e-12_dp,-2.7e-12_dp,2.4e-12_dp,1e-12_dp,1.3e-12_dp,-1.23e-11_dp,8.4e-12_dp,-7.1e-12_dp,-7.1e-12_dp,3e-13_dp,&
      1.1e-12_dp,2*0, &
    -1e-13_dp,1.4e-12_dp,-6e-13_dp,4e-13_dp,-6e-13_dp,7e-13_dp,0,2e-13_dp,0,-5e-13_dp,-5.3e-12_dp,-3.8e-12_dp,&
      -1.4e-12_dp,1.6e-12_dp,0,1.6e-12_dp,1.5e-12_dp,1.1e-11_dp,3e-12_dp,-5.8e-12_dp,1.9e-12_dp,2e-13_dp,2*0, &
    -4e-13_dp,1e-13_dp,-2e-13_dp,3e-13_dp,0,4e-13_dp,0,0,1e-13_dp,-1e-13_dp,-8e-13_dp,-8.8e-12_dp,7e-13_dp,&
      5e-13_dp,-4e-13_dp,0,4.7e-12_dp,6.4e-12_dp,3.5e-12_dp,-1.2e-12_dp,1e-13_dp,-4e-13_dp,2*0, &
    -2e-13_dp,-8e-13_dp,1e-13_dp,1e-13_dp,2e-13_dp,0,0,-1e-13_dp,1e-13_dp,2e-13_dp,9e-13_dp,-3e-12_dp,8e-13_dp,&
      -1e-13_dp,-2e-13_dp,-9e-13_dp,1.1e-12_dp,-2.7e-12_dp,4e-13_dp,2.8e-12_dp,-6e-13_dp,-1.9e-12_dp,2*0, &
    0,-4e-13_dp,1e-13_dp,0,1e-13_dp,-1e-13_dp,0,0,0,2e-13_dp,5e-13_dp,1.7e-12_dp,1e-13_dp,-4e-13_dp,0,&
      -3e-13_dp,-4e-13_dp,-4.5e-12_dp,-5e-13_dp,2.4e-12_dp,-1e-13_dp,-8e-13_dp,2*0 /
  data terms(:, 2488:2494) / &
    0,0,0,-1e-13_dp,0,-1e-13_dp,0,0,0,0,0,1.4e-12_dp,-1e-13_dp,-2e-13_dp,0,1e-13_dp,-3e-13_dp,-1e-12_dp,&
      -2e-13_dp,2e-13_dp,1e-13_dp,5e-13_dp,2*0, &
    0,1e-13_dp,-1e-13_dp,1e-13_dp,-1e-13_dp,2e-13_dp,0,0,0,-1e-13_dp,-6e-13_dp,-1e-12_dp,-1e-13_dp,3e-13_dp,0,&
      2e-13_dp,-3e-13_dp,1.6e-12_dp,1e-13_dp,-7e-13_dp,1e-13_dp,-2e-13_dp,2*0, &
    0,1e-13_dp,0,1e-13_dp,-1e-13_dp,2e-13_dp,0,0,0,0,-1e-12_dp,-9e-13_dp,-2e-13_dp,4e-13_dp,0,1e-13_dp,&
      -1.5e-12_dp,1.3e-12_dp,-8e-13_dp,-5e-13_dp,-1e-13_dp,-1e-13_dp,2*0, &
    -1e-13_dp,0,-1e-13_dp,1e-13_dp,-1e-13_dp,1e-13_dp,0,0,0,0,-1.2e-12_dp,-1.2e-12_dp,-2e-13_dp,2e-13_dp,&
      -1e-13_dp,1e-13_dp,1e-12_dp,8e-13_dp,1e-12_dp,-1e-13_dp,4e-13_dp,-5e-13_dp,2*0, &
    -2e-13_dp,-1e-13_dp,0,0,1e-13_dp,0,0,0,0,0,1e-13_dp,-1.7e-12_dp,3e-13_dp,-2e-13_dp,-2e-13_dp,-1e-13_dp,&
      1.8e-12_dp,0,1.2e-12_dp,6e-13_dp,0,-2e-13_dp,2*0, &
    0,-2e-13_dp,1e-13_dp,0,1e-13_dp,-1e-13_dp,0,0,0,1e-13_dp,6e-13_dp,-3e-13_dp,3e-13_dp,-2e-13_dp,-1e-13_dp,&
      -3e-13_dp,2e-13_dp,-1.3e-12_dp,-1e-13_dp,9e-13_dp,-2e-13_dp,-3e-13_dp,2*0, &
    0,-1e-13_dp,0,0,0,-1e-13_dp,0,0,0,0,2e-13_dp,9e-13_dp,0,-1e-13_dp,0,-1e-13_dp,-4e-13_dp,-1.3e-12_dp,&
      -3e-13_dp,5e-13_dp,0,-1e-13_dp,2*0 /

  ! lambda > 1, 0.88 <= w^(1/8) < 1; largest error measured 1.6e-12.
  data degrees(:, 2495:2670) / &
    0, 0, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 13, 0, 14, 1, 0, 1, 1, 1, 2, 1, 3, 1, 4, &
    1, 5, 1, 6, 1, 7, 1, 8, 1, 9, 1, 10, 1, 11, 1, 12, 1, 13, 1, 14, 2, 0, 2, 1, 2, 2, 2, 3, 2, 4, 2, 5, 2, 6, 2, 7, 2, 8, 2, 9, &
    2, 10, 2, 11, 2, 12, 2, 13, 2, 14, 3, 0, 3, 1, 3, 2, 3, 3, 3, 4, 3, 5, 3, 6, 3, 7, 3, 8, 3, 9, 3, 10, 3, 11, 3, 12, 3, 13, &
    3, 14, 4, 0, 4, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 4, 13, 4, 14, 5, 0, 5, 1, 5, 2, 5, &
    3, 5, 4, 5, 5, 5, 6, 5, 7, 5, 8, 5, 9, 5, 10, 5, 11, 5, 12, 5, 13, 6, 0, 6, 1, 6, 2, 6, 3, 6, 4, 6, 5, 6, 6, 6, 7, 6, 8, 6, &
    9, 6, 10, 6, 11, 6, 12, 6, 13, 7, 0, 7, 1, 7, 2, 7, 3, 7, 4, 7, 5, 7, 6, 7, 7, 7, 8, 7, 9, 7, 10, 7, 11, 7, 12, 8, 0, 8, 1, &
    8, 2, 8, 3, 8, 4, 8, 5, 8, 6, 8, 7, 8, 8, 8, 9, 8, 10, 8, 11, 9, 0, 9, 1, 9, 2, 9, 3, 9, 4, 9, 5, 9, 6, 9, 7, 9, 8, 9, 9, 9, &
    10, 9, 11, 10, 0, 10, 1, 10, 2, 10, 3, 10, 4, 10, 5, 10, 6, 10, 7, 10, 8, 10, 9, 10, 10, 11, 0, 11, 1, 11, 2, 11, 3, 11, 4, &
    11, 5, 11, 6, 11, 7, 11, 8, 11, 9, 12, 0, 12, 1, 12, 2, 12, 3, 12, 4, 12, 5, 12, 6, 12, 7, 12, 8, 13, 0, 13, 1, 13, 2, 13, &
    3, 13, 4, 13, 5 /
  data terms(:, 2495:2534) / &
    1.0422407543968_dp,-1.3557604000099_dp,.9733567213875_dp,-.8185965285949_dp,.0437381168049_dp,.0510755608365_dp,&
      1.0016470120591_dp,-1.0017022270864_dp,.9201986650092_dp,-.00679629281_dp,.0809359901733_dp,-.2870008300684_dp,&
      -.1104937565821_dp,.0995695466201_dp,.0147048314326_dp,-.0308296317032_dp,1.1167917236052_dp,.1068423030874_dp,&
      .8365772922986_dp,-.0978979033655_dp,1.0029246639404_dp,-.4344748444987_dp,2*0, &
    .0434442182539_dp,-.2929825360269_dp,.0548391561455_dp,.0669240167814_dp,-.0490196772878_dp,.1350477374563_dp,&
      -.0020850830591_dp,.002103025475_dp,.0926088894531_dp,.0279376927065_dp,-.0990840517187_dp,-.1272035753433_dp,&
      .1462109085321_dp,-.1456301338894_dp,-.022368918731_dp,.0852888389978_dp,-.1744482079954_dp,.0255074319834_dp,&
      .2186104919511_dp,.0485845025959_dp,-.0043699574127_dp,.4847576802113_dp,2*0, &
    -.044992892465_dp,.1088375683811_dp,-.02020838516_dp,-.0109714533276_dp,.0065410607521_dp,-.0157292053483_dp,&
      .0005039826771_dp,-.0004538536146_dp,-.0180129688293_dp,-.0137323308793_dp,.0383617530022_dp,-.0441381722215_dp,&
      -.0432695350127_dp,.0517929861398_dp,.0076374360334_dp,-.0349562544272_dp,.0640822848239_dp,-.0220639265646_dp,&
      -.0645298189838_dp,-.0139732422545_dp,.0017716655941_dp,-.09121700338_dp,2*0, &
    .0033751515964_dp,-.0035693982554_dp,.0005335101536_dp,.0011345535681_dp,.0009560864318_dp,-.0015049550963_dp,&
      -1.43202219e-5_dp,-7.9905401e-6_dp,-4.4587098e-6_dp,.0007518599247_dp,-.0067546436648_dp,.020863786159_dp,&
      .0043989779381_dp,-.007229321389_dp,-.0007233282611_dp,.0011334367637_dp,-.0076107182715_dp,-.0250412181457_dp,&
      .0058502371459_dp,.0185684189387_dp,-.0003263020519_dp,-.0013230690248_dp,2*0, &
    6.00680781e-5_dp,-.0001189767878_dp,.0002326654532_dp,-.000371905048_dp,2.32620238e-5_dp,-.000179027147_dp,&
      -4.5878851e-6_dp,5.6697945e-6_dp,9.77137357e-5_dp,4.3635193e-5_dp,-.0004387075808_dp,.00011450529_dp,&
      7.04438005e-5_dp,7.02216007e-5_dp,-4.46010897e-5_dp,8.09141723e-5_dp,-.0004155338834_dp,.0054875352773_dp,&
      .0003087309502_dp,-.0034726092834_dp,-2.707728e-7_dp,-.0002857239965_dp,2*0, &
    1.08226955e-5_dp,-1.19217273e-5_dp,3.5065667e-6_dp,9.561902e-7_dp,-1.39392856e-5_dp,2.1297226e-6_dp,-5.823492e-7_dp,&
      9.799956e-7_dp,1.80558095e-5_dp,1.49455299e-5_dp,-3.33189269e-5_dp,4.72601698e-5_dp,2.59101491e-5_dp,&
      -3.54990945e-5_dp,-4.2228114e-6_dp,3.93743205e-5_dp,-3.74991217e-5_dp,-9.19623359e-5_dp,2.39936568e-5_dp,&
      9.38452969e-5_dp,6.5723545e-6_dp,-2.70741256e-5_dp,2*0, &
    1.5567051e-6_dp,-1.259168e-6_dp,3.4777835e-6_dp,-8.5671414e-6_dp,-1.9389299e-6_dp,-4.452367e-7_dp,-5.84249e-8_dp,&
      9.14109e-8_dp,2.704969e-6_dp,4.564806e-7_dp,-2.4746222e-6_dp,3.0848567e-6_dp,1.4832694e-6_dp,-7.333332e-7_dp,&
      -1.958047e-7_dp,3.7064015e-6_dp,-3.4312334e-6_dp,3.327425e-7_dp,3.523416e-6_dp,-5.4937833e-6_dp,-3.42128e-8_dp,&
      -6.860622e-7_dp,2*0, &
    2.032018e-7_dp,-1.039712e-7_dp,2.83442e-8_dp,2.282198e-7_dp,-4.024755e-7_dp,3.892601e-7_dp,-5.0774e-9_dp,&
      4.1642e-9_dp,3.470572e-7_dp,1.594795e-7_dp,-1.736772e-7_dp,-2.369818e-7_dp,3.793022e-7_dp,-4.967633e-7_dp,&
      -2.31355e-8_dp,9.007389e-7_dp,-3.096592e-7_dp,5.207729e-7_dp,3.521461e-7_dp,2.543116e-7_dp,-2.18265e-8_dp,&
      -6.08614e-8_dp,2*0, &
    2.51264e-8_dp,-6.1918e-9_dp,5.76713e-8_dp,-1.124109e-7_dp,-4.03636e-8_dp,3.1116e-8_dp,-3.859e-10_dp,-2.497e-10_dp,&
      4.39607e-8_dp,-7.5124e-9_dp,-1.10485e-8_dp,-1.100181e-7_dp,2.53115e-8_dp,4.6388e-8_dp,-1.736e-10_dp,6.69945e-8_dp,&
      -2.68297e-8_dp,8.2773e-9_dp,5.73395e-8_dp,-2.10919e-7_dp,-1.05944e-8_dp,-2.1062e-9_dp,2*0, &
    2.9979e-9_dp,-4.986e-10_dp,1.5644e-9_dp,1.24709e-8_dp,-6.1335e-9_dp,1.2292e-8_dp,-2.47e-11_dp,-7.71e-11_dp,&
      5.1662e-9_dp,2.1655e-9_dp,-5.705e-10_dp,-1.98935e-8_dp,7.6489e-9_dp,-2.2707e-9_dp,-4.072e-10_dp,1.17669e-8_dp,&
      -2.1628e-9_dp,-1.96762e-8_dp,6.6912e-9_dp,3.29083e-8_dp,-1.5218e-9_dp,-1.34263e-8_dp,2*0, &
    3.481e-10_dp,-1.45e-10_dp,1.2541e-9_dp,-1.6422e-9_dp,-4.053e-10_dp,9.119e-10_dp,-1.2e-12_dp,-9.5e-12_dp,&
      6.34e-10_dp,8.04e-11_dp,-1.01e-11_dp,-2.371e-9_dp,7.015e-10_dp,1.2936e-9_dp,-5.05e-11_dp,7.32e-11_dp,&
      -1.567e-10_dp,-5.6993e-9_dp,1.1442e-9_dp,1.8954e-9_dp,-1.262e-10_dp,-1.6366e-9_dp,2*0, &
    3.95e-11_dp,-4.05e-11_dp,5.31e-11_dp,1.274e-10_dp,-5.85e-11_dp,1.852e-10_dp,0,-8e-13_dp,7.29e-11_dp,9.82e-11_dp,&
      3.7e-12_dp,-1.773e-10_dp,1.625e-10_dp,-1.158e-10_dp,-1.61e-11_dp,2.13e-11_dp,-9.9e-12_dp,-9.697e-10_dp,&
      1.286e-10_dp,1.6658e-9_dp,-2.3e-12_dp,-1.306e-10_dp,2*0, &
    4.4e-12_dp,-8.1e-12_dp,2.07e-11_dp,-6.06e-11_dp,-2e-12_dp,-1.7e-12_dp,0,0,8.8e-12_dp,9e-12_dp,9e-13_dp,&
      -2.6e-12_dp,1.2e-11_dp,-3e-12_dp,-1.7e-12_dp,-2.02e-11_dp,-6e-13_dp,-1.12e-10_dp,1.76e-11_dp,1.135e-10_dp,&
      1.3e-12_dp,4.08e-11_dp,2*0, &
    5e-13_dp,-1.2e-12_dp,-1e-13_dp,-1.5e-12_dp,-8e-13_dp,2e-13_dp,0,0,9e-13_dp,2e-12_dp,2e-13_dp,1.3e-12_dp,&
      1.9e-12_dp,-6.5e-12_dp,-2e-13_dp,-9e-13_dp,0,-7.9e-12_dp,1.1e-12_dp,2.59e-11_dp,0,9.1e-12_dp,2*0, &
    1e-13_dp,-2e-13_dp,2e-13_dp,-1.2e-12_dp,-1e-13_dp,-3e-13_dp,0,0,1e-13_dp,1e-13_dp,0,2e-13_dp,0,-4e-13_dp,0,&
      -2e-13_dp,0,-1e-13_dp,0,-1.3e-12_dp,0,1e-12_dp,2*0, &
    -.0432180822821_dp,.0430747199287_dp,.0277135673303_dp,-.0286186785754_dp,-.0487942577995_dp,-.0387187732962_dp,&
      -.0024850303456_dp,.0025776550825_dp,.0862625662455_dp,.0082225804306_dp,-.0826926393039_dp,.2762257874144_dp,&
      .1119934688933_dp,-.1027857364267_dp,-.0141467284201_dp,.0337900513104_dp,-.1165674411451_dp,-.1077770602831_dp,&
      .1681653712555_dp,.0999327751218_dp,-.0043491215721_dp,.0639264403721_dp,2*0, &
    -.0501946389993_dp,.0491924543863_dp,-.0540712228_dp,.0574891549503_dp,.0489717956965_dp,-.1315810745165_dp,&
      .0031033335034_dp,-.0031318042952_dp,-.0912825966668_dp,-.029584783422_dp,.0967597394372_dp,.1164128287593_dp,&
      -.1411649200807_dp,.1431886055378_dp,.0220545300642_dp,-.0869230605496_dp,.1751123105212_dp,-.0358033159267_dp,&
      -.2161336698302_dp,-.0408293952053_dp,.0064468694693_dp,.0215244866851_dp,2*0, &
    .0371090687144_dp,-.0378132673535_dp,.0152240401134_dp,-.0129108124539_dp,-.0024266770058_dp,.0075400627746_dp,&
      -.0007177456068_dp,.0006336371656_dp,.0118735186008_dp,.0113641402831_dp,-.040604284068_dp,.051057205002_dp,&
      .0370506181306_dp,-.0431083143327_dp,-.0071858825269_dp,.0265740139633_dp,-.0633565166946_dp,.0078434937704_dp,&
      .057077484016_dp,.0170991852564_dp,-.0025468889973_dp,-.0292424012216_dp,2*0, &
    -.0007077287347_dp,.0009090797657_dp,.0006608678122_dp,-.0026243245212_dp,-.0016506386903_dp,.0020382566762_dp,&
      1.27348267e-5_dp,2.34567305e-5_dp,.0012695872105_dp,-.0001581063672_dp,.0079154257212_dp,-.0172931854808_dp,&
      -.0030096882414_dp,.0041026422306_dp,.0005012298576_dp,.00075352315_dp,.0069726148067_dp,.0237186496537_dp,&
      -.0038340332138_dp,-.0160710913657_dp,.0004396331748_dp,-.0003698436523_dp,2*0, &
    -.0001324734324_dp,.0001827036909_dp,-.0002047566522_dp,.0002398702421_dp,-.0001246509701_dp,.0003179139877_dp,&
      6.4763532e-6_dp,-7.8739263e-6_dp,-1.54520316e-5_dp,-9.1201733e-6_dp,.0003328440648_dp,-.00058247352_dp,&
      -1.73793934e-5_dp,5.42576e-6_dp,4.86365731e-5_dp,4.70594852e-5_dp,.0003844483172_dp,-.0032568733624_dp,&
      -.0002657526135_dp,.0019815695614_dp,7.2465193e-6_dp,.0002738737616_dp,2*0, &
    -1.82933825e-5_dp,2.17519373e-5_dp,-2.6447198e-6_dp,-1.7226827e-6_dp,1.04387089e-5_dp,8.6063468e-6_dp,&
      9.019399e-7_dp,-1.565133e-6_dp,-1.64776623e-5_dp,-1.76577922e-5_dp,3.44641785e-5_dp,-9.8469025e-5_dp,&
      -2.78467416e-5_dp,4.97701731e-5_dp,5.7133882e-6_dp,-3.67075668e-5_dp,4.51512069e-5_dp,-4.85402528e-5_dp,&
      -2.59105138e-5_dp,-1.0129094e-5_dp,-8.7254831e-6_dp,3.78673871e-5_dp,2*0, &
    -2.534496e-6_dp,2.3858489e-6_dp,-4.400208e-6_dp,1.10438066e-5_dp,2.1550559e-6_dp,1.696475e-6_dp,9.54689e-8_dp,&
      -1.566889e-7_dp,-3.3294024e-6_dp,-6.210068e-7_dp,2.9296199e-6_dp,-8.5204491e-6_dp,-1.731105e-6_dp,2.6054828e-6_dp,&
      2.942148e-7_dp,-4.6036999e-6_dp,4.7106181e-6_dp,-1.32887221e-5_dp,-4.3552749e-6_dp,1.31021924e-5_dp,-1.720322e-7_dp,&
      1.2934498e-6_dp,2*0, &
    -3.336719e-7_dp,2.033772e-7_dp,-3.66715e-8_dp,-9.38607e-8_dp,5.624086e-7_dp,-4.471954e-7_dp,8.6146e-9_dp,&
      -7.7946e-9_dp,-4.841936e-7_dp,-2.247721e-7_dp,2.182661e-7_dp,-4.28367e-8_dp,-4.857153e-7_dp,8.013112e-7_dp,&
      3.30338e-8_dp,-1.277077e-6_dp,4.598571e-7_dp,-2.3409387e-6_dp,-4.75523e-7_dp,9.69781e-7_dp,1.00544e-8_dp,&
      -4.45036e-8_dp,2*0, &
    -4.19856e-8_dp,1.20937e-8_dp,-7.81431e-8_dp,1.615362e-7_dp,6.22757e-8_dp,-4.03293e-8_dp,6.744e-10_dp,3.749e-10_dp,&
      -6.60773e-8_dp,1.32879e-8_dp,1.39357e-8_dp,1.447282e-7_dp,-3.3881e-8_dp,-5.03923e-8_dp,-1.119e-10_dp,&
      -1.157874e-7_dp,4.19081e-8_dp,-2.08021e-7_dp,-8.21184e-8_dp,4.33471e-7_dp,1.51501e-8_dp,-1.23425e-8_dp,2*0, &
    -5.0986e-9_dp,7.709e-10_dp,-2.3253e-9_dp,-1.7736e-8_dp,9.8794e-9_dp,-1.88447e-8_dp,4.44e-11_dp,1.33e-10_dp,&
      -8.1444e-9_dp,-2.6781e-9_dp,6.496e-10_dp,3.15173e-8_dp,-1.10277e-8_dp,2.1283e-9_dp,5.594e-10_dp,-1.98358e-8_dp,&
      3.4861e-9_dp,1.07593e-8_dp,-1.04e-8_dp,-2.42288e-8_dp,2.5608e-9_dp,2.05007e-8_dp,2*0, &
    -6.014e-10_dp,2.17e-10_dp,-1.9102e-9_dp,1.9846e-9_dp,7.004e-10_dp,-1.6269e-9_dp,2.1e-12_dp,1.69e-11_dp,&
      -1.0347e-9_dp,-7.45e-11_dp,-5.2e-12_dp,4.0773e-9_dp,-1.1316e-9_dp,-2.1469e-9_dp,7.82e-11_dp,-4.409e-10_dp,&
      2.56e-10_dp,7.6775e-9_dp,-1.8562e-9_dp,-1.9411e-9_dp,2.424e-10_dp,3.2268e-9_dp,2*0, &
    -6.91e-11_dp,6.62e-11_dp,-1.017e-10_dp,-2.18e-10_dp,9.68e-11_dp,-3.226e-10_dp,0,1.4e-12_dp,-1.225e-10_dp,&
      -1.548e-10_dp,-8e-12_dp,3.241e-10_dp,-2.675e-10_dp,1.244e-10_dp,2.67e-11_dp,-4.23e-11_dp,1.6e-11_dp,1.5435e-9_dp,&
      -2.263e-10_dp,-2.5428e-9_dp,6.5e-12_dp,3.077e-10_dp,2*0, &
    -7.8e-12_dp,1.4e-11_dp,-3.5e-11_dp,9.23e-11_dp,3.3e-12_dp,-6e-13_dp,0,1e-13_dp,-1.51e-11_dp,-1.6e-11_dp,&
      -1.7e-12_dp,6e-12_dp,-2.26e-11_dp,3.5e-12_dp,3.1e-12_dp,3.32e-11_dp,9e-13_dp,1.919e-10_dp,-3.18e-11_dp,&
      -2.248e-10_dp,-2.2e-12_dp,-6.15e-11_dp,2*0, &
    -9e-13_dp,2.2e-12_dp,-3e-13_dp,3.6e-12_dp,1.3e-12_dp,-3e-13_dp,0,0,-1.6e-12_dp,-3.6e-12_dp,-3e-13_dp,&
      -2.4e-12_dp,-3.5e-12_dp,1.06e-11_dp,5e-13_dp,2.1e-12_dp,1e-13_dp,1.42e-11_dp,-2.3e-12_dp,-4.7e-11_dp,-1e-13_dp,&
      -1.65e-11_dp,2*0, &
    -1e-13_dp,3e-13_dp,-3e-13_dp,2e-12_dp,1e-13_dp,6e-13_dp,0,0,-2e-13_dp,-1e-13_dp,0,-3e-13_dp,0,9e-13_dp,0,&
      4e-13_dp,0,1e-13_dp,-1e-13_dp,1.2e-12_dp,1e-13_dp,-2e-12_dp,2*0, &
    -2.3229343e-6_dp,.0015245024963_dp,-.0014225875542_dp,.0041730944775_dp,.0053251071381_dp,-.0134639014357_dp,&
      .0010125263731_dp,-.0010665738639_dp,-.0063467608486_dp,-.0016760462875_dp,.0012602712719_dp,.0127697857524_dp,&
      -.0013440071622_dp,.0032688198424_dp,-.0008265071808_dp,-.003466261571_dp,.0001772708872_dp,-.0010775239117_dp,&
      -.0037303155424_dp,-.0011650134085_dp,.0016648183347_dp,-.0041663015321_dp,2*0, &
    .0056952311227_dp,-.0047638139319_dp,-.0013311630643_dp,.0018292146881_dp,.0010084656884_dp,-.0057537798903_dp,&
      -.0011939026303_dp,.0012073065888_dp,-.002666151174_dp,.0011056320024_dp,.0021117616786_dp,.0134169273898_dp,&
      -.0057236784761_dp,.0034483361471_dp,.0004304471066_dp,.0002927249989_dp,-.0015443479941_dp,.0072909748572_dp,&
      -.0043165545575_dp,-.0068269020146_dp,-.0023837447388_dp,-.0054523627018_dp,2*0, &
    .0080855661566_dp,-.0087651556083_dp,.0048578857266_dp,-.0071323676839_dp,-.0041450584196_dp,.0078827324236_dp,&
      .0002248228187_dp,-.000175801303_dp,.0060588183036_dp,.002425773796_dp,.0026692675003_dp,-.0060311500866_dp,&
      .0059036525002_dp,-.0086449817073_dp,-.0004417262954_dp,.008258550226_dp,-.0005661862541_dp,.0136757852684_dp,&
      .0073308241218_dp,-.0028541637673_dp,.0008356699818_dp,-.0048947136252_dp,2*0, &
    -.0021003737963_dp,.0020317336387_dp,-.00086459326_dp,.0009442050877_dp,.0003400810091_dp,-5.9836615e-6_dp,&
      7.7305753e-6_dp,-2.64385534e-5_dp,-.0008481933526_dp,-.000433540053_dp,-.0007275908602_dp,-.0038866101097_dp,&
      -.001045601_dp,.0024840025361_dp,.0002018553996_dp,-.0012897572759_dp,.0006740508357_dp,.0024146205934_dp,&
      -.0015422074156_dp,-.0027682417779_dp,-9.93378764e-5_dp,.0014395938188_dp,2*0, &
    -3.57425759e-5_dp,5.38351951e-5_dp,-6.6004121e-5_dp,.0001744600372_dp,.0001257023802_dp,-.0001418892729_dp,&
      -1.7700009e-6_dp,1.8158626e-6_dp,-.0001182233382_dp,-5.11941285e-5_dp,1.9660376e-5_dp,.000276126145_dp,&
      -7.60686467e-5_dp,4.74084031e-5_dp,1.0811374e-6_dp,-.0001751799906_dp,2.96332731e-5_dp,-.0018669456033_dp,&
      -9.52795456e-5_dp,.0011805456807_dp,-1.1674613e-5_dp,6.85217737e-5_dp,2*0, &
    3.5846088e-6_dp,-6.0242376e-6_dp,-3.8015967e-6_dp,9.8323587e-6_dp,9.7577432e-6_dp,-1.7523136e-5_dp,-3.870581e-7_dp,&
      7.561396e-7_dp,-7.6427884e-6_dp,4.67856e-7_dp,-1.486097e-6_dp,5.85303697e-5_dp,-2.2204516e-6_dp,-8.1072003e-6_dp,&
      -1.3964914e-6_dp,-1.36514248e-5_dp,-5.8743171e-6_dp,6.298025e-6_dp,-3.1878117e-6_dp,7.243114e-7_dp,1.5185219e-6_dp,&
      -1.02901397e-5_dp,2*0, &
    9.451447e-7_dp,-1.2840512e-6_dp,6.161138e-7_dp,-1.5934895e-6_dp,4.067008e-7_dp,-2.2513388e-6_dp,-5.02476e-8_dp,&
      9.69103e-8_dp,1.14847e-7_dp,1.19802e-7_dp,-3.726299e-7_dp,8.627313e-6_dp,-4.77512e-8_dp,-2.3875651e-6_dp,&
      -1.199811e-7_dp,-1.93474e-8_dp,-1.3053354e-6_dp,9.1321966e-6_dp,3.241663e-7_dp,-4.0709259e-6_dp,3.385978e-7_dp,&
      -1.0973714e-6_dp,2*0, &
    1.564523e-7_dp,-1.386392e-7_dp,-1.9297e-9_dp,-2.380672e-7_dp,-1.335556e-7_dp,-6.34543e-8_dp,-5.1643e-9_dp,&
      6.1946e-9_dp,1.151936e-7_dp,6.793e-8_dp,-3.53723e-8_dp,7.19832e-7_dp,6.42026e-8_dp,-4.184613e-7_dp,-1.07256e-8_dp,&
      3.42813e-7_dp,-1.771122e-7_dp,2.4234644e-6_dp,8.53478e-8_dp,-1.5711389e-6_dp,3.7479e-8_dp,1.898217e-7_dp,2*0, &
    2.24364e-8_dp,-8.5669e-9_dp,1.73228e-8_dp,-6.16943e-8_dp,-2.51836e-8_dp,-2.48e-10_dp,-4.455e-10_dp,-1.147e-10_dp,&
      2.41946e-8_dp,-8.5098e-9_dp,-1.7217e-9_dp,-8.874e-9_dp,4.5756e-9_dp,-1.32913e-8_dp,7.478e-10_dp,6.37399e-8_dp,&
      -1.94683e-8_dp,3.700264e-7_dp,2.26891e-8_dp,-3.381008e-7_dp,-3.3458e-9_dp,4.02061e-8_dp,2*0, &
    2.9792e-9_dp,-2.026e-10_dp,5.272e-10_dp,4.8988e-9_dp,-4.9135e-9_dp,7.3815e-9_dp,-3.19e-11_dp,-8.37e-11_dp,&
      3.6787e-9_dp,-8.54e-11_dp,8.66e-11_dp,-1.41301e-8_dp,3.1991e-9_dp,2.365e-10_dp,-9.29e-11_dp,1.14812e-8_dp,&
      -1.8072e-9_dp,3.06439e-8_dp,4.1705e-9_dp,-3.25524e-8_dp,-1.3753e-9_dp,-6.7777e-9_dp,2*0 /
  data terms(:, 2535:2574) / &
    3.755e-10_dp,-5.84e-11_dp,7.494e-10_dp,9e-13_dp,-4.407e-10_dp,1.0586e-9_dp,-1.7e-12_dp,-1.2e-11_dp,5.355e-10_dp,&
      -9.14e-11_dp,3.9e-11_dp,-2.5271e-9_dp,5.17e-10_dp,1.1859e-9_dp,-2.86e-11_dp,8.166e-10_dp,-1.388e-10_dp,&
      -8.413e-10_dp,9.142e-10_dp,-1.9946e-9_dp,-1.939e-10_dp,-2.5643e-9_dp,2*0, &
    4.54e-11_dp,-3.26e-11_dp,7.46e-11_dp,1.558e-10_dp,-5.47e-11_dp,2.114e-10_dp,0,-1.1e-12_dp,7.05e-11_dp,&
      6.76e-11_dp,7.8e-12_dp,-2.448e-10_dp,1.409e-10_dp,5.12e-11_dp,-1.45e-11_dp,5e-11_dp,-8.3e-12_dp,-7.154e-10_dp,&
      1.448e-10_dp,9.399e-10_dp,-9.8e-12_dp,-3.655e-10_dp,2*0, &
    5.3e-12_dp,-8.6e-12_dp,2.09e-11_dp,-3.45e-11_dp,-1.8e-12_dp,7.6e-12_dp,0,-1e-13_dp,9.4e-12_dp,1.06e-11_dp,&
      1.4e-12_dp,-7.6e-12_dp,1.74e-11_dp,4.1e-12_dp,-2.3e-12_dp,-1.68e-11_dp,-3e-13_dp,-1.193e-10_dp,2.27e-11_dp,&
      1.774e-10_dp,1.4e-12_dp,1.66e-11_dp,2*0, &
    6e-13_dp,-1.5e-12_dp,1e-12_dp,-3.6e-12_dp,-6e-13_dp,2e-13_dp,0,0,1.1e-12_dp,2.4e-12_dp,2e-13_dp,1.7e-12_dp,&
      2.7e-12_dp,-5.3e-12_dp,-4e-13_dp,-2.3e-12_dp,0,-1.03e-11_dp,2.3e-12_dp,3.5e-11_dp,2e-13_dp,1.17e-11_dp,2*0, &
    1e-13_dp,-2e-13_dp,2e-13_dp,-1.3e-12_dp,-1e-13_dp,-4e-13_dp,0,0,1e-13_dp,2e-13_dp,0,3e-13_dp,1e-13_dp,&
      -8e-13_dp,0,-4e-13_dp,0,-1e-13_dp,2e-13_dp,1.3e-12_dp,0,1.9e-12_dp,2*0, &
    .0010039420206_dp,-.0013717882079_dp,.0003495415723_dp,-.0007071098747_dp,-.0002488739214_dp,.0010686281948_dp,&
      -.0001726735281_dp,.0001937773593_dp,-.000139752108_dp,.0002478847175_dp,.0006732591715_dp,-.002057292696_dp,&
      -.0001312736857_dp,-.0001019234995_dp,.0002582906836_dp,.000508247301_dp,-.0003297459698_dp,.002048542895_dp,&
      -.0009764088679_dp,-.000847585293_dp,-.0002127124477_dp,-.000330234928_dp,2*0, &
    .00116334354_dp,-.0015933016338_dp,.0005963579805_dp,-.001311309792_dp,-.0010304588684_dp,.0023845538425_dp,&
      .0001582019565_dp,-.0001607285021_dp,.0013338281334_dp,.0005805989254_dp,.0002556575446_dp,-.0025562282066_dp,&
      .0006114452361_dp,-.0010294546335_dp,-8.11788272e-5_dp,.0013775572703_dp,.0007171662333_dp,.0031028291494_dp,&
      .0016829728955_dp,-.0010040679416_dp,.000250499386_dp,-.0008518122175_dp,2*0, &
    -7.46229061e-5_dp,7.67559143e-5_dp,.0001875939609_dp,-.0003612361124_dp,-7.40923386e-5_dp,.0004910991602_dp,&
      7.728134e-7_dp,-1.97066371e-5_dp,.0001951865741_dp,-1.40171079e-5_dp,-.0002790016052_dp,-.0011117004244_dp,&
      .0003732510284_dp,-.0001733086436_dp,-1.3759397e-5_dp,.0002724581256_dp,-3.96627308e-5_dp,.0008898196432_dp,&
      .0002661039582_dp,-.000378231718_dp,-2.32892211e-5_dp,.0002583410873_dp,2*0, &
    -.0005508960143_dp,.0006108258508_dp,-.0003073214306_dp,.0005037947944_dp,.0003318104911_dp,-.0004757565267_dp,&
      -7.1281164e-6_dp,1.24481374e-5_dp,-.0003907363478_dp,-.000152021902_dp,-.0004220441863_dp,.0001962503612_dp,&
      -.0003089249219_dp,.0006216371458_dp,1.86147497e-5_dp,-.0005612393097_dp,-4.01774363e-5_dp,-.0009123789006_dp,&
      -.0004440890151_dp,.0001801194644_dp,-2.34583758e-5_dp,.0002724896338_dp,2*0, &
    7.67037801e-5_dp,-8.15690341e-5_dp,2.24768562e-5_dp,-1.43724824e-5_dp,-4.3946107e-6_dp,-2.32527688e-5_dp,&
      -4.124794e-7_dp,9.482937e-7_dp,1.54350751e-5_dp,8.8323167e-6_dp,5.78042722e-5_dp,.0001991567314_dp,9.7252842e-6_dp,&
      -8.7950593e-5_dp,-4.3240926e-6_dp,1.77626016e-5_dp,-4.8602437e-6_dp,-.0004115343547_dp,3.02626415e-5_dp,&
      .0003160551799_dp,4.0582881e-6_dp,-4.99584776e-5_dp,2*0, &
    6.3780959e-6_dp,-6.7493444e-6_dp,3.3352302e-6_dp,-8.9156925e-6_dp,-6.011362e-6_dp,5.1455639e-6_dp,4.89277e-8_dp,&
      -1.606582e-7_dp,5.9758087e-6_dp,2.4687595e-6_dp,2.8885404e-6_dp,3.4551519e-6_dp,3.6499905e-6_dp,-9.5934865e-6_dp,&
      -1.594737e-7_dp,1.04634046e-5_dp,-1.5344463e-6_dp,9.93162523e-5_dp,5.0654188e-6_dp,-5.97895602e-5_dp,&
      1.0528307e-6_dp,-1.9035537e-6_dp,2*0, &
    3.339574e-7_dp,-1.282641e-7_dp,4.118958e-7_dp,-1.3096685e-6_dp,-8.413948e-7_dp,1.1040577e-6_dp,1.4283e-8_dp,&
      -4.0299e-8_dp,7.136427e-7_dp,8.08427e-8_dp,1.208346e-7_dp,-2.9057975e-6_dp,3.451784e-7_dp,3.4632e-8_dp,&
      2.50211e-8_dp,1.3403183e-6_dp,4.8851e-9_dp,9.3839331e-6_dp,6.425742e-7_dp,-6.7019656e-6_dp,-8.72103e-8_dp,&
      7.017498e-7_dp,2*0, &
    -3.1086e-9_dp,2.85927e-8_dp,1.87265e-8_dp,5.56832e-8_dp,-6.59038e-8_dp,1.766527e-7_dp,2.0302e-9_dp,-3.8781e-9_dp,&
      5.34533e-8_dp,-1.7735e-9_dp,1.8703e-9_dp,-5.948045e-7_dp,5.8314e-8_dp,1.121038e-7_dp,1.1248e-9_dp,1.078288e-7_dp,&
      2.72606e-8_dp,3.40911e-8_dp,6.84868e-8_dp,-1.507421e-7_dp,-3.40048e-8_dp,-5.33567e-8_dp,2*0, &
    -4.5517e-9_dp,2.228e-9_dp,5.8465e-9_dp,1.61651e-8_dp,1.49e-10_dp,1.88978e-8_dp,2.143e-10_dp,-7.66e-11_dp,&
      1.1062e-9_dp,2.7972e-9_dp,-8.063e-10_dp,-5.35648e-8_dp,7.3863e-9_dp,2.46164e-8_dp,-6.345e-10_dp,-9.4662e-9_dp,&
      5.0979e-9_dp,-1.689949e-7_dp,7.578e-9_dp,9.74347e-8_dp,-3.3394e-9_dp,-3.91502e-8_dp,2*0, &
    -9.41e-10_dp,-2.943e-10_dp,6.873e-10_dp,1.6372e-9_dp,1.1201e-9_dp,3.066e-10_dp,1.8e-11_dp,3.53e-11_dp,&
      -4.792e-10_dp,1.0086e-9_dp,-1.87e-10_dp,8.705e-10_dp,9.032e-10_dp,8.203e-10_dp,-1.356e-10_dp,-3.7597e-9_dp,&
      6.081e-10_dp,-3.13688e-8_dp,2.505e-10_dp,3.06052e-8_dp,2.271e-10_dp,-3.334e-9_dp,2*0, &
    -1.483e-10_dp,-6.3e-11_dp,-1.23e-11_dp,-4.419e-10_dp,1.83e-10_dp,-3.608e-10_dp,1.2e-12_dp,6.5e-12_dp,&
      -1.323e-10_dp,1.681e-10_dp,-3.02e-11_dp,1.0037e-9_dp,-9.8e-12_dp,-3.34e-10_dp,-9.6e-12_dp,-6.619e-10_dp,&
      5.14e-11_dp,-2.5583e-9_dp,-1.441e-10_dp,3.8168e-9_dp,1.032e-10_dp,1.0704e-9_dp,2*0, &
    -2.07e-11_dp,2.7e-12_dp,-2.65e-11_dp,-1.051e-10_dp,2.11e-11_dp,-9.88e-11_dp,0,7e-13_dp,-2.4e-11_dp,-2.1e-12_dp,&
      -4.6e-12_dp,1.473e-10_dp,-3.31e-11_dp,-9.7e-11_dp,3.5e-12_dp,-5.79e-11_dp,2.6e-12_dp,8.15e-11_dp,-5.24e-11_dp,&
      1.657e-10_dp,1.01e-11_dp,3.025e-10_dp,2*0, &
    -2.7e-12_dp,3.2e-12_dp,-8e-12_dp,-3.9e-12_dp,7e-13_dp,-9.9e-12_dp,0,0,-3.9e-12_dp,-4e-12_dp,-7e-13_dp,&
      8.2e-12_dp,-8.6e-12_dp,-1.08e-11_dp,1.2e-12_dp,2.2e-12_dp,0,5.12e-11_dp,-1.13e-11_dp,-6.92e-11_dp,-5e-13_dp,&
      1.99e-11_dp,2*0, &
    -3e-13_dp,8e-13_dp,-1e-12_dp,1.6e-12_dp,1e-13_dp,-4e-13_dp,0,0,-5e-13_dp,-1.2e-12_dp,-1e-13_dp,-8e-13_dp,&
      -1.5e-12_dp,7e-13_dp,2e-13_dp,1.5e-12_dp,0,6.3e-12_dp,-1.7e-12_dp,-1.96e-11_dp,-2e-13_dp,-5e-12_dp,2*0, &
    0,1e-13_dp,-1e-13_dp,6e-13_dp,0,2e-13_dp,0,0,-1e-13_dp,-1e-13_dp,0,-2e-13_dp,-2e-13_dp,4e-13_dp,0,3e-13_dp,&
      0,2e-13_dp,-2e-13_dp,-2.4e-12_dp,0,-1.4e-12_dp,2*0, &
    -1.19331052e-5_dp,1.59873262e-5_dp,9.1070817e-6_dp,-1.34969843e-5_dp,-2.63243048e-5_dp,5.64670857e-5_dp,&
      -3.9056003e-6_dp,-1.1310792e-6_dp,2.79416303e-5_dp,5.2473535e-6_dp,-.0001614314344_dp,2.86601381e-5_dp,&
      -1.87930155e-5_dp,3.99556615e-5_dp,1.35836753e-5_dp,7.6038325e-6_dp,-8.68090658e-5_dp,-4.7717519e-6_dp,&
      -4.67661391e-5_dp,-3.17182125e-5_dp,-3.20626291e-5_dp,4.49887503e-5_dp,2*0, &
    -9.74607284e-5_dp,.0001299412907_dp,-2.65153585e-5_dp,5.11864234e-5_dp,5.17328087e-5_dp,-6.10202327e-5_dp,&
      2.06633949e-5_dp,-2.15014118e-5_dp,2.31578783e-5_dp,-3.16490088e-5_dp,-5.00790999e-5_dp,-.0001008534449_dp,&
      6.54740704e-5_dp,1.70669292e-5_dp,-3.51844474e-5_dp,-2.06210106e-5_dp,.0001834885054_dp,-5.0722815e-5_dp,&
      .0001793521755_dp,5.09891384e-5_dp,6.22562568e-5_dp,1.15927194e-5_dp,2*0, &
    -.000126171407_dp,.0001624794865_dp,-5.81020247e-5_dp,.0001197512241_dp,.0001030952995_dp,-.0001772375523_dp,&
      -1.16203132e-5_dp,1.58813617e-5_dp,-.0001090540385_dp,-4.36232776e-5_dp,-.0001385302317_dp,.0001866030674_dp,&
      -4.70548265e-5_dp,.0001267044762_dp,2.1726061e-6_dp,-.0001403794086_dp,-.0001093578003_dp,-.0003129882165_dp,&
      -.0001312456197_dp,9.63414607e-5_dp,-3.67587528e-5_dp,9.80331419e-5_dp,2*0, &
    -2.38718893e-5_dp,2.76358634e-5_dp,-2.54386494e-5_dp,4.86569862e-5_dp,2.85568055e-5_dp,-6.04173207e-5_dp,&
      4.385613e-7_dp,-7.017396e-7_dp,-3.19564953e-5_dp,-9.8169554e-6_dp,-2.02790149e-5_dp,.0001254528994_dp,&
      -3.67884178e-5_dp,3.0642365e-5_dp,1.7662912e-6_dp,-4.53731048e-5_dp,-3.497235e-6_dp,-.0001952995115_dp,&
      -3.76398394e-5_dp,9.34001379e-5_dp,7.1696539e-6_dp,-1.47460242e-5_dp,2*0, &
    2.88745342e-5_dp,-3.27144387e-5_dp,1.36830921e-5_dp,-2.43741469e-5_dp,-1.74221473e-5_dp,2.1595545e-5_dp,&
      3.128063e-7_dp,-6.497473e-7_dp,1.79496288e-5_dp,6.8638949e-6_dp,2.56552025e-5_dp,2.5409064e-6_dp,1.08458675e-5_dp,&
      -3.29821893e-5_dp,-6.321962e-7_dp,2.63528595e-5_dp,5.5759896e-6_dp,2.90430317e-5_dp,1.92668534e-5_dp,&
      3.7209848e-6_dp,1.3270456e-6_dp,-7.8126017e-6_dp,2*0, &
    -1.2004046e-6_dp,1.481652e-6_dp,1.116827e-7_dp,-1.2335389e-6_dp,-1.0100438e-6_dp,2.5186573e-6_dp,2.92593e-8_dp,&
      -3.32241e-8_dp,8.028763e-7_dp,1.30276e-8_dp,-1.2706483e-6_dp,-1.05960332e-5_dp,8.152835e-7_dp,1.9860155e-6_dp,&
      4.87291e-8_dp,1.5764726e-6_dp,1.26245e-7_dp,3.58068084e-5_dp,6.87684e-7_dp,-2.4104578e-5_dp,-3.442983e-7_dp,&
      1.5955663e-6_dp,2*0, &
    -3.02951e-7_dp,2.921421e-7_dp,-7.94701e-8_dp,3.403898e-7_dp,1.518526e-7_dp,3.75878e-8_dp,-5.64e-11_dp,8.7377e-9_dp,&
      -1.429513e-7_dp,-3.14993e-8_dp,-2.180486e-7_dp,-8.348833e-7_dp,1.0802e-9_dp,5.389674e-7_dp,-5.2625e-9_dp,&
      -3.144453e-7_dp,2.93429e-8_dp,-3.4022709e-6_dp,-5.7712e-8_dp,1.7567039e-6_dp,-7.63301e-8_dp,-1.841948e-7_dp,2*0, &
    -3.24429e-8_dp,1.65427e-8_dp,-7.9972e-9_dp,6.76915e-8_dp,4.30391e-8_dp,-4.53641e-8_dp,-3.922e-10_dp,1.7211e-9_dp,&
      -3.29126e-8_dp,1.6171e-9_dp,-1.91581e-8_dp,1.19626e-7_dp,-9.5088e-9_dp,2.1751e-8_dp,-1.0823e-9_dp,-8.11557e-8_dp,&
      -5.211e-10_dp,-8.003406e-7_dp,-2.52755e-8_dp,5.626806e-7_dp,4.2113e-9_dp,-6.44399e-8_dp,2*0, &
    -2.3767e-9_dp,8.498e-10_dp,-2.3166e-9_dp,-1.6688e-9_dp,4.6497e-9_dp,-1.1088e-8_dp,-6.77e-11_dp,1.16e-10_dp,&
      -4.2006e-9_dp,6.667e-10_dp,-1.2709e-9_dp,3.47881e-8_dp,-3.1768e-9_dp,-6.3252e-9_dp,9.54e-11_dp,-9.3118e-9_dp,&
      -9.112e-10_dp,-4.10988e-8_dp,-5.9816e-9_dp,4.77019e-8_dp,2.5793e-9_dp,1.11005e-8_dp,2*0, &
    -6.57e-11_dp,3.282e-10_dp,-5.493e-10_dp,-1.6627e-9_dp,2.231e-10_dp,-1.7543e-9_dp,-7.5e-12_dp,-6.6e-12_dp,&
      -3.926e-10_dp,-3.929e-10_dp,-5.73e-11_dp,3.1038e-9_dp,-8.471e-10_dp,-1.3395e-9_dp,9.12e-11_dp,-1.156e-10_dp,&
      -1.709e-10_dp,8.4313e-9_dp,-1.0198e-9_dp,-3.5354e-9_dp,2.447e-10_dp,4.4793e-9_dp,2*0, &
    1.8e-11_dp,8.13e-11_dp,-1.203e-10_dp,1e-12_dp,-3.38e-11_dp,-6.31e-11_dp,-6e-13_dp,-2.6e-12_dp,-2.35e-11_dp,&
      -1.108e-10_dp,3e-13_dp,-1.184e-10_dp,-1.254e-10_dp,-7.59e-11_dp,1.69e-11_dp,2.146e-10_dp,-1.78e-11_dp,&
      1.8938e-9_dp,-1.228e-10_dp,-1.984e-9_dp,-2.11e-11_dp,1.692e-10_dp,2*0, &
    4.9e-12_dp,9.6e-12_dp,-6e-12_dp,4.6e-11_dp,-5.9e-12_dp,2.44e-11_dp,0,-3e-13_dp,1.2e-12_dp,-1.63e-11_dp,6e-13_dp,&
      -6.41e-11_dp,-1.12e-11_dp,3.67e-11_dp,1.4e-12_dp,4.15e-11_dp,-8e-13_dp,1.279e-10_dp,-2.9e-12_dp,-3.501e-10_dp,&
      -6.6e-12_dp,-1.321e-10_dp,2*0, &
    8e-13_dp,0,1e-12_dp,1.07e-11_dp,-3e-13_dp,6.4e-12_dp,0,0,8e-13_dp,-3e-13_dp,2e-13_dp,-6.8e-12_dp,1.2e-12_dp,&
      9.1e-12_dp,-2e-13_dp,3.9e-12_dp,1e-13_dp,-1.16e-11_dp,2.5e-12_dp,-1.65e-11_dp,-1e-13_dp,-2.69e-11_dp,2*0, &
    1e-13_dp,-2e-13_dp,5e-13_dp,4e-13_dp,1e-13_dp,5e-13_dp,0,0,2e-13_dp,3e-13_dp,0,1e-13_dp,6e-13_dp,1.1e-12_dp,&
      -1e-13_dp,-3e-13_dp,0,-3.3e-12_dp,8e-13_dp,5.4e-12_dp,1e-13_dp,-3e-13_dp,2*0, &
    0,-1e-13_dp,1e-13_dp,-1e-13_dp,0,0,0,0,0,1e-13_dp,0,1e-13_dp,1e-13_dp,-1e-13_dp,0,-1e-13_dp,0,-2e-13_dp,&
      1e-13_dp,1.7e-12_dp,0,7e-13_dp,2*0, &
    -1.26113251e-5_dp,1.74118328e-5_dp,-6.2918351e-6_dp,1.28137256e-5_dp,6.2572458e-6_dp,-1.80409633e-5_dp,&
      2.0784617e-6_dp,-1.5101857e-6_dp,-2.7577212e-6_dp,-3.4377921e-6_dp,-1.78619327e-5_dp,3.48380486e-5_dp,&
      -6.0053384e-6_dp,1.01334403e-5_dp,-3.2182231e-6_dp,-1.02631439e-5_dp,1.22403328e-5_dp,-3.2240425e-5_dp,&
      8.7494361e-6_dp,9.1641784e-6_dp,3.6920711e-6_dp,7.06584e-7_dp,2*0, &
    -1.24677504e-5_dp,1.95064829e-5_dp,-7.3487029e-6_dp,1.90049993e-5_dp,1.90437494e-5_dp,-3.7943866e-5_dp,&
      -2.9932421e-6_dp,3.5992618e-6_dp,-1.69659621e-5_dp,-7.9006537e-6_dp,6.9659683e-6_dp,2.9287859e-5_dp,1.5454484e-6_dp,&
      6.0689275e-6_dp,-5.703026e-7_dp,-1.60034278e-5_dp,-1.4117354e-5_dp,-4.82768998e-5_dp,-1.75222404e-5_dp,&
      2.5712423e-5_dp,-4.4799452e-6_dp,9.771997e-6_dp,2*0, &
    -2.1239021e-6_dp,3.3586324e-6_dp,-3.4883822e-6_dp,7.5271112e-6_dp,3.2703743e-6_dp,-1.02105133e-5_dp,-4.598815e-7_dp,&
      1.570609e-7_dp,-6.9361295e-6_dp,-4.454681e-7_dp,-9.6922776e-6_dp,3.91134121e-5_dp,-1.08259549e-5_dp,8.0617336e-6_dp,&
      1.8755548e-6_dp,-1.01044135e-5_dp,-1.38277327e-5_dp,-3.6770858e-5_dp,-1.6333196e-5_dp,1.20721376e-5_dp,&
      -1.4614028e-6_dp,-7.745869e-7_dp,2*0, &
    7.0867835e-6_dp,-8.89982e-6_dp,2.4818237e-6_dp,-5.8631569e-6_dp,-5.3103321e-6_dp,7.5706304e-6_dp,5.420009e-7_dp,&
      -8.351461e-7_dp,5.0287797e-6_dp,1.4543702e-6_dp,7.7645012e-6_dp,-1.8316871e-6_dp,1.0906703e-6_dp,-8.6974564e-6_dp,&
      -3.06532e-8_dp,8.3497964e-6_dp,6.8996299e-6_dp,1.08238554e-5_dp,6.6980251e-6_dp,-8.186249e-7_dp,2.4966315e-6_dp,&
      -4.8680673e-6_dp,2*0, &
    2.8345409e-6_dp,-3.5338746e-6_dp,1.9672512e-6_dp,-3.8794314e-6_dp,-2.676434e-6_dp,4.8262675e-6_dp,1.5157e-9_dp,&
      6.28366e-8_dp,2.7154031e-6_dp,9.617485e-7_dp,3.0352218e-6_dp,-9.5676097e-6_dp,2.3866541e-6_dp,-2.5616483e-6_dp,&
      -1.60034e-7_dp,3.4924102e-6_dp,1.0909301e-6_dp,1.88126866e-5_dp,2.9923169e-6_dp,-9.0203074e-6_dp,-5.505365e-7_dp,&
      1.1250724e-6_dp,2*0 /
  data terms(:, 2575:2614) / &
    -1.1085141e-6_dp,1.2095333e-6_dp,-3.975798e-7_dp,8.674925e-7_dp,6.083219e-7_dp,-5.934748e-7_dp,-1.0505e-8_dp,&
      2.72866e-8_dp,-5.57914e-7_dp,-1.814525e-7_dp,-1.0652152e-6_dp,-8.275723e-7_dp,-1.841039e-7_dp,1.3265071e-6_dp,&
      6.4698e-9_dp,-8.852309e-7_dp,-2.957743e-7_dp,3.748977e-7_dp,-4.919529e-7_dp,-1.1850951e-6_dp,-1.155222e-7_dp,&
      -1.440618e-7_dp,2*0, &
    -3.74795e-8_dp,3.09464e-8_dp,-3.39479e-8_dp,1.183981e-7_dp,8.60179e-8_dp,-1.526874e-7_dp,-1.3301e-9_dp,&
      7.493e-10_dp,-7.61142e-8_dp,-4.696e-9_dp,-2.50741e-8_dp,5.235283e-7_dp,-4.9952e-8_dp,-1.45991e-8_dp,1.2707e-9_dp,&
      -1.356464e-7_dp,-2.23747e-8_dp,-2.1430563e-6_dp,-8.10386e-8_dp,1.3511997e-6_dp,2.42983e-8_dp,-6.79723e-8_dp,2*0, &
    6.7452e-9_dp,-2.8739e-9_dp,-1.7776e-9_dp,-1.40284e-8_dp,3.43e-10_dp,-1.72662e-8_dp,-4.99e-11_dp,-4.372e-10_dp,&
      -1.9629e-9_dp,-2.4037e-9_dp,5.5802e-9_dp,6.1371e-8_dp,-8.1542e-9_dp,-2.01551e-8_dp,9.467e-10_dp,6.215e-10_dp,&
      -1.1684e-9_dp,6.25949e-8_dp,-9.0464e-9_dp,-2.3174e-9_dp,5.8353e-9_dp,3.30012e-8_dp,2*0, &
    1.4258e-9_dp,-9.55e-11_dp,-6.585e-10_dp,-3.0064e-9_dp,-1.4467e-9_dp,5.541e-10_dp,9e-12_dp,-6.81e-11_dp,&
      7.659e-10_dp,-9.918e-10_dp,9.584e-10_dp,-5.0568e-9_dp,-7.182e-10_dp,-1.6657e-9_dp,1.438e-10_dp,3.5408e-9_dp,&
      1.626e-10_dp,4.3842e-8_dp,-2.646e-10_dp,-2.85987e-8_dp,-1.723e-10_dp,5.4714e-9_dp,2*0, &
    1.702e-10_dp,-7.1e-11_dp,3.27e-11_dp,2.834e-10_dp,-2.199e-10_dp,6.271e-10_dp,2.1e-12_dp,-2.7e-12_dp,1.781e-10_dp,&
      -1.022e-10_dp,1.054e-10_dp,-1.8278e-9_dp,4.55e-11_dp,3.494e-10_dp,-5e-12_dp,6.176e-10_dp,5.91e-11_dp,3.0135e-9_dp,&
      2.435e-10_dp,-4.41e-9_dp,-1.596e-10_dp,-1.2776e-9_dp,2*0, &
    1.45e-11_dp,-3.64e-11_dp,3.76e-11_dp,1.363e-10_dp,-9.7e-12_dp,1.152e-10_dp,2e-13_dp,6e-13_dp,2.65e-11_dp,&
      2.3e-11_dp,1.04e-11_dp,-1.346e-10_dp,4.66e-11_dp,9.95e-11_dp,-6.8e-12_dp,3.17e-11_dp,8.9e-12_dp,-4.315e-10_dp,&
      7.29e-11_dp,-5.11e-11_dp,-1.16e-11_dp,-3.952e-10_dp,2*0, &
    7e-13_dp,-7.7e-12_dp,8.6e-12_dp,1.4e-12_dp,1.3e-12_dp,5.3e-12_dp,0,1e-13_dp,2.9e-12_dp,8.9e-12_dp,1e-12_dp,&
      1.42e-11_dp,1.06e-11_dp,7.7e-12_dp,-1.6e-12_dp,-1.15e-11_dp,7e-13_dp,-9.39e-11_dp,1.22e-11_dp,1.151e-10_dp,&
      2.2e-12_dp,-2.1e-12_dp,2*0, &
    -1e-13_dp,-8e-13_dp,8e-13_dp,-4.1e-12_dp,2e-13_dp,-1.9e-12_dp,0,0,2e-13_dp,1.2e-12_dp,1e-13_dp,3.9e-12_dp,&
      1.3e-12_dp,-2.5e-12_dp,-2e-13_dp,-3e-12_dp,0,-2.7e-12_dp,1e-12_dp,2.74e-11_dp,4e-13_dp,1.33e-11_dp,2*0, &
    0,0,0,-7e-13_dp,0,-4e-13_dp,0,0,0,1e-13_dp,0,2e-13_dp,0,-8e-13_dp,0,-3e-13_dp,0,1.3e-12_dp,-1e-13_dp,&
      2e-12_dp,0,2e-12_dp,2*0, &
    1.371479e-7_dp,-2.666647e-7_dp,-1.201304e-7_dp,3.32049e-8_dp,2.88002e-8_dp,-1.126373e-7_dp,9.5101e-9_dp,&
      -9.504e-10_dp,4.7118e-8_dp,3.87554e-8_dp,2.1095484e-6_dp,-4.286729e-7_dp,2.372797e-7_dp,-6.451772e-7_dp,&
      -2.721783e-7_dp,1.296223e-7_dp,2.9120373e-6_dp,2.981386e-7_dp,2.1521496e-6_dp,3.750877e-7_dp,7.855731e-7_dp,&
      -7.837738e-7_dp,2*0, &
    1.6832765e-6_dp,-2.0688105e-6_dp,6.64812e-7_dp,-1.0785189e-6_dp,-6.688791e-7_dp,1.1081854e-6_dp,-2.64038e-7_dp,&
      1.438996e-7_dp,-3.295498e-7_dp,3.274494e-7_dp,4.62678e-7_dp,1.6866301e-6_dp,-6.347897e-7_dp,-5.561317e-7_dp,&
      8.584505e-7_dp,4.464911e-7_dp,-6.4473883e-6_dp,5.792541e-7_dp,-5.2601832e-6_dp,-4.481972e-7_dp,-1.5222267e-6_dp,&
      7.489055e-7_dp,2*0, &
    1.1861801e-6_dp,-1.6931846e-6_dp,4.347864e-7_dp,-1.3378031e-6_dp,-1.5746315e-6_dp,2.65392e-6_dp,2.423544e-7_dp,&
      -3.259518e-7_dp,1.3311031e-6_dp,5.021312e-7_dp,1.775577e-7_dp,-1.1218967e-6_dp,-3.111589e-7_dp,-9.929863e-7_dp,&
      -4.58915e-8_dp,1.5752535e-6_dp,2.7049613e-6_dp,3.9869885e-6_dp,2.5165302e-6_dp,-1.8368634e-6_dp,1.0166495e-6_dp,&
      -1.4803327e-6_dp,2*0, &
    6.777424e-7_dp,-1.0206459e-6_dp,4.88805e-7_dp,-1.062633e-6_dp,-6.5367e-7_dp,1.3736214e-6_dp,1.45955e-8_dp,&
      4.58027e-8_dp,7.817208e-7_dp,1.680743e-7_dp,1.367059e-6_dp,-3.8393728e-6_dp,8.998536e-7_dp,-9.911772e-7_dp,&
      -1.167383e-7_dp,1.1799642e-6_dp,1.0701543e-6_dp,4.9584418e-6_dp,1.2237131e-6_dp,-1.8313406e-6_dp,-1.136419e-7_dp,&
      3.728976e-7_dp,2*0, &
    -2.106176e-7_dp,1.702861e-7_dp,2.0561e-9_dp,1.264472e-7_dp,1.333061e-7_dp,-7.03078e-8_dp,-2.01109e-8_dp,&
      3.16466e-8_dp,-8.7032e-8_dp,3.46371e-8_dp,-1.901555e-7_dp,-5.797702e-7_dp,1.009506e-7_dp,3.879584e-7_dp,&
      -7.5207e-9_dp,-3.385284e-7_dp,-3.014783e-7_dp,3.687591e-7_dp,-1.622932e-7_dp,-4.274079e-7_dp,-1.576632e-7_dp,&
      2.10477e-8_dp,2*0, &
    -1.844043e-7_dp,2.409525e-7_dp,-1.023461e-7_dp,2.152771e-7_dp,1.554878e-7_dp,-2.719032e-7_dp,-8.502e-10_dp,&
      -3.6876e-9_dp,-1.522883e-7_dp,-4.79945e-8_dp,-2.106791e-7_dp,6.097995e-7_dp,-1.137249e-7_dp,1.280056e-7_dp,&
      9.7481e-9_dp,-1.81095e-7_dp,-8.60771e-8_dp,-1.2661379e-6_dp,-1.545679e-7_dp,6.142465e-7_dp,3.37734e-8_dp,&
      -7.52235e-8_dp,2*0, &
    3.00046e-8_dp,-2.42368e-8_dp,3.4726e-9_dp,-2.2892e-8_dp,-1.24005e-8_dp,-1.8585e-9_dp,2.804e-10_dp,-1.0282e-9_dp,&
      8.1447e-9_dp,-1.6656e-9_dp,2.88726e-8_dp,6.20553e-8_dp,-5.5824e-9_dp,-3.9652e-8_dp,1.033e-9_dp,1.95326e-8_dp,&
      9.8316e-9_dp,-8.22257e-8_dp,-1.9623e-9_dp,8.97146e-8_dp,9.0006e-9_dp,3.96743e-8_dp,2*0, &
    3.5588e-9_dp,-3.0429e-9_dp,1.0263e-9_dp,-6.4597e-9_dp,-4.0664e-9_dp,6.4527e-9_dp,4.69e-11_dp,1.9e-12_dp,&
      3.2958e-9_dp,-5.879e-10_dp,3.1675e-9_dp,-2.50688e-8_dp,1.057e-9_dp,-5.429e-10_dp,-7.79e-11_dp,6.414e-9_dp,&
      1.7195e-9_dp,1.001599e-7_dp,2.9564e-9_dp,-5.97428e-8_dp,-1.3008e-9_dp,3.8904e-9_dp,2*0, &
    7.09e-11_dp,-4.537e-10_dp,2.663e-10_dp,8.233e-10_dp,-2.203e-10_dp,1.3801e-9_dp,2.7e-12_dp,2.03e-11_dp,&
      3.565e-10_dp,1.946e-10_dp,9.4e-11_dp,-3.2349e-9_dp,4.879e-10_dp,6.269e-10_dp,-7.05e-11_dp,5.602e-10_dp,&
      1.218e-10_dp,-3.175e-10_dp,8.169e-10_dp,-3.1329e-9_dp,-3.617e-10_dp,-3.2377e-9_dp,2*0, &
    -3.3e-11_dp,-6.92e-11_dp,7.98e-11_dp,1.749e-10_dp,3.75e-11_dp,6.54e-11_dp,-2e-13_dp,2.5e-12_dp,1.04e-11_dp,&
      9.89e-11_dp,-1.58e-11_dp,2.832e-10_dp,9.62e-11_dp,1.019e-10_dp,-1.41e-11_dp,-1.161e-10_dp,-7.1e-12_dp,&
      -1.9922e-9_dp,1.093e-10_dp,9.967e-10_dp,1.08e-11_dp,-4.099e-10_dp,2*0, &
    -6.7e-12_dp,-2e-13_dp,6.4e-12_dp,-3.1e-11_dp,7.4e-12_dp,-3.28e-11_dp,-1e-13_dp,0,-4.1e-12_dp,1.12e-11_dp,&
      -3.8e-12_dp,9.12e-11_dp,8.1e-12_dp,-1.49e-11_dp,-5e-13_dp,-3.88e-11_dp,-3.4e-12_dp,-1.117e-10_dp,-5e-13_dp,&
      2.89e-10_dp,8.9e-12_dp,1.205e-10_dp,2*0, &
    -8e-13_dp,2.3e-12_dp,-1.7e-12_dp,-1e-11_dp,0,-6.9e-12_dp,0,0,-1.1e-12_dp,-1e-12_dp,-6e-13_dp,3.8e-12_dp,&
      -1.5e-12_dp,-8.1e-12_dp,4e-13_dp,-3.3e-12_dp,-5e-13_dp,2.83e-11_dp,-3.7e-12_dp,2.42e-11_dp,1e-13_dp,3.03e-11_dp,&
      2*0, &
    -1e-13_dp,5e-13_dp,-5e-13_dp,-3e-13_dp,-1e-13_dp,-3e-13_dp,0,0,-2e-13_dp,-5e-13_dp,-1e-13_dp,-1.3e-12_dp,&
      -7e-13_dp,-1e-12_dp,1e-13_dp,6e-13_dp,0,4.2e-12_dp,-9e-13_dp,-5.9e-12_dp,-2e-13_dp,-8e-13_dp,2*0, &
    0,1e-13_dp,-1e-13_dp,3e-13_dp,0,1e-13_dp,0,0,0,-1e-13_dp,0,-2e-13_dp,-1e-13_dp,1e-13_dp,0,2e-13_dp,0,&
      -2e-13_dp,-1e-13_dp,-2.1e-12_dp,0,-1.1e-12_dp,2*0, &
    1.163532e-7_dp,-1.67753e-7_dp,6.02394e-8_dp,-1.280432e-7_dp,-5.76778e-8_dp,1.77984e-7_dp,-1.69061e-8_dp,&
      1.02484e-8_dp,5.3659e-8_dp,2.68927e-8_dp,3.197077e-7_dp,-5.261164e-7_dp,1.30344e-7_dp,-1.558988e-7_dp,&
      1.60042e-8_dp,1.27818e-7_dp,-8.66761e-8_dp,4.639855e-7_dp,-2.54722e-8_dp,-9.65054e-8_dp,-4.71435e-8_dp,&
      1.54363e-8_dp,2*0, &
    1.163078e-7_dp,-2.082056e-7_dp,8.15361e-8_dp,-2.056066e-7_dp,-2.399822e-7_dp,4.345814e-7_dp,4.22072e-8_dp,&
      -4.09953e-8_dp,1.658087e-7_dp,8.37663e-8_dp,-4.535224e-7_dp,-6.81335e-8_dp,-1.44315e-7_dp,5.91901e-8_dp,&
      3.11422e-8_dp,1.27092e-7_dp,6.9082e-9_dp,5.262297e-7_dp,7.89978e-8_dp,-4.035901e-7_dp,4.84322e-8_dp,-8.38329e-8_dp,&
      2*0, &
    -3.9051e-9_dp,-5.72315e-8_dp,2.22117e-8_dp,-8.2317e-8_dp,-4.56048e-8_dp,1.387199e-7_dp,8.8768e-9_dp,8.2676e-9_dp,&
      1.189138e-7_dp,5.4476e-9_dp,2.733075e-7_dp,-7.743844e-7_dp,1.891392e-7_dp,-1.535882e-7_dp,-7.21368e-8_dp,&
      1.563268e-7_dp,6.292976e-7_dp,6.497894e-7_dp,5.275828e-7_dp,-1.581617e-7_dp,7.0415e-8_dp,-2.55616e-8_dp,2*0, &
    -3.98114e-8_dp,2.88597e-8_dp,9.6798e-9_dp,2.72576e-8_dp,6.20361e-8_dp,-7.21379e-8_dp,-1.21637e-8_dp,1.70511e-8_dp,&
      -4.16912e-8_dp,3.7408e-9_dp,3.47108e-8_dp,-1.068288e-7_dp,5.32426e-8_dp,6.82087e-8_dp,4.4816e-9_dp,-1.035544e-7_dp,&
      -2.071896e-7_dp,-7.60655e-8_dp,-1.613892e-7_dp,2.32613e-8_dp,-9.13438e-8_dp,8.09754e-8_dp,2*0, &
    -5.34997e-8_dp,7.94299e-8_dp,-3.07905e-8_dp,7.28925e-8_dp,4.7238e-8_dp,-9.39036e-8_dp,-6.721e-10_dp,-4.2734e-9_dp,&
      -5.09595e-8_dp,-1.03297e-8_dp,-9.70327e-8_dp,2.81502e-7_dp,-5.062e-8_dp,5.48646e-8_dp,7.6811e-9_dp,-7.00444e-8_dp,&
      -6.61352e-8_dp,-4.058477e-7_dp,-6.60999e-8_dp,1.635317e-7_dp,1.62973e-8_dp,-4.96864e-8_dp,2*0, &
    -1.5242e-9_dp,1.57646e-8_dp,-8.613e-9_dp,4.0272e-9_dp,2.5586e-9_dp,-1.66193e-8_dp,6.256e-10_dp,-9.777e-10_dp,&
      -6.2579e-9_dp,-8.3582e-9_dp,-6.448e-9_dp,5.67289e-8_dp,-1.28587e-8_dp,-1.00509e-8_dp,8.909e-10_dp,9.1188e-9_dp,&
      9.7058e-9_dp,-5.4023e-8_dp,-3.9565e-9_dp,3.63769e-8_dp,9.3483e-9_dp,2.1662e-8_dp,2*0, &
    8.6028e-9_dp,-1.14133e-8_dp,3.6281e-9_dp,-9.0119e-9_dp,-6.5154e-9_dp,1.15588e-8_dp,4.49e-11_dp,1.933e-10_dp,&
      6.246e-9_dp,1.0503e-9_dp,1.02275e-8_dp,-3.49009e-8_dp,4.1028e-9_dp,-3.679e-9_dp,-4.542e-10_dp,6.9166e-9_dp,&
      4.6103e-9_dp,6.76594e-8_dp,5.1689e-9_dp,-3.28681e-8_dp,-1.724e-9_dp,3.3091e-9_dp,2*0, &
    -3.912e-10_dp,-5.056e-10_dp,3.865e-10_dp,5.165e-10_dp,-1.61e-11_dp,1.384e-9_dp,-6.7e-12_dp,3.69e-11_dp,&
      2.954e-10_dp,5.027e-10_dp,-2.41e-10_dp,-2.9888e-9_dp,6.359e-10_dp,7.007e-10_dp,-1.035e-10_dp,2.11e-11_dp,&
      -1.864e-10_dp,2.8787e-9_dp,1.019e-9_dp,-4.0418e-9_dp,-5.435e-10_dp,-3.7233e-9_dp,2*0, &
    -1.426e-10_dp,7.27e-11_dp,3.9e-11_dp,2.852e-10_dp,1.346e-10_dp,-1.924e-10_dp,-1.5e-12_dp,-1.2e-12_dp,-8.22e-11_dp,&
      1.055e-10_dp,-1.283e-10_dp,1.2319e-9_dp,4.37e-11_dp,2.65e-11_dp,-2.5e-12_dp,-2.328e-10_dp,-8.67e-11_dp,&
      -3.9316e-9_dp,1.07e-11_dp,2.0468e-9_dp,6.44e-11_dp,-1.916e-10_dp,2*0, &
    -1.3e-11_dp,3.83e-11_dp,-1.2e-11_dp,-5.68e-11_dp,1.03e-11_dp,-8.21e-11_dp,-1e-13_dp,-9e-13_dp,-1.87e-11_dp,&
      -7.2e-12_dp,-1.48e-11_dp,1.353e-10_dp,-1.27e-11_dp,-1.92e-11_dp,3.8e-12_dp,-4.93e-11_dp,-8.9e-12_dp,8.2e-11_dp,&
      -3.95e-11_dp,2.524e-10_dp,1.75e-11_dp,2.565e-10_dp,2*0, &
    -2e-13_dp,6.8e-12_dp,-5.3e-12_dp,-1.19e-11_dp,-1.3e-12_dp,-6.3e-12_dp,0,-1e-13_dp,-2e-12_dp,-6.4e-12_dp,&
      -1e-12_dp,-1.96e-11_dp,-6.3e-12_dp,-8.5e-12_dp,1.1e-12_dp,2.2e-12_dp,0,8.76e-11_dp,-9.3e-12_dp,-1.08e-11_dp,&
      -1.4e-12_dp,2.63e-11_dp,2*0, &
    1e-13_dp,3e-13_dp,-7e-13_dp,2.1e-12_dp,-2e-13_dp,1.7e-12_dp,0,0,0,-9e-13_dp,0,-4.4e-12_dp,-1e-12_dp,1e-13_dp,&
      1e-13_dp,2.4e-12_dp,1e-13_dp,4e-13_dp,-8e-13_dp,-1.67e-11_dp,-5e-13_dp,-9.9e-12_dp,2*0, &
    0,-1e-13_dp,0,6e-13_dp,0,4e-13_dp,0,0,0,0,0,0,0,6e-13_dp,0,3e-13_dp,0,-2e-12_dp,1e-13_dp,-3e-12_dp,0,&
      -2.1e-12_dp,2*0, &
    4.328e-10_dp,-3.034e-10_dp,2.335e-9_dp,-3.009e-10_dp,3.3948e-9_dp,-4.3946e-9_dp,-1.539e-10_dp,6.085e-10_dp,&
      -2.2633e-9_dp,-1.0689e-9_dp,-1.21042e-8_dp,-1.6209e-9_dp,1.4545e-9_dp,3.3964e-9_dp,3.9771e-9_dp,-2.1759e-9_dp,&
      -6.36926e-8_dp,-6.2693e-9_dp,-4.85097e-8_dp,1.9752e-9_dp,-1.71076e-8_dp,1.42078e-8_dp,2*0, &
    -2.42445e-8_dp,2.43447e-8_dp,-9.7068e-9_dp,1.42512e-8_dp,4.7479e-9_dp,-1.16504e-8_dp,2.4169e-9_dp,-3.33e-10_dp,&
      3.433e-9_dp,-9.415e-10_dp,-1.29156e-8_dp,-2.6555e-9_dp,1.4516e-9_dp,1.01412e-8_dp,-1.39445e-8_dp,-9.529e-9_dp,&
      1.477826e-7_dp,-2.27032e-8_dp,1.111349e-7_dp,8.4239e-9_dp,3.18963e-8_dp,-2.31214e-8_dp,2*0, &
    -7.419e-9_dp,1.05508e-8_dp,-1.3483e-9_dp,1.09228e-8_dp,2.13875e-8_dp,-3.25625e-8_dp,-3.7265e-9_dp,3.9208e-9_dp,&
      -1.30648e-8_dp,-4.8169e-9_dp,4.29159e-8_dp,-1.44456e-8_dp,1.94305e-8_dp,-3.6982e-9_dp,3.956e-10_dp,-1.40379e-8_dp,&
      -5.27046e-8_dp,-4.2698e-8_dp,-4.72319e-8_dp,3.36922e-8_dp,-2.31407e-8_dp,2.4083e-8_dp,2*0, &
    -5.6797e-9_dp,1.39249e-8_dp,-4.3234e-9_dp,1.24532e-8_dp,6.9026e-9_dp,-1.71238e-8_dp,-2.52e-10_dp,-1.5811e-9_dp,&
      -1.15445e-8_dp,-5.375e-10_dp,-3.13297e-8_dp,8.29451e-8_dp,-1.77896e-8_dp,1.78054e-8_dp,5.1726e-9_dp,-1.80939e-8_dp,&
      -4.21223e-8_dp,-8.25108e-8_dp,-3.32675e-8_dp,2.28922e-8_dp,1.5762e-9_dp,-9.302e-9_dp,2*0 /
  data terms(:, 2615:2654) / &
    -1.273e-9_dp,6.6262e-9_dp,-3.4491e-9_dp,2.3306e-9_dp,-4.553e-10_dp,-3.4488e-9_dp,4.756e-10_dp,-6.135e-10_dp,&
      -1.1531e-9_dp,-3.1452e-9_dp,-6.6781e-9_dp,1.70983e-8_dp,-5.1177e-9_dp,-3.4129e-9_dp,-1.515e-10_dp,6.2699e-9_dp,&
      1.15723e-8_dp,-7.2919e-9_dp,6.7049e-9_dp,4.2606e-9_dp,6.048e-9_dp,1.8951e-9_dp,2*0, &
    2.5943e-9_dp,-3.7207e-9_dp,1.0626e-9_dp,-3.2252e-9_dp,-2.0406e-9_dp,4.3498e-9_dp,2.62e-11_dp,2.513e-10_dp,&
      2.2234e-9_dp,9.6e-11_dp,4.8245e-9_dp,-1.89632e-8_dp,2.1753e-9_dp,-9.481e-10_dp,-4.684e-10_dp,2.3491e-9_dp,&
      3.2129e-9_dp,2.71534e-8_dp,2.2538e-9_dp,-1.20224e-8_dp,-1.257e-9_dp,3.3489e-9_dp,2*0, &
    6.072e-10_dp,-1.974e-9_dp,7.541e-10_dp,-4.807e-10_dp,-4.384e-10_dp,1.6185e-9_dp,-1.8e-11_dp,2.58e-11_dp,&
      6.941e-10_dp,6.774e-10_dp,1.0285e-9_dp,-2.9258e-9_dp,8.452e-10_dp,-1.523e-10_dp,-6.22e-11_dp,-4.2e-11_dp,&
      -2.438e-10_dp,1.1887e-9_dp,6.745e-10_dp,-9.298e-10_dp,-4.748e-10_dp,-2.586e-9_dp,2*0, &
    -3.02e-10_dp,3.905e-10_dp,-6.39e-11_dp,2.854e-10_dp,2.029e-10_dp,-3.767e-10_dp,-1.7e-12_dp,-8.9e-12_dp,&
      -1.867e-10_dp,5e-11_dp,-3.72e-10_dp,1.8514e-9_dp,-9.63e-11_dp,1.4e-12_dp,1.7e-11_dp,-1.798e-10_dp,-1.984e-10_dp,&
      -2.9774e-9_dp,-6.12e-11_dp,1.3221e-9_dp,8.21e-11_dp,-1.69e-11_dp,2*0, &
    -1.24e-11_dp,7.92e-11_dp,-2.77e-11_dp,-2.32e-11_dp,1.05e-11_dp,-1.04e-10_dp,2e-13_dp,-1.2e-12_dp,-2.89e-11_dp,&
      -3.29e-11_dp,-2.53e-11_dp,8.6e-11_dp,-2.96e-11_dp,1.57e-11_dp,6.4e-12_dp,-4.06e-11_dp,-1.7e-12_dp,1.497e-10_dp,&
      -6.61e-11_dp,1.072e-10_dp,2.43e-11_dp,2.747e-10_dp,2*0, &
    3.2e-12_dp,2.8e-12_dp,-5.9e-12_dp,-1.17e-11_dp,-3.5e-12_dp,3.2e-12_dp,0,1e-13_dp,1e-13_dp,-9e-12_dp,2.1e-12_dp,&
      -6.3e-11_dp,-6.1e-12_dp,-4.3e-12_dp,7e-13_dp,6.8e-12_dp,3.3e-12_dp,1.351e-10_dp,-9.1e-12_dp,-3.21e-11_dp,&
      -3.8e-12_dp,4.6e-12_dp,2*0, &
    6e-13_dp,-1.9e-12_dp,1e-13_dp,3.7e-12_dp,-2e-13_dp,4.3e-12_dp,0,0,6e-13_dp,0,7e-13_dp,-4.4e-12_dp,-4e-13_dp,&
      2e-13_dp,-1e-13_dp,3.6e-12_dp,5e-13_dp,-1.49e-11_dp,1e-12_dp,-1.66e-11_dp,-6e-13_dp,-1.82e-11_dp,2*0, &
    1e-13_dp,-4e-13_dp,2e-13_dp,7e-13_dp,1e-13_dp,4e-13_dp,0,0,1e-13_dp,3e-13_dp,1e-13_dp,1.3e-12_dp,3e-13_dp,&
      8e-13_dp,-1e-13_dp,1e-13_dp,0,-4e-12_dp,5e-13_dp,-2.6e-12_dp,2e-13_dp,-1.5e-12_dp,2*0, &
    -6.7e-10_dp,1.3203e-9_dp,-3.9e-10_dp,9.604e-10_dp,3.977e-10_dp,-1.4837e-9_dp,1.274e-10_dp,-1.28e-10_dp,&
      -7.527e-10_dp,-2.087e-10_dp,-5.0653e-9_dp,7.8355e-9_dp,-2.141e-9_dp,2.0293e-9_dp,2.821e-10_dp,-1.3211e-9_dp,&
      -1.5466e-9_dp,-5.6292e-9_dp,-1.5391e-9_dp,5.308e-10_dp,6.691e-10_dp,-3.734e-10_dp,2*0, &
    -1.0749e-9_dp,2.3903e-9_dp,-9.608e-10_dp,1.9887e-9_dp,2.3527e-9_dp,-4.0385e-9_dp,-5.015e-10_dp,3.148e-10_dp,&
      -1.3583e-9_dp,-8.065e-10_dp,9.8269e-9_dp,-2.5064e-9_dp,2.8892e-9_dp,-2.1057e-9_dp,-6.775e-10_dp,-4.828e-10_dp,&
      3.4718e-9_dp,-3.6662e-9_dp,1.5742e-9_dp,4.5394e-9_dp,-5.357e-10_dp,9.046e-10_dp,2*0, &
    9.672e-10_dp,4.495e-10_dp,1.403e-10_dp,5.064e-10_dp,4.518e-10_dp,-1.3936e-9_dp,-5.75e-11_dp,-2.434e-10_dp,&
      -1.5557e-9_dp,-1.59e-10_dp,-5.0426e-9_dp,1.1688e-8_dp,-2.9203e-9_dp,2.406e-9_dp,1.6853e-9_dp,-1.7194e-9_dp,&
      -1.65627e-8_dp,-7.5659e-9_dp,-1.23268e-8_dp,6.942e-10_dp,-1.6294e-9_dp,8.523e-10_dp,2*0, &
    -1.9e-10_dp,9.868e-10_dp,-6.39e-10_dp,2.745e-10_dp,-9.628e-10_dp,8.004e-10_dp,1.98e-10_dp,-1.928e-10_dp,&
      2.828e-10_dp,-2.914e-10_dp,-3.6654e-9_dp,2.6305e-9_dp,-1.7072e-9_dp,3.26e-11_dp,-1.661e-10_dp,1.4712e-9_dp,&
      5.9281e-9_dp,1.5686e-9_dp,4.6598e-9_dp,-1.4721e-9_dp,2.3652e-9_dp,-1.4796e-9_dp,2*0, &
    4.033e-10_dp,-9.063e-10_dp,2.202e-10_dp,-7.816e-10_dp,-3.543e-10_dp,1.0009e-9_dp,5.5e-12_dp,1.241e-10_dp,&
      6.551e-10_dp,-8.64e-11_dp,2.1045e-9_dp,-6.7166e-9_dp,1.1379e-9_dp,-7.823e-10_dp,-3.311e-10_dp,9.186e-10_dp,&
      2.1293e-9_dp,6.9307e-9_dp,1.3991e-9_dp,-2.3003e-9_dp,-4.809e-10_dp,1.3092e-9_dp,2*0, &
    2.515e-10_dp,-8.594e-10_dp,3.204e-10_dp,-2.354e-10_dp,-9.1e-11_dp,5.366e-10_dp,-1.65e-11_dp,1.41e-11_dp,&
      2.195e-10_dp,3.197e-10_dp,5.891e-10_dp,-1.1147e-9_dp,3.438e-10_dp,9.66e-11_dp,7e-13_dp,-3.531e-10_dp,&
      -5.743e-10_dp,7.66e-11_dp,-1.955e-10_dp,-6.28e-11_dp,-3.174e-10_dp,-8.143e-10_dp,2*0, &
    -7.71e-11_dp,1.066e-10_dp,-1.5e-12_dp,8.04e-11_dp,4.57e-11_dp,-1.407e-10_dp,-9e-13_dp,-1.16e-11_dp,-6.13e-11_dp,&
      3.72e-11_dp,-1.764e-10_dp,1.2123e-9_dp,-7.1e-11_dp,-1.128e-10_dp,2.58e-11_dp,6e-13_dp,-1.299e-10_dp,-1.5873e-9_dp,&
      -1.25e-11_dp,7.256e-10_dp,7.82e-11_dp,-8.09e-11_dp,2*0, &
    -4.28e-11_dp,1.342e-10_dp,-4.23e-11_dp,1.85e-11_dp,2.33e-11_dp,-9.73e-11_dp,5e-13_dp,-5e-13_dp,-4.04e-11_dp,&
      -3.93e-11_dp,-6.92e-11_dp,6.63e-11_dp,-3.88e-11_dp,4.35e-11_dp,3.7e-12_dp,-1.84e-11_dp,5.3e-12_dp,2.37e-10_dp,&
      -4.57e-11_dp,-9.09e-11_dp,1.83e-11_dp,2.033e-10_dp,2*0, &
    7.5e-12_dp,-8.7e-12_dp,-2e-12_dp,-6e-12_dp,-4.5e-12_dp,9.2e-12_dp,1e-13_dp,4e-13_dp,3.3e-12_dp,-7.1e-12_dp,&
      9.5e-12_dp,-9.25e-11_dp,-6e-13_dp,5.5e-12_dp,-4e-13_dp,7e-13_dp,7.3e-12_dp,1.031e-10_dp,-6.3e-12_dp,-2.26e-11_dp,&
      -4.5e-12_dp,-1.35e-11_dp,2*0, &
    1.1e-12_dp,-4.9e-12_dp,1e-12_dp,2e-12_dp,-2e-13_dp,5.6e-12_dp,0,0,1.3e-12_dp,1.4e-12_dp,1.8e-12_dp,8e-13_dp,&
      5e-13_dp,-2.9e-12_dp,-3e-13_dp,3.9e-12_dp,3e-13_dp,-2.84e-11_dp,2.8e-12_dp,-5e-13_dp,-7e-13_dp,-1.79e-11_dp,2*0, &
    0,-4e-13_dp,4e-13_dp,5e-13_dp,1e-13_dp,0,0,0,1e-13_dp,5e-13_dp,1e-13_dp,3.2e-12_dp,4e-13_dp,7e-13_dp,&
      -1e-13_dp,-1e-13_dp,-1e-13_dp,-4.1e-12_dp,7e-13_dp,-3.3e-12_dp,3e-13_dp,3e-13_dp,2*0, &
    0,1e-13_dp,0,-2e-13_dp,0,-2e-13_dp,0,0,0,0,0,1e-13_dp,1e-13_dp,1e-13_dp,0,-3e-13_dp,0,1.4e-12_dp,0,&
      1.1e-12_dp,0,1.2e-12_dp,2*0, &
    -3.56e-11_dp,4.5e-11_dp,-3.88e-11_dp,1.15e-11_dp,-7.65e-11_dp,9.99e-11_dp,3.8e-12_dp,-7e-12_dp,2.32e-11_dp,&
      1.48e-11_dp,-1.14e-10_dp,9.17e-11_dp,-7.98e-11_dp,4.02e-11_dp,-4.5e-11_dp,1.91e-11_dp,1.2044e-9_dp,1.101e-10_dp,&
      9.117e-10_dp,-1.176e-10_dp,3.312e-10_dp,-2.58e-10_dp,2*0, &
    2.895e-10_dp,-2.591e-10_dp,1.089e-10_dp,-1.477e-10_dp,-9.3e-12_dp,1.003e-10_dp,-1.29e-11_dp,-5e-13_dp,-5.5e-12_dp,&
      -2.56e-11_dp,2.742e-10_dp,-4.28e-10_dp,7.69e-11_dp,-1.475e-10_dp,1.59e-10_dp,1.581e-10_dp,-2.6619e-9_dp,&
      5.527e-10_dp,-1.9113e-9_dp,-1.378e-10_dp,-6.048e-10_dp,4.769e-10_dp,2*0, &
    6.3e-12_dp,-3.44e-11_dp,-1.99e-11_dp,-6.53e-11_dp,-2.638e-10_dp,3.639e-10_dp,4.65e-11_dp,-3.02e-11_dp,&
      1.071e-10_dp,4.67e-11_dp,-1.1705e-9_dp,4.43e-10_dp,-4.062e-10_dp,2.431e-10_dp,-1.1e-12_dp,9.62e-11_dp,&
      1.1132e-9_dp,3.831e-10_dp,9.578e-10_dp,-4.982e-10_dp,4.897e-10_dp,-4.539e-10_dp,2*0, &
    -1.87e-11_dp,-1.464e-10_dp,1.51e-11_dp,-1.023e-10_dp,-3.66e-11_dp,1.516e-10_dp,-1.2e-12_dp,3.09e-11_dp,&
      1.504e-10_dp,-8.4e-12_dp,6.541e-10_dp,-1.5173e-9_dp,3.499e-10_dp,-2.973e-10_dp,-1.405e-10_dp,2.172e-10_dp,&
      1.0713e-9_dp,1.0732e-9_dp,7.244e-10_dp,-1.46e-10_dp,-6.62e-11_dp,2.023e-10_dp,2*0, &
    6.22e-11_dp,-2.004e-10_dp,8.56e-11_dp,-6.63e-11_dp,2.57e-11_dp,5.48e-11_dp,-8.3e-12_dp,4.6e-12_dp,2.55e-11_dp,&
      7.08e-11_dp,2.59e-10_dp,-1.892e-10_dp,1.103e-10_dp,2.73e-11_dp,1.54e-11_dp,-1.493e-10_dp,-4.349e-10_dp,&
      -1.374e-10_dp,-2.976e-10_dp,8.24e-11_dp,-1.499e-10_dp,-7.45e-11_dp,2*0, &
    -1.07e-11_dp,3.15e-11_dp,-6e-13_dp,2.54e-11_dp,3.1e-12_dp,-3.66e-11_dp,-1e-13_dp,-6.7e-12_dp,-2.39e-11_dp,&
      1.59e-11_dp,-1.058e-10_dp,4.983e-10_dp,-5.77e-11_dp,-1.65e-11_dp,1.96e-11_dp,-5.2e-12_dp,-8.65e-11_dp,&
      -5.051e-10_dp,-2.92e-11_dp,1.982e-10_dp,4.43e-11_dp,-6.75e-11_dp,2*0, &
    -1.81e-11_dp,6.52e-11_dp,-1.99e-11_dp,9e-12_dp,5e-12_dp,-3.68e-11_dp,6e-13_dp,0,-1.49e-11_dp,-2.17e-11_dp,&
      -3.68e-11_dp,2.27e-11_dp,-1.69e-11_dp,6.4e-12_dp,3e-13_dp,1.51e-11_dp,2.75e-11_dp,1.165e-10_dp,2.2e-12_dp,&
      -5.37e-11_dp,1.22e-11_dp,8.85e-11_dp,2*0, &
    3e-13_dp,-9e-13_dp,-2.5e-12_dp,1.1e-12_dp,8e-13_dp,2.9e-12_dp,0,4e-13_dp,3e-13_dp,-4.1e-12_dp,4.2e-12_dp,&
      -7.11e-11_dp,1.2e-12_dp,1.27e-11_dp,-1.2e-12_dp,-6.4e-12_dp,4.6e-12_dp,7.62e-11_dp,-4.9e-12_dp,-2.92e-11_dp,&
      -4.6e-12_dp,-9.1e-12_dp,2*0, &
    2e-12_dp,-7e-12_dp,1.8e-12_dp,1e-13_dp,-7e-13_dp,4.6e-12_dp,0,0,1.7e-12_dp,1.8e-12_dp,3.4e-12_dp,3.7e-12_dp,&
      1.1e-12_dp,-4e-12_dp,-2e-13_dp,2.1e-12_dp,-2e-13_dp,-3.38e-11_dp,2.4e-12_dp,1.31e-11_dp,-3e-13_dp,-1.27e-11_dp,&
      2*0, &
    -1e-13_dp,0,2e-13_dp,0,1e-13_dp,-2e-13_dp,0,0,0,5e-13_dp,-1e-13_dp,4.4e-12_dp,2e-13_dp,-2e-13_dp,0,&
      3e-13_dp,-2e-13_dp,-2.1e-12_dp,6e-13_dp,-2.6e-12_dp,3e-13_dp,1.6e-12_dp,2*0, &
    0,2e-13_dp,0,-1e-13_dp,0,-3e-13_dp,0,0,0,0,-1e-13_dp,-3e-13_dp,0,2e-13_dp,0,-3e-13_dp,0,2.4e-12_dp,&
      -1e-13_dp,0,0,1.1e-12_dp,2*0, &
    1e-13_dp,-1e-11_dp,1.9e-12_dp,-6.1e-12_dp,-2.4e-12_dp,1.13e-11_dp,-1.2e-12_dp,1.7e-12_dp,8.8e-12_dp,2.8e-12_dp,&
      7.96e-11_dp,-1.068e-10_dp,3.28e-11_dp,-2.75e-11_dp,-8.3e-12_dp,1.2e-11_dp,5.14e-11_dp,5.54e-11_dp,3.52e-11_dp,&
      7.2e-12_dp,-1.42e-11_dp,9.3e-12_dp,2*0, &
    1.01e-11_dp,-3.02e-11_dp,1.15e-11_dp,-1.86e-11_dp,-1.67e-11_dp,2.94e-11_dp,5e-12_dp,-2.1e-12_dp,1.06e-11_dp,&
      7.8e-12_dp,-1.499e-10_dp,7.21e-11_dp,-4.24e-11_dp,3.37e-11_dp,9.2e-12_dp,-7e-12_dp,-7.17e-11_dp,-9.3e-12_dp,&
      -3.63e-11_dp,-3.53e-11_dp,1.31e-11_dp,-1.84e-11_dp,2*0, &
    -2.14e-11_dp,-2.2e-12_dp,-4.7e-12_dp,-1.4e-12_dp,-3.7e-12_dp,1.12e-11_dp,-7e-13_dp,3.5e-12_dp,1.63e-11_dp,&
      4.7e-12_dp,9.53e-11_dp,-1.489e-10_dp,4.61e-11_dp,-3.93e-11_dp,-2.73e-11_dp,1.57e-11_dp,3.141e-10_dp,6.19e-11_dp,&
      2.15e-10_dp,1.77e-11_dp,2.37e-11_dp,-1.12e-11_dp,2*0, &
    1.12e-11_dp,-2.44e-11_dp,1.31e-11_dp,-9.2e-12_dp,1.61e-11_dp,-1.23e-11_dp,-2.5e-12_dp,9e-13_dp,-1.4e-12_dp,&
      5.1e-12_dp,8.97e-11_dp,-2.1e-11_dp,3e-11_dp,-9.3e-12_dp,4.6e-12_dp,-2.23e-11_dp,-1.572e-10_dp,-4.24e-11_dp,&
      -1.201e-10_dp,3.45e-11_dp,-4.93e-11_dp,2.73e-11_dp,2*0, &
    1.3e-12_dp,1.05e-11_dp,-5e-13_dp,6.1e-12_dp,-1.3e-12_dp,-6.8e-12_dp,2e-13_dp,-2.2e-12_dp,-8.7e-12_dp,3.3e-12_dp,&
      -4.95e-11_dp,1.366e-10_dp,-2.64e-11_dp,1.21e-11_dp,9.5e-12_dp,-7.4e-12_dp,-4.85e-11_dp,-9.61e-11_dp,-2.45e-11_dp,&
      2.09e-11_dp,1.58e-11_dp,-2.52e-11_dp,2*0, &
    -5.5e-12_dp,1.9e-11_dp,-6.6e-12_dp,3.8e-12_dp,-9e-13_dp,-7.3e-12_dp,3e-13_dp,1e-13_dp,-3e-12_dp,-6.9e-12_dp,&
      -1.53e-11_dp,1e-13_dp,-5.4e-12_dp,-1.6e-12_dp,-1e-12_dp,1.11e-11_dp,2.58e-11_dp,3.54e-11_dp,1.43e-11_dp,&
      -1.57e-11_dp,6.3e-12_dp,2.18e-11_dp,2*0, &
    -5e-13_dp,-5e-13_dp,-7e-13_dp,3e-13_dp,1e-12_dp,9e-13_dp,0,3e-13_dp,4e-13_dp,-1.4e-12_dp,4.2e-12_dp,&
      -3.38e-11_dp,2.4e-12_dp,5.1e-12_dp,-1.1e-12_dp,-3.3e-12_dp,3e-12_dp,3.11e-11_dp,-1.2e-12_dp,-1.23e-11_dp,&
      -3e-12_dp,-1.9e-12_dp,2*0, &
    9e-13_dp,-3.8e-12_dp,9e-13_dp,1e-13_dp,0,1.8e-12_dp,0,0,7e-13_dp,1.2e-12_dp,1.8e-12_dp,3.2e-12_dp,5e-13_dp,&
      -1.3e-12_dp,0,-2e-13_dp,-1.3e-12_dp,-1.77e-11_dp,3e-13_dp,7.8e-12_dp,-2e-13_dp,-6.2e-12_dp,2*0, &
    1e-13_dp,-1e-13_dp,2e-13_dp,-3e-13_dp,-1e-13_dp,0,0,0,1e-13_dp,3e-13_dp,0,3.7e-12_dp,1e-13_dp,-7e-13_dp,0,&
      6e-13_dp,-2e-13_dp,-2.4e-12_dp,5e-13_dp,-1e-13_dp,3e-13_dp,1.4e-12_dp,2*0 /
  data terms(:, 2655:2670) / &
    -1e-13_dp,3e-13_dp,-1e-13_dp,-1e-13_dp,0,-2e-13_dp,0,0,-1e-13_dp,-1e-13_dp,-1e-13_dp,-6e-13_dp,0,3e-13_dp,0,&
      -2e-13_dp,0,2.7e-12_dp,-1e-13_dp,-9e-13_dp,0,7e-13_dp,2*0, &
    9e-13_dp,-7e-13_dp,6e-13_dp,-3e-13_dp,1e-12_dp,-1.3e-12_dp,0,0,-1e-13_dp,-2e-13_dp,3.2e-12_dp,-4e-13_dp,&
      9e-13_dp,-8e-13_dp,6e-13_dp,-1e-13_dp,-2.23e-11_dp,-1.2e-12_dp,-1.65e-11_dp,1.5e-12_dp,-5.8e-12_dp,4.6e-12_dp,&
      2*0, &
    -2.9e-12_dp,3e-12_dp,-1.1e-12_dp,1.3e-12_dp,-2e-13_dp,-8e-13_dp,0,0,-6e-13_dp,4e-13_dp,-3.2e-12_dp,9.6e-12_dp,&
      -1.4e-12_dp,1.5e-12_dp,-1.3e-12_dp,-1.7e-12_dp,4.3e-11_dp,-7.2e-12_dp,3.03e-11_dp,1.1e-12_dp,1.08e-11_dp,&
      -8.4e-12_dp,2*0, &
    1e-12_dp,0,6e-13_dp,1e-13_dp,2.6e-12_dp,-3.5e-12_dp,-5e-13_dp,1e-13_dp,-8e-13_dp,-5e-13_dp,1.9e-11_dp,&
      -6.3e-12_dp,5.5e-12_dp,-3.8e-12_dp,3e-13_dp,-4e-13_dp,-2.65e-11_dp,-1.4e-12_dp,-2.13e-11_dp,4.9e-12_dp,&
      -9.8e-12_dp,8.8e-12_dp,2*0, &
    1.2e-12_dp,1.8e-12_dp,0,8e-13_dp,-2e-13_dp,-1e-12_dp,1e-13_dp,-4e-13_dp,-1.8e-12_dp,0,-1.36e-11_dp,2.31e-11_dp,&
      -6.4e-12_dp,4.9e-12_dp,2.6e-12_dp,-1.9e-12_dp,-1.77e-11_dp,-1.05e-11_dp,-1.01e-11_dp,-1.5e-12_dp,3e-12_dp,&
      -4.6e-12_dp,2*0, &
    -1.4e-12_dp,3.5e-12_dp,-1.5e-12_dp,1.1e-12_dp,-8e-13_dp,-3e-13_dp,1e-13_dp,1e-13_dp,-3e-13_dp,-1.1e-12_dp,&
      -5.3e-12_dp,-2.1e-12_dp,-1.4e-12_dp,-3e-13_dp,-5e-13_dp,2.9e-12_dp,1.22e-11_dp,7.3e-12_dp,8.2e-12_dp,-3.2e-12_dp,&
      2.5e-12_dp,2.1e-12_dp,2*0, &
    -2e-13_dp,-5e-13_dp,-1e-13_dp,-1e-13_dp,4e-13_dp,1e-13_dp,0,1e-13_dp,4e-13_dp,-3e-13_dp,2.9e-12_dp,&
      -1.04e-11_dp,1.5e-12_dp,5e-13_dp,-6e-13_dp,-7e-13_dp,1.7e-12_dp,7e-12_dp,1e-13_dp,-2e-12_dp,-1.4e-12_dp,&
      5e-13_dp,2*0, &
    3e-13_dp,-1.3e-12_dp,4e-13_dp,0,1e-13_dp,5e-13_dp,0,0,2e-13_dp,5e-13_dp,8e-13_dp,1.6e-12_dp,2e-13_dp,&
      -2e-13_dp,1e-13_dp,-5e-13_dp,-1.3e-12_dp,-5.6e-12_dp,-5e-13_dp,2.4e-12_dp,-1e-13_dp,-2.1e-12_dp,2*0, &
    1e-13_dp,0,1e-13_dp,-1e-13_dp,-1e-13_dp,0,0,0,0,1e-13_dp,-1e-13_dp,2e-12_dp,-1e-13_dp,-4e-13_dp,0,3e-13_dp,&
      -1e-13_dp,-1.3e-12_dp,2e-13_dp,3e-13_dp,2e-13_dp,7e-13_dp,2*0, &
    0,2e-13_dp,0,0,0,-1e-13_dp,0,0,0,-1e-13_dp,-1e-13_dp,-4e-13_dp,0,1e-13_dp,0,0,1e-13_dp,1.6e-12_dp,0,&
      -6e-13_dp,0,3e-13_dp,2*0, &
    0,1e-13_dp,0,1e-13_dp,0,-1e-13_dp,0,0,-1e-13_dp,0,-1.3e-12_dp,1.3e-12_dp,-5e-13_dp,4e-13_dp,1e-13_dp,&
      -1e-13_dp,-5e-13_dp,-5e-13_dp,-2e-13_dp,-3e-13_dp,4e-13_dp,-3e-13_dp,2*0, &
    -1e-13_dp,3e-13_dp,-1e-13_dp,2e-13_dp,1e-13_dp,-1e-13_dp,0,0,-1e-13_dp,-1e-13_dp,2.1e-12_dp,-1.7e-12_dp,&
      6e-13_dp,-5e-13_dp,-1e-13_dp,2e-13_dp,6e-13_dp,8e-13_dp,1e-13_dp,2e-13_dp,-4e-13_dp,5e-13_dp,2*0, &
    3e-13_dp,0,0,0,0,-1e-13_dp,0,0,-1e-13_dp,-1e-13_dp,-2e-12_dp,1.8e-12_dp,-8e-13_dp,7e-13_dp,3e-13_dp,&
      -2e-13_dp,-4.4e-12_dp,-5e-13_dp,-2.7e-12_dp,-5e-13_dp,-1e-13_dp,-1e-13_dp,2*0, &
    -3e-13_dp,3e-13_dp,-2e-13_dp,1e-13_dp,-2e-13_dp,2e-13_dp,0,0,0,-1e-13_dp,-1.2e-12_dp,-4e-13_dp,-3e-13_dp,0,&
      -1e-13_dp,3e-13_dp,3.6e-12_dp,8e-13_dp,2.6e-12_dp,-4e-13_dp,8e-13_dp,-4e-13_dp,2*0, &
    -1e-13_dp,-2e-13_dp,0,0,1e-13_dp,0,0,0,1e-13_dp,0,1.1e-12_dp,-2.1e-12_dp,5e-13_dp,-2e-13_dp,-2e-13_dp,&
      -1e-13_dp,6e-13_dp,9e-13_dp,1e-13_dp,0,-5e-13_dp,4e-13_dp,2*0, &
    1e-13_dp,-3e-13_dp,1e-13_dp,0,1e-13_dp,1e-13_dp,0,0,0,1e-13_dp,3e-13_dp,6e-13_dp,0,0,0,-2e-13_dp,&
      -7e-13_dp,-1.2e-12_dp,-4e-13_dp,5e-13_dp,0,-5e-13_dp,2*0 /

contains

  pure subroutine block_sums(block, first, second, sums)
    integer, intent(in) :: block
    real(dp), intent(in) :: first(0:top_degree), second(0:top_degree)
    real(dp), intent(out) :: sums(lanes)
    real(dp) :: total(lanes), basis
    integer :: term, i
    total = 0
    do term = starts(block) + 1, starts(block + 1)
      basis = first(degrees(1, term)) * second(degrees(2, term))
      !GCC$ unroll 24
      do i = 1, lanes
        total(i) = total(i) + basis * terms(i, term)
      end do
    end do
    sums = total
  end subroutine

  pure subroutine set_powers(t, degree, powers)
    real(dp), intent(in) :: t
    integer, intent(in) :: degree
    real(dp), intent(out) :: powers(0:top_degree)
    integer :: k
    powers(0) = 1
    do k = 1, degree
      powers(k) = powers(k - 1) * t
    end do
  end subroutine

  pure subroutine set_chebyshev(t, values)
    real(dp), intent(in) :: t
    real(dp), intent(out) :: values(0:top_degree)
    integer :: k
    values(0:1) = [1.0_dp, t]
    do k = 2, chebyshev_degree
      values(k) = 2 * t * values(k - 1) - values(k - 2)
    end do
  end subroutine

  ! u = a1/r, v = a2/r, and the scale of each scalar.
  pure subroutine closeness(xi, lam, u, v, scales)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: u, v, scales(0:21)
    integer, parameter :: X11A = 0, X12A = 1, Y11A = 2, Y12A = 3, Y11B = 4, Y12B = 5, X11C = 6, X12C = 7, Y11C = 8, Y12C = 9, &
        X11G = 10, X12G = 11, Y11G = 12, Y12G = 13, Y11H = 14, Y12H = 15, X11M = 16, X12M = 17, Y11M = 18, Y12M = 19, Z11M = 20, &
        Z12M = 21
    real(dp) :: nearness, y
    nearness = 2 / (2 + xi)
    y = 1 / (1 + lam)
    u = nearness * y
    v = lam * u
    scales(X11A) = 1.0_dp
    scales(X12A) = v
    scales(Y11A) = 1.0_dp
    scales(Y12A) = v
    scales(Y11B) = 1.0_dp
    scales(Y12B) = v
    scales(X11C) = 1.0_dp
    scales(X12C) = v * v * v
    scales(Y11C) = 1.0_dp
    scales(Y12C) = lam * v
    scales(X11G) = 1.0_dp
    scales(X12G) = v
    scales(Y11G) = 1.0_dp
    scales(Y12G) = v
    scales(Y11H) = 1.0_dp
    scales(Y12H) = lam * v
    scales(X11M) = 1.0_dp
    scales(X12M) = lam * v
    scales(Y11M) = 1.0_dp
    scales(Y12M) = lam * v
    scales(Z11M) = 1.0_dp
    scales(Z12M) = v * v * v
  end subroutine

  ! ln w, its root that the patches use, and the angle, stretched to [-1, 1].
  pure subroutine patch_variables(xi, lam, log_w, radius, angular)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: log_w, radius, angular
    real(dp) :: y, x, smaller, larger
    y = 1 / (1 + lam)
    x = lam * y
    smaller = xi + 4 * merge(y, x, lam > 1)
    larger = xi + 4 * merge(x, y, lam > 1)

    ! Two logarithms, since w itself loses digits when xi is subnormal.
    log_w = log(xi) + log(larger / (smaller * (4 + xi)))
    radius = exp(log_w / 8)
    angular = 2 * smaller / (2 + xi) - 1
  end subroutine

  ! Each scalar as pole/xi + rest, from the sums over three blocks.
  pure subroutine near_parts(scales, pole_sums, log_sums, smooth, log_w, pole, rest)
    real(dp), intent(in) :: scales(0:21), pole_sums(0:21), log_sums(0:21), smooth(0:21), log_w
    real(dp), intent(out) :: pole(0:21), rest(0:21)
    integer :: n
    do n = 0, 21
      pole(n) = pole_sums(n) * scales(n)
      rest(n) = (smooth(n) - log_w * log_sums(n)) * scales(n)
    end do
  end subroutine

  ! Each scalar as pole/xi + rest. `series` chooses what the far field holds.
  pure subroutine table_parts(series, xi, lambda, pole, rest)
    integer, intent(in) :: series
    real(dp), intent(in) :: xi, lambda
    real(dp), intent(out) :: pole(22), rest(22)
    real(dp) :: u, v, log_w, radius, angular, low, high
    real(dp) :: first(0:top_degree), second(0:top_degree), scales(22)
    real(dp) :: pole_sums(lanes), log_sums(lanes), smooth(lanes)
    integer :: ring
    call closeness(xi, lambda, u, v, scales)
    if (xi >= far_gap) then
      call set_powers(u, merge(far_order, top_degree, series == 0), first)
      call set_powers(v, merge(far_order, top_degree, series == 0), second)
      call block_sums(far_block + series, first, second, smooth)
      pole = 0
      rest = scales * smooth(:22)
      return
    end if

    call patch_variables(xi, lambda, log_w, radius, angular)
    ring = count(radius >= edges(1:rings - 1))
    low = edges(ring)
    high = edges(ring + 1)
    call set_powers(u, 3, first)
    call set_powers(v, 3, second)
    call block_sums(pole_block, first, second, pole_sums)
    call block_sums(logarithm_block, first, second, log_sums)
    call set_chebyshev((2 * radius - low - high) / (high - low), first)
    call set_chebyshev(angular, second)
    call block_sums(first_patch + merge(rings, 0, lambda > 1) + ring, first, second, smooth)
    call near_parts(scales, pole_sums, log_sums, smooth, log_w, pole, rest)
  end subroutine

  ! The scalars from their parts.
  pure subroutine add_pole(xi, pole, rest, values)
    real(dp), intent(in) :: xi, pole(0:21), rest(0:21)
    real(dp), intent(out) :: values(0:21)
    integer :: n
    do n = 0, 21
      values(n) = rest(n) + pole(n) / xi
    end do
  end subroutine

  ! The 22 scalars.
  pure subroutine resistance_values(xi, lam, values)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: values(0:21)
    integer, parameter :: WHOLE = 0
    real(dp) :: pole(0:21), rest(0:21)
    call table_parts(WHOLE, xi, lam, pole, rest)
    call add_pole(xi, pole, rest, values)
  end subroutine

  pure subroutine prepare_pair(lambda, pair)
    real(dp), intent(in) :: lambda
    type(twosphere_resistance_pair), intent(inout) :: pair
    real(dp) :: samples(22, span_terms), first(0:top_degree), second(0:top_degree)
    integer :: span, n, term, p, q
    pair%lambda = lambda
    do span = 0, spans - 1
      do n = 1, span_terms
        call resistance_values(exp(log_start + log_width * (span + (nodes(n) + 1) / 2)), lambda, samples(:, n))
      end do
      pair%polynomials(:22, :, span) = matmul(samples, to_powers)
    end do
    call set_powers(1 / (1 + lambda), top_degree, first)
    call set_powers(lambda / (1 + lambda), top_degree, second)
    do term = starts(far_block) + 1, starts(far_block + 1)
      p = degrees(1, term)
      q = degrees(2, term)
      pair%series(:, p + q) = pair%series(:, p + q) + first(p) * second(q) * terms(:, term)
    end do
  end subroutine

  pure subroutine prepared_values(pair, xi, out)
    type(twosphere_resistance_pair), intent(in) :: pair
    real(dp), intent(in) :: xi
    real(dp), intent(out) :: out(22)
    real(dp) :: t, u, v, scales(22), total(lanes)
    integer :: span
    if (xi < pair_gap) then
      call resistance_values(xi, pair%lambda, out)
    else if (xi < far_gap) then
      call find_piece((log(xi) - log_start) * (1 / log_width), spans, span, t)
      call horner(span_terms, pair%polynomials(:, :, span), t, total)
      out = total(:22)
    else
      call closeness(xi, pair%lambda, u, v, scales)
      call horner(far_order + 1, pair%series, u + v, total)
      out = total(:22) * scales
    end if
  end subroutine

  !> All 22 scalars.
  pure subroutine twosphere_resistance_scalars(xi, lambda, out, status)
    real(dp), intent(in) :: xi, lambda
    real(dp), intent(out) :: out(22)
    integer, intent(out) :: status
    attempt: block
      status = twosphere_resistance_bad_xi
      if (.not. is_positive(xi)) exit attempt
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(lambda, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call resistance_values(xi, lambda, out)
      if (are_finite(out, 22)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! One scalar.
  pure subroutine one_of(values, index, value)
    real(dp), intent(in) :: values(0:21)
    integer, intent(in) :: index
    real(dp), intent(out) :: value
    value = values(index)
  end subroutine

  !> The one scalar with this index.
  pure subroutine twosphere_resistance_scalar(index, xi, lambda, out, status)
    integer, intent(in) :: index
    real(dp), intent(in) :: xi, lambda
    real(dp), intent(out) :: out
    integer, intent(out) :: status
    real(dp) :: values(22)
    attempt: block
      status = twosphere_resistance_bad_index
      if (index < 1 .or. index > 22) exit attempt
      status = twosphere_resistance_bad_xi
      if (.not. is_positive(xi)) exit attempt
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(lambda, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call resistance_values(xi, lambda, values)
      call one_of(values, index - 1, out)
      if (is_finite(out)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! What makes each family dimensional. side is -1 where d points at the sphere.
  pure subroutine family_units(a, viscosity, side, unit)
    real(dp), intent(in) :: a, viscosity, side
    real(dp), intent(out) :: unit(0:10)
    integer, parameter :: XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: pi
    pi = 3.141592653589793_dp
    unit(XA) = 6 * a * pi * viscosity
    unit(YA) = 6 * a * pi * viscosity
    unit(YB) = 4 * a * a * pi * side * viscosity
    unit(XC) = 8 * a * a * a * pi * viscosity
    unit(YC) = 8 * a * a * a * pi * viscosity
    unit(XG) = 4 * a * a * pi * side * viscosity
    unit(YG) = 4 * a * a * pi * side * viscosity
    unit(YH) = 8 * a * a * a * pi * viscosity
    unit(XM) = 20 * a * a * a * pi * viscosity / 3
    unit(YM) = 20 * a * a * a * pi * viscosity / 3
    unit(ZM) = 20 * a * a * a * pi * viscosity / 3
  end subroutine

  ! The inverse of one block.
  pure subroutine invert(matrix, inverse)
    real(dp), intent(in) :: matrix(0:1, 0:1)
    real(dp), intent(out) :: inverse(0:1, 0:1)
    real(dp) :: scale
    scale = 1 / (matrix(0, 0) * matrix(1, 1) - matrix(1, 0) * matrix(0, 1))
    inverse(0, 0) = scale * matrix(1, 1)
    inverse(1, 0) = -scale * matrix(1, 0)
    inverse(0, 1) = -scale * matrix(0, 1)
    inverse(1, 1) = scale * matrix(0, 0)
  end subroutine

  ! The Y families of the partial inverse. Translation is eliminated first.
  pure subroutine invert_transverse(blocks, y_a, y_b, y_c, y_g, y_h, y_m)
    real(dp), intent(in) :: blocks(0:1, 0:1, 0:10)
    real(dp), intent(out) :: y_a(0:1, 0:1), y_b(0:1, 0:1), y_c(0:1, 0:1), y_g(0:1, 0:1), y_h(0:1, 0:1), y_m(0:1, 0:1)
    integer, parameter :: YA = 1, YB = 2, YC = 4, YG = 6, YH = 7, YM = 9
    real(dp) :: slip(0:1, 0:1), coupled(0:1, 0:1), rolling(0:1, 0:1)
    integer :: s, t
    call invert(blocks(:, :, YA), slip)
    do s = 0, 1
      do t = 0, 1
        coupled(t, s) = blocks(0, s, YB) * slip(t, 0) + blocks(1, s, YB) * slip(t, 1)
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        rolling(t, s) = blocks(t, s, YC) - (blocks(0, t, YB) * coupled(0, s) + blocks(1, t, YB) * coupled(1, s))
      end do
    end do
    call invert(rolling, y_c)
    do s = 0, 1
      do t = 0, 1
        y_b(t, s) = -(coupled(t, 0) * y_c(0, s) + coupled(t, 1) * y_c(1, s))
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        y_a(t, s) = slip(t, s) - (coupled(s, 0) * y_b(t, 0) + coupled(s, 1) * y_b(t, 1))
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        y_g(t, s) = blocks(0, s, YG) * y_a(t, 0) - (blocks(0, s, YH) * y_b(t, 0) + blocks(1, s, YH) * y_b(t, 1)) &
            + blocks(1, s, YG) * y_a(t, 1)
        y_h(t, s) = blocks(0, s, YH) * y_c(t, 0) - (blocks(0, s, YG) * y_b(0, t) + blocks(1, s, YG) * y_b(1, t)) &
            + blocks(1, s, YH) * y_c(t, 1)
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        y_m(t, s) = 2 * (blocks(0, t, YG) * y_g(0, s) + blocks(1, t, YG) * y_g(1, s) + blocks(0, t, YH) * y_h(0, s) &
            + blocks(1, t, YH) * y_h(1, s)) - blocks(t, s, YM)
      end do
    end do
  end subroutine

  ! inv(A), G inv(A) and G inv(A) G' - M, where A is the rigid part of the blocks.
  pure subroutine partial_inverse(blocks, partial)
    real(dp), intent(in) :: blocks(0:1, 0:1, 0:10)
    real(dp), intent(out) :: partial(0:1, 0:1, 0:10)
    integer, parameter :: XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: x_a(0:1, 0:1), x_c(0:1, 0:1), x_g(0:1, 0:1), y_a(0:1, 0:1), y_b(0:1, 0:1), y_c(0:1, 0:1), y_g(0:1, 0:1), &
        y_h(0:1, 0:1), y_m(0:1, 0:1)
    integer :: s, t
    call invert(blocks(:, :, XA), x_a)
    call invert(blocks(:, :, XC), x_c)
    do s = 0, 1
      do t = 0, 1
        x_g(t, s) = blocks(0, s, XG) * x_a(t, 0) + blocks(1, s, XG) * x_a(t, 1)
      end do
    end do
    call invert_transverse(blocks, y_a, y_b, y_c, y_g, y_h, y_m)
    do s = 0, 1
      do t = 0, 1
        partial(t, s, XA) = x_a(t, s)
        partial(t, s, XC) = x_c(t, s)
        partial(t, s, XG) = x_g(t, s)
        partial(t, s, XM) = 2 * (blocks(0, t, XG) * x_g(0, s) + blocks(1, t, XG) * x_g(1, s)) / 3 - blocks(t, s, XM)
        partial(t, s, ZM) = -blocks(t, s, ZM)
        partial(t, s, YA) = y_a(t, s)
        partial(t, s, YB) = y_b(t, s)
        partial(t, s, YC) = y_c(t, s)
        partial(t, s, YG) = y_g(t, s)
        partial(t, s, YH) = y_h(t, s)
        partial(t, s, YM) = y_m(t, s)
      end do
    end do
  end subroutine

  ! The whole inverse, from the partial one.
  pure subroutine complete_inverse(partial, inverse)
    real(dp), intent(in) :: partial(0:1, 0:1, 0:10)
    real(dp), intent(out) :: inverse(0:1, 0:1, 0:10)
    integer, parameter :: XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: x_m(0:1, 0:1), y_m(0:1, 0:1), z_m(0:1, 0:1), x_g(0:1, 0:1), y_g(0:1, 0:1), y_h(0:1, 0:1)
    integer :: s, t
    call invert(partial(:, :, XM), x_m)
    call invert(partial(:, :, YM), y_m)
    call invert(partial(:, :, ZM), z_m)
    do s = 0, 1
      do t = 0, 1
        x_g(t, s) = partial(t, 0, XG) * x_m(0, s) + partial(t, 1, XG) * x_m(1, s)
        y_g(t, s) = partial(t, 0, YG) * y_m(0, s) + partial(t, 1, YG) * y_m(1, s)
        y_h(t, s) = partial(t, 0, YH) * y_m(0, s) + partial(t, 1, YH) * y_m(1, s)
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        inverse(t, s, XA) = partial(t, s, XA) - 2 * (partial(s, 0, XG) * x_g(t, 0) + partial(s, 1, XG) * x_g(t, 1)) / 3
        inverse(t, s, YA) = partial(t, s, YA) - 2 * (partial(s, 0, YG) * y_g(t, 0) + partial(s, 1, YG) * y_g(t, 1))
        inverse(t, s, YB) = 2 * (partial(s, 0, YH) * y_g(t, 0) + partial(s, 1, YH) * y_g(t, 1)) + partial(t, s, YB)
        inverse(t, s, XC) = partial(t, s, XC)
        inverse(t, s, YC) = partial(t, s, YC) - 2 * (partial(s, 0, YH) * y_h(t, 0) + partial(s, 1, YH) * y_h(t, 1))
        inverse(t, s, XG) = x_g(t, s)
        inverse(t, s, YG) = y_g(t, s)
        inverse(t, s, YH) = y_h(t, s)
        inverse(t, s, XM) = -x_m(t, s)
        inverse(t, s, YM) = -y_m(t, s)
        inverse(t, s, ZM) = -z_m(t, s)
      end do
    end do
  end subroutine

  ! The scalars less a pole of rank one, whose term in X11A is strength/xi.
  pure subroutine regular_values(series, xi, lam, values, strength)
    real(dp), intent(in) :: xi, lam
    integer, intent(in) :: series
    real(dp), intent(out) :: values(0:21), strength
    integer, parameter :: X11A = 0, X12A = 1, Y11A = 2, Y12A = 3, Y11B = 4, Y12B = 5, X11C = 6, X12C = 7, Y11C = 8, Y12C = 9, &
        X11G = 10, X12G = 11, Y11G = 12, Y12G = 13, Y11H = 14, Y12H = 15, X11M = 16, X12M = 17, Y11M = 18, Y12M = 19, Z11M = 20, &
        Z12M = 21
    real(dp) :: pole(0:21), rest(0:21)
    call table_parts(series, xi, lam, pole, rest)

    ! The pole of a "12" has a further factor 2/s, and (2/s - 1)/xi = -1/s.
    values(X11A) = rest(X11A)
    values(X12A) = rest(X12A) - pole(X12A) / 2
    values(Y11A) = rest(Y11A)
    values(Y12A) = rest(Y12A)
    values(Y11B) = rest(Y11B)
    values(Y12B) = rest(Y12B)
    values(X11C) = rest(X11C)
    values(X12C) = rest(X12C) - pole(X12C) / 2
    values(Y11C) = rest(Y11C)
    values(Y12C) = rest(Y12C)
    values(X11G) = rest(X11G)
    values(X12G) = rest(X12G) - pole(X12G) / 2
    values(Y11G) = rest(Y11G)
    values(Y12G) = rest(Y12G)
    values(Y11H) = rest(Y11H)
    values(Y12H) = rest(Y12H)
    values(X11M) = rest(X11M)
    values(X12M) = rest(X12M) - pole(X12M) / 2
    values(Y11M) = rest(Y11M)
    values(Y12M) = rest(Y12M)
    values(Z11M) = rest(Z11M)
    values(Z12M) = rest(Z12M)
    strength = pole(X11A)
  end subroutine

  ! blocks[family][s][t]: the load on sphere s from the motion of sphere t.
  !
  ! `first` holds the scalars at lambda, and `second` those at 1/lambda.
  pure subroutine pair_blocks(first, second, a1, a2, viscosity, blocks)
    real(dp), intent(in) :: first(0:21), second(0:21), a1, a2, viscosity
    real(dp), intent(out) :: blocks(0:1, 0:1, 0:10)
    real(dp) :: unit1(0:10), unit2(0:10), on_1(0:10), on_2(0:10), share(0:10)
    integer :: n
    call family_units(a1, viscosity, 1.0_dp, unit1)
    call family_units(a2, viscosity, -1.0_dp, unit2)
    do n = 0, 10
      on_1(n) = first(1 + 2 * n) * unit1(n)
      on_2(n) = second(1 + 2 * n) * unit2(n)
    end do

    ! In A, C and M both spheres give the same entry, so take their mean.
    share(0) = 0.5_dp
    share(1) = 0.5_dp
    share(2) = 0.0_dp
    share(3) = 0.5_dp
    share(4) = 0.5_dp
    share(5) = 0.0_dp
    share(6) = 0.0_dp
    share(7) = 0.0_dp
    share(8) = 0.5_dp
    share(9) = 0.5_dp
    share(10) = 0.5_dp
    do n = 0, 10
      blocks(0, 0, n) = first(2 * n) * unit1(n)
      blocks(1, 0, n) = (1 - share(n)) * on_1(n) + on_2(n) * share(n)
      blocks(0, 1, n) = (1 - share(n)) * on_2(n) + on_1(n) * share(n)
      blocks(1, 1, n) = second(2 * n) * unit2(n)
    end do
  end subroutine

  ! The X families of P0' E P. The pair is free to move along d, and to twist.
  pure subroutine freed_along(excess, far, x_a, x_g, x_m, x_c)
    real(dp), intent(in) :: excess(0:1, 0:1, 0:10), far(0:1, 0:1, 0:10)
    real(dp), intent(out) :: x_a(0:1, 0:1), x_g(0:1, 0:1), x_m(0:1, 0:1), x_c(0:1, 0:1)
    integer, parameter :: XA = 0, XC = 3, XG = 5, XM = 8
    real(dp) :: move_added(0:1, 0:1), move_given(0:1, 0:1), move_more, move_drag, move_true(0:1, 0:1), move_rest(0:1, 0:1), &
        twist_added(0:1), twist_given(0:1), twist_more, twist_drag, twist_true(0:1), twist_rest(0:1)
    integer :: s, t
    do s = 0, 1
      move_added(s, 0) = excess(0, s, XA) + excess(1, s, XA)
      move_added(s, 1) = excess(0, s, XG) + excess(1, s, XG)
      move_given(s, 0) = far(0, s, XA) + far(1, s, XA)
      move_given(s, 1) = far(0, s, XG) + far(1, s, XG)
    end do
    move_more = move_added(0, 0) + move_added(1, 0)
    move_drag = move_given(0, 0) + move_given(1, 0)
    do s = 0, 1
      do t = 0, 1
        move_true(t, s) = (move_added(t, s) + move_given(t, s)) / (move_drag + move_more)
        move_rest(t, s) = (move_added(t, s) - move_more * move_true(t, s)) / move_drag
      end do
    end do
    do s = 0, 1
      twist_added(s) = excess(0, s, XC) + excess(1, s, XC)
      twist_given(s) = far(0, s, XC) + far(1, s, XC)
    end do
    twist_more = twist_added(0) + twist_added(1)
    twist_drag = twist_given(0) + twist_given(1)
    do s = 0, 1
      twist_true(s) = (twist_added(s) + twist_given(s)) / (twist_drag + twist_more)
      twist_rest(s) = (twist_added(s) - twist_more * twist_true(s)) / twist_drag
    end do
    do s = 0, 1
      do t = 0, 1
        x_a(t, s) = excess(t, s, XA) - move_added(s, 0) * move_true(t, 0) - move_given(s, 0) * move_rest(t, 0)
        x_g(t, s) = excess(t, s, XG) - move_added(s, 1) * move_true(t, 0) - move_given(s, 1) * move_rest(t, 0)
        x_m(t, s) = 2 * (3 * excess(t, s, XM) / 2 - move_added(s, 1) * move_true(t, 1) - move_given(s, 1) * move_rest(t, 1)) / 3
        x_c(t, s) = excess(t, s, XC) - twist_added(s) * twist_true(t) - twist_given(s) * twist_rest(t)
      end do
    end do
  end subroutine

  ! Across d, for a pair that moves or turns as one body.
  !
  ! First each sphere's force, torque and stresslet, then the whole body's resistance.
  pure subroutine body_loads(blocks, arms, loads, body)
    real(dp), intent(in) :: blocks(0:1, 0:1, 0:10), arms(0:1)
    real(dp), intent(out) :: loads(0:1, 0:1, 0:2), body(0:1, 0:1)
    integer, parameter :: YA = 1, YB = 2, YC = 4, YG = 6, YH = 7
    real(dp) :: u(0:1, 0:1), w(0:1, 0:1)
    integer :: s, t

    ! It turns about its centre of drag, where the two motions are least coupled.
    u(0, 0) = 1.0_dp
    u(1, 0) = -arms(1)
    u(0, 1) = 1.0_dp
    u(1, 1) = arms(0)
    w(0, 0) = 0.0_dp
    w(1, 0) = 1.0_dp
    w(0, 1) = 0.0_dp
    w(1, 1) = 1.0_dp
    do s = 0, 1
      do t = 0, 1
        loads(t, s, 0) = blocks(0, s, YA) * u(t, 0) - (blocks(s, 0, YB) * w(t, 0) + blocks(s, 1, YB) * w(t, 1)) &
            + blocks(1, s, YA) * u(t, 1)
        loads(t, s, 1) = blocks(0, s, YC) * w(t, 0) - (blocks(0, s, YB) * u(t, 0) + blocks(1, s, YB) * u(t, 1)) &
            + blocks(1, s, YC) * w(t, 1)
        loads(t, s, 2) = blocks(0, s, YG) * u(t, 0) + blocks(1, s, YG) * u(t, 1) + blocks(0, s, YH) * w(t, 0) &
            + blocks(1, s, YH) * w(t, 1)
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        body(t, s) = loads(t, 0, 0) * u(s, 0) + loads(t, 1, 0) * u(s, 1) + loads(t, 0, 1) * w(s, 0) + loads(t, 1, 1) * w(s, 1)
      end do
    end do
  end subroutine

  ! The Y families of P0' E P.
  pure subroutine freed_across(excess, far, arms, y_a, y_b, y_c, y_g, y_h, y_m)
    real(dp), intent(in) :: excess(0:1, 0:1, 0:10), far(0:1, 0:1, 0:10), arms(0:1)
    real(dp), intent(out) :: y_a(0:1, 0:1), y_b(0:1, 0:1), y_c(0:1, 0:1), y_g(0:1, 0:1), y_h(0:1, 0:1), y_m(0:1, 0:1)
    integer, parameter :: YA = 1, YB = 2, YC = 4, YG = 6, YH = 7, YM = 9
    real(dp) :: added(0:1, 0:1, 0:2), more(0:1, 0:1), given(0:1, 0:1, 0:2), drag(0:1, 0:1), far_give(0:1, 0:1), whole(0:1, 0:1), &
        give(0:1, 0:1), exact(0:1, 0:1, 0:2), left(0:1, 0:1, 0:2), rest(0:1, 0:1, 0:2)
    integer :: i, s, t
    call body_loads(excess, arms, added, more)
    call body_loads(far, arms, given, drag)
    call invert(drag, far_give)
    do s = 0, 1
      do t = 0, 1
        whole(t, s) = drag(t, s) + more(t, s)
      end do
    end do
    call invert(whole, give)
    do i = 0, 2
      do s = 0, 1
        do t = 0, 1
          exact(t, s, i) = (added(0, s, i) + given(0, s, i)) * give(t, 0) + (added(1, s, i) + given(1, s, i)) * give(t, 1)
        end do
      end do
    end do
    do i = 0, 2
      do s = 0, 1
        do t = 0, 1
          left(t, s, i) = added(t, s, i) - (exact(0, s, i) * more(t, 0) + exact(1, s, i) * more(t, 1))
        end do
      end do
    end do
    do i = 0, 2
      do s = 0, 1
        do t = 0, 1
          rest(t, s, i) = far_give(t, 0) * left(0, s, i) + far_give(t, 1) * left(1, s, i)
        end do
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        y_a(t, s) = excess(t, s, YA) - (added(0, s, 0) * exact(0, t, 0) + added(1, s, 0) * exact(1, t, 0) &
            + given(0, s, 0) * rest(0, t, 0) + given(1, s, 0) * rest(1, t, 0))
        y_b(t, s) = added(0, s, 1) * exact(0, t, 0) + added(1, s, 1) * exact(1, t, 0) + excess(t, s, YB) &
            + given(0, s, 1) * rest(0, t, 0) + given(1, s, 1) * rest(1, t, 0)
        y_c(t, s) = excess(t, s, YC) - (added(0, s, 1) * exact(0, t, 1) + added(1, s, 1) * exact(1, t, 1) &
            + given(0, s, 1) * rest(0, t, 1) + given(1, s, 1) * rest(1, t, 1))
        y_g(t, s) = excess(t, s, YG) - (added(0, s, 2) * exact(0, t, 0) + added(1, s, 2) * exact(1, t, 0) &
            + given(0, s, 2) * rest(0, t, 0) + given(1, s, 2) * rest(1, t, 0))
        y_h(t, s) = excess(t, s, YH) - (added(0, s, 2) * exact(0, t, 1) + added(1, s, 2) * exact(1, t, 1) &
            + given(0, s, 2) * rest(0, t, 1) + given(1, s, 2) * rest(1, t, 1))
        y_m(t, s) = excess(t, s, YM) - 2 * (added(0, s, 2) * exact(0, t, 2) + added(1, s, 2) * exact(1, t, 2) &
            + given(0, s, 2) * rest(0, t, 2) + given(1, s, 2) * rest(1, t, 2))
      end do
    end do
  end subroutine

  ! The blocks for a1 = viscosity = 1.
  pure subroutine relative_excess_blocks(xi, lam, freed)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: freed(0:1, 0:1, 0:10)
    integer, parameter :: EXCESS = 1, XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: held, radii(0:1), arms(0:1), u, v, unit1(0:10), unit2(0:10), pi, mobility(0:1, 0:1, 0:10), &
        partial(0:1, 0:1, 0:10), far(0:1, 0:1, 0:10), first(0:21), strength, second(0:21), same_pole, blocks(0:1, 0:1, 0:10), &
        is_near, present, regular_excess(0:1, 0:1, 0:10), x_a(0:1, 0:1), x_g(0:1, 0:1), x_m(0:1, 0:1), x_c(0:1, 0:1), pole, &
        y_a(0:1, 0:1), y_b(0:1, 0:1), y_c(0:1, 0:1), y_g(0:1, 0:1), y_h(0:1, 0:1), y_m(0:1, 0:1)
    integer :: n, s, t
    held = merge(xi, 1000000.0_dp, xi < 1000000.0_dp)
    radii(0) = 1.0_dp
    radii(1) = lam
    do s = 0, 1
      arms(s) = (1 + held / 2) * radii(s)
    end do
    u = 1 / (arms(0) + arms(1))
    v = lam * u
    call family_units(1.0_dp, 1.0_dp, 1.0_dp, unit1)
    call family_units(lam, 1.0_dp, -1.0_dp, unit2)
    pi = 3.141592653589793_dp
    mobility(0, 0, XA) = 1 / unit1(XA)
    mobility(1, 0, XA) = u * (0.25_dp - u * u / 12 - v * v / 12) / pi
    mobility(0, 1, XA) = u * (0.25_dp - u * u / 12 - v * v / 12) / pi
    mobility(1, 1, XA) = 1 / unit2(XA)
    mobility(0, 0, YA) = 1 / unit1(YA)
    mobility(1, 0, YA) = u * (0.125_dp + u * u / 24 + v * v / 24) / pi
    mobility(0, 1, YA) = u * (0.125_dp + u * u / 24 + v * v / 24) / pi
    mobility(1, 1, YA) = 1 / unit2(YA)
    mobility(0, 0, YB) = 0.0_dp
    mobility(1, 0, YB) = -u * u / (8 * pi)
    mobility(0, 1, YB) = u * u / (8 * pi)
    mobility(1, 1, YB) = 0.0_dp
    mobility(0, 0, XC) = 1 / unit1(XC)
    mobility(1, 0, XC) = u * u * u / (8 * pi)
    mobility(0, 1, XC) = u * u * u / (8 * pi)
    mobility(1, 1, XC) = 1 / unit2(XC)
    mobility(0, 0, YC) = 1 / unit1(YC)
    mobility(1, 0, YC) = -u * u * u / (16 * pi)
    mobility(0, 1, YC) = -u * u * u / (16 * pi)
    mobility(1, 1, YC) = 1 / unit2(YC)
    mobility(0, 0, XG) = 0.0_dp
    mobility(1, 0, XG) = u * u * (0.375_dp - 9 * u * u / 40 - 3 * v * v / 8) / pi
    mobility(0, 1, XG) = -u * u * (0.375_dp - 3 * u * u / 8 - 9 * v * v / 40) / pi
    mobility(1, 1, XG) = 0.0_dp
    mobility(0, 0, YG) = 0.0_dp
    mobility(1, 0, YG) = u * u * (3 * u * u / 40 + v * v / 8) / pi
    mobility(0, 1, YG) = -u * u * (u * u / 8 + 3 * v * v / 40) / pi
    mobility(1, 1, YG) = 0.0_dp
    mobility(0, 0, YH) = 0.0_dp
    mobility(1, 0, YH) = -3 * u * u * u / (16 * pi)
    mobility(0, 1, YH) = -3 * u * u * u / (16 * pi)
    mobility(1, 1, YH) = 0.0_dp
    mobility(0, 0, XM) = 1 / unit1(XM)
    mobility(1, 0, XM) = u * u * u * (9 * u * u / 10 - 0.75_dp + 9 * v * v / 10) / pi
    mobility(0, 1, XM) = u * u * u * (9 * u * u / 10 - 0.75_dp + 9 * v * v / 10) / pi
    mobility(1, 1, XM) = 1 / unit2(XM)
    mobility(0, 0, YM) = 1 / unit1(YM)
    mobility(1, 0, YM) = u * u * u * (0.375_dp - 3 * u * u / 5 - 3 * v * v / 5) / pi
    mobility(0, 1, YM) = u * u * u * (0.375_dp - 3 * u * u / 5 - 3 * v * v / 5) / pi
    mobility(1, 1, YM) = 1 / unit2(YM)
    mobility(0, 0, ZM) = 1 / unit1(ZM)
    mobility(1, 0, ZM) = u * u * u * (3 * u * u / 20 + 3 * v * v / 20) / pi
    mobility(0, 1, ZM) = u * u * u * (3 * u * u / 20 + 3 * v * v / 20) / pi
    mobility(1, 1, ZM) = 1 / unit2(ZM)
    call partial_inverse(mobility, partial)
    call complete_inverse(partial, far)
    call regular_values(EXCESS, held, lam, first, strength)
    call regular_values(EXCESS, held, 1 / lam, second, same_pole)
    call pair_blocks(first, second, 1.0_dp, lam, 1.0_dp, blocks)

    ! Far apart, the series has had the far field taken out exactly.
    is_near = merge(1.0_dp, 0.0_dp, 10 - xi > 0)
    present = merge(1.0_dp, 0.0_dp, 1000000.0_dp - xi > 0)
    do n = 0, 10
      do s = 0, 1
        do t = 0, 1
          regular_excess(t, s, n) = present * (blocks(t, s, n) - is_near * far(t, s, n))
        end do
      end do
    end do
    call freed_along(regular_excess, far, x_a, x_g, x_m, x_c)

    ! The pole resists no common motion, so P leaves it as it is.
    pole = 6 * pi * strength / held
    call freed_across(regular_excess, far, arms, y_a, y_b, y_c, y_g, y_h, y_m)
    freed(0, 0, XA) = pole + x_a(0, 0)
    freed(1, 0, XA) = x_a(1, 0) - pole
    freed(0, 1, XA) = x_a(0, 1) - pole
    freed(1, 1, XA) = pole + x_a(1, 1)
    do s = 0, 1
      do t = 0, 1
        freed(t, s, XC) = x_c(t, s)
      end do
    end do
    do s = 0, 1
      freed(0, s, XG) = pole * radii(s) + x_g(0, s)
      freed(1, s, XG) = x_g(1, s) - pole * radii(s)
    end do
    do s = 0, 1
      do t = 0, 1
        freed(t, s, XM) = 2 * pole * radii(s) * radii(t) / 3 + x_m(t, s)
        freed(t, s, ZM) = regular_excess(t, s, ZM)
        freed(t, s, YA) = y_a(t, s)
        freed(t, s, YB) = y_b(t, s)
        freed(t, s, YC) = y_c(t, s)
        freed(t, s, YG) = y_g(t, s)
        freed(t, s, YH) = y_h(t, s)
        freed(t, s, YM) = y_m(t, s)
      end do
    end do
  end subroutine

  ! The 22 scalars.
  pure subroutine relative_excess_values(xi, lam, values)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: values(0:21)
    integer, parameter :: X11A = 0, X12A = 1, Y11A = 2, Y12A = 3, Y11B = 4, Y12B = 5, X11C = 6, X12C = 7, Y11C = 8, Y12C = 9, &
        X11G = 10, X12G = 11, Y11G = 12, Y12G = 13, Y11H = 14, Y12H = 15, X11M = 16, X12M = 17, Y11M = 18, Y12M = 19, Z11M = 20, &
        Z12M = 21, XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: freed(0:1, 0:1, 0:10), unit(0:10)
    call relative_excess_blocks(xi, lam, freed)
    call family_units(1.0_dp, 1.0_dp, 1.0_dp, unit)
    values(X11A) = freed(0, 0, XA) / unit(XA)
    values(X12A) = freed(1, 0, XA) / unit(XA)
    values(Y11A) = freed(0, 0, YA) / unit(YA)
    values(Y12A) = freed(1, 0, YA) / unit(YA)
    values(Y11B) = freed(0, 0, YB) / unit(YB)
    values(Y12B) = freed(1, 0, YB) / unit(YB)
    values(X11C) = freed(0, 0, XC) / unit(XC)
    values(X12C) = freed(1, 0, XC) / unit(XC)
    values(Y11C) = freed(0, 0, YC) / unit(YC)
    values(Y12C) = freed(1, 0, YC) / unit(YC)
    values(X11G) = freed(0, 0, XG) / unit(XG)
    values(X12G) = freed(1, 0, XG) / unit(XG)
    values(Y11G) = freed(0, 0, YG) / unit(YG)
    values(Y12G) = freed(1, 0, YG) / unit(YG)
    values(Y11H) = freed(0, 0, YH) / unit(YH)
    values(Y12H) = freed(1, 0, YH) / unit(YH)
    values(X11M) = freed(0, 0, XM) / unit(XM)
    values(X12M) = freed(1, 0, XM) / unit(XM)
    values(Y11M) = freed(0, 0, YM) / unit(YM)
    values(Y12M) = freed(1, 0, YM) / unit(YM)
    values(Z11M) = freed(0, 0, ZM) / unit(ZM)
    values(Z12M) = freed(1, 0, ZM) / unit(ZM)
  end subroutine

  !> The excess of a pair that is free to move as one body, as 22 scalars.
  pure subroutine twosphere_resistance_relative_excess_scalars(xi, lambda, out, status)
    real(dp), intent(in) :: xi, lambda
    real(dp), intent(out) :: out(22)
    integer, intent(out) :: status
    attempt: block
      status = twosphere_resistance_bad_xi
      if (.not. is_positive(xi)) exit attempt
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(lambda, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call relative_excess_values(xi, lambda, out)
      if (are_finite(out, 22)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! The scalars of two inverted far fields, at u = a1/r.
  !
  ! The first mobility is the Oseen tensor with Faxen's laws, up to stresslets. The
  ! second, Rotne-Prager, is its part for forces and torques.
  pure subroutine far_resistance(u, lam, with_stresslets, rotne_prager)
    real(dp), intent(in) :: u, lam
    real(dp), intent(out) :: with_stresslets(0:21), rotne_prager(0:9)
    integer, parameter :: X11A = 0, X12A = 1, Y11A = 2, Y12A = 3, Y11B = 4, Y12B = 5, X11C = 6, X12C = 7, Y11C = 8, Y12C = 9, &
        X11G = 10, X12G = 11, Y11G = 12, Y12G = 13, Y11H = 14, Y12H = 15, X11M = 16, X12M = 17, Y11M = 18, Y12M = 19, Z11M = 20, &
        Z12M = 21, XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: v, unit1(0:10), unit2(0:10), pi, mobility(0:1, 0:1, 0:10), partial(0:1, 0:1, 0:10), inverse(0:1, 0:1, 0:10)
    v = lam * u
    call family_units(1.0_dp, 1.0_dp, 1.0_dp, unit1)
    call family_units(lam, 1.0_dp, -1.0_dp, unit2)
    pi = 3.141592653589793_dp
    mobility(0, 0, XA) = 1 / unit1(XA)
    mobility(1, 0, XA) = u * (0.25_dp - u * u / 12 - v * v / 12) / pi
    mobility(0, 1, XA) = u * (0.25_dp - u * u / 12 - v * v / 12) / pi
    mobility(1, 1, XA) = 1 / unit2(XA)
    mobility(0, 0, YA) = 1 / unit1(YA)
    mobility(1, 0, YA) = u * (0.125_dp + u * u / 24 + v * v / 24) / pi
    mobility(0, 1, YA) = u * (0.125_dp + u * u / 24 + v * v / 24) / pi
    mobility(1, 1, YA) = 1 / unit2(YA)
    mobility(0, 0, YB) = 0.0_dp
    mobility(1, 0, YB) = -u * u / (8 * pi)
    mobility(0, 1, YB) = u * u / (8 * pi)
    mobility(1, 1, YB) = 0.0_dp
    mobility(0, 0, XC) = 1 / unit1(XC)
    mobility(1, 0, XC) = u * u * u / (8 * pi)
    mobility(0, 1, XC) = u * u * u / (8 * pi)
    mobility(1, 1, XC) = 1 / unit2(XC)
    mobility(0, 0, YC) = 1 / unit1(YC)
    mobility(1, 0, YC) = -u * u * u / (16 * pi)
    mobility(0, 1, YC) = -u * u * u / (16 * pi)
    mobility(1, 1, YC) = 1 / unit2(YC)
    mobility(0, 0, XG) = 0.0_dp
    mobility(1, 0, XG) = u * u * (0.375_dp - 9 * u * u / 40 - 3 * v * v / 8) / pi
    mobility(0, 1, XG) = -u * u * (0.375_dp - 3 * u * u / 8 - 9 * v * v / 40) / pi
    mobility(1, 1, XG) = 0.0_dp
    mobility(0, 0, YG) = 0.0_dp
    mobility(1, 0, YG) = u * u * (3 * u * u / 40 + v * v / 8) / pi
    mobility(0, 1, YG) = -u * u * (u * u / 8 + 3 * v * v / 40) / pi
    mobility(1, 1, YG) = 0.0_dp
    mobility(0, 0, YH) = 0.0_dp
    mobility(1, 0, YH) = -3 * u * u * u / (16 * pi)
    mobility(0, 1, YH) = -3 * u * u * u / (16 * pi)
    mobility(1, 1, YH) = 0.0_dp
    mobility(0, 0, XM) = 1 / unit1(XM)
    mobility(1, 0, XM) = u * u * u * (9 * u * u / 10 - 0.75_dp + 9 * v * v / 10) / pi
    mobility(0, 1, XM) = u * u * u * (9 * u * u / 10 - 0.75_dp + 9 * v * v / 10) / pi
    mobility(1, 1, XM) = 1 / unit2(XM)
    mobility(0, 0, YM) = 1 / unit1(YM)
    mobility(1, 0, YM) = u * u * u * (0.375_dp - 3 * u * u / 5 - 3 * v * v / 5) / pi
    mobility(0, 1, YM) = u * u * u * (0.375_dp - 3 * u * u / 5 - 3 * v * v / 5) / pi
    mobility(1, 1, YM) = 1 / unit2(YM)
    mobility(0, 0, ZM) = 1 / unit1(ZM)
    mobility(1, 0, ZM) = u * u * u * (3 * u * u / 20 + 3 * v * v / 20) / pi
    mobility(0, 1, ZM) = u * u * u * (3 * u * u / 20 + 3 * v * v / 20) / pi
    mobility(1, 1, ZM) = 1 / unit2(ZM)
    call partial_inverse(mobility, partial)
    call complete_inverse(partial, inverse)
    with_stresslets(X11A) = inverse(0, 0, XA) / unit1(XA)
    with_stresslets(X12A) = inverse(1, 0, XA) / unit1(XA)
    with_stresslets(Y11A) = inverse(0, 0, YA) / unit1(YA)
    with_stresslets(Y12A) = inverse(1, 0, YA) / unit1(YA)
    with_stresslets(Y11B) = inverse(0, 0, YB) / unit1(YB)
    with_stresslets(Y12B) = inverse(1, 0, YB) / unit1(YB)
    with_stresslets(X11C) = inverse(0, 0, XC) / unit1(XC)
    with_stresslets(X12C) = inverse(1, 0, XC) / unit1(XC)
    with_stresslets(Y11C) = inverse(0, 0, YC) / unit1(YC)
    with_stresslets(Y12C) = inverse(1, 0, YC) / unit1(YC)
    with_stresslets(X11G) = inverse(0, 0, XG) / unit1(XG)
    with_stresslets(X12G) = inverse(1, 0, XG) / unit1(XG)
    with_stresslets(Y11G) = inverse(0, 0, YG) / unit1(YG)
    with_stresslets(Y12G) = inverse(1, 0, YG) / unit1(YG)
    with_stresslets(Y11H) = inverse(0, 0, YH) / unit1(YH)
    with_stresslets(Y12H) = inverse(1, 0, YH) / unit1(YH)
    with_stresslets(X11M) = inverse(0, 0, XM) / unit1(XM)
    with_stresslets(X12M) = inverse(1, 0, XM) / unit1(XM)
    with_stresslets(Y11M) = inverse(0, 0, YM) / unit1(YM)
    with_stresslets(Y12M) = inverse(1, 0, YM) / unit1(YM)
    with_stresslets(Z11M) = inverse(0, 0, ZM) / unit1(ZM)
    with_stresslets(Z12M) = inverse(1, 0, ZM) / unit1(ZM)
    rotne_prager(X11A) = partial(0, 0, XA) / unit1(XA)
    rotne_prager(X12A) = partial(1, 0, XA) / unit1(XA)
    rotne_prager(Y11A) = partial(0, 0, YA) / unit1(YA)
    rotne_prager(Y12A) = partial(1, 0, YA) / unit1(YA)
    rotne_prager(Y11B) = partial(0, 0, YB) / unit1(YB)
    rotne_prager(Y12B) = partial(1, 0, YB) / unit1(YB)
    rotne_prager(X11C) = partial(0, 0, XC) / unit1(XC)
    rotne_prager(X12C) = partial(1, 0, XC) / unit1(XC)
    rotne_prager(Y11C) = partial(0, 0, YC) / unit1(YC)
    rotne_prager(Y12C) = partial(1, 0, YC) / unit1(YC)
  end subroutine

  ! The 22 scalars beyond stresslets.
  pure subroutine excess_values(xi, lam, values)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: values(0:21)
    integer, parameter :: EXCESS = 1
    real(dp) :: pole(0:21), rest(0:21), summed(0:21), is_near, nearness, with_stresslets(0:21), rotne_prager(0:9)
    integer :: n
    call table_parts(EXCESS, xi, lam, pole, rest)
    call add_pole(xi, pole, rest, summed)

    ! Far apart, the series has had the far field taken out exactly.
    is_near = merge(1.0_dp, 0.0_dp, 10 - xi > 0)
    nearness = 2 / (2 + xi)
    call far_resistance(nearness / (1 + lam), lam, with_stresslets, rotne_prager)
    do n = 0, 21
      values(n) = summed(n) - is_near * with_stresslets(n)
    end do
  end subroutine

  !> The 22 scalars less the far field of Stokesian Dynamics.
  pure subroutine twosphere_resistance_excess_scalars(xi, lambda, out, status)
    real(dp), intent(in) :: xi, lambda
    real(dp), intent(out) :: out(22)
    integer, intent(out) :: status
    attempt: block
      status = twosphere_resistance_bad_xi
      if (.not. is_positive(xi)) exit attempt
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(lambda, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call excess_values(xi, lambda, out)
      if (are_finite(out, 22)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! The 10 scalars beyond Rotne-Prager.
  pure subroutine rpy_excess_values(xi, lam, values)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: values(0:9)
    integer, parameter :: RPY_EXCESS = 2
    real(dp) :: pole(0:21), rest(0:21), summed(0:21), is_near, nearness, with_stresslets(0:21), rotne_prager(0:9)
    integer :: n
    call table_parts(RPY_EXCESS, xi, lam, pole, rest)
    call add_pole(xi, pole, rest, summed)

    ! Far apart, the series has had the far field taken out exactly.
    is_near = merge(1.0_dp, 0.0_dp, 10 - xi > 0)
    nearness = 2 / (2 + xi)
    call far_resistance(nearness / (1 + lam), lam, with_stresslets, rotne_prager)
    do n = 0, 9
      values(n) = summed(n) - is_near * rotne_prager(n)
    end do
  end subroutine

  !> The first 10 scalars less the far field of Rotne and Prager.
  pure subroutine twosphere_resistance_rpy_excess_scalars(xi, lambda, out, status)
    real(dp), intent(in) :: xi, lambda
    real(dp), intent(out) :: out(10)
    integer, intent(out) :: status
    attempt: block
      status = twosphere_resistance_bad_xi
      if (.not. is_positive(xi)) exit attempt
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(lambda, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call rpy_excess_values(xi, lambda, out)
      if (are_finite(out, 10)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! The X families of the partial inverse, with a pole of the stiffness pole/slack.
  !
  ! Also how fast the gap opens, under a force on each sphere and under a strain. Both
  ! have the factor `slack`, so they keep their digits as they vanish.
  pure subroutine invert_axial(blocks, radii, pole, slack, x_a, x_g, x_m, opening)
    real(dp), intent(in) :: blocks(0:1, 0:1, 0:10), radii(0:1), pole, slack
    real(dp), intent(out) :: x_a(0:1, 0:1), x_g(0:1, 0:1), x_m(0:1, 0:1), opening(0:2)
    integer, parameter :: XA = 0, XG = 5, XM = 8
    real(dp) :: cofactors(0:1, 0:1), regular, lever(0:1), scale, free_share, held_share, give(0:1)
    integer :: s, t
    cofactors(0, 0) = blocks(1, 1, XA)
    cofactors(1, 0) = -blocks(1, 0, XA)
    cofactors(0, 1) = -blocks(0, 1, XA)
    cofactors(1, 1) = blocks(0, 0, XA)
    regular = blocks(0, 0, XA) * blocks(1, 1, XA) - blocks(1, 0, XA) * blocks(0, 1, XA)
    do s = 0, 1
      lever(s) = cofactors(0, s) - cofactors(1, s)
    end do
    scale = 1 / (pole * (lever(0) - lever(1)) + regular * slack)
    free_share = scale * slack
    held_share = pole * scale
    do s = 0, 1
      give(s) = regular * radii(s) - (blocks(0, s, XG) * lever(0) + blocks(1, s, XG) * lever(1))
    end do
    do s = 0, 1
      do t = 0, 1
        x_a(t, s) = free_share * cofactors(t, s) + held_share
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        x_g(t, s) = held_share * lever(t) * radii(s) + blocks(0, s, XG) * x_a(t, 0) + blocks(1, s, XG) * x_a(t, 1)
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        x_m(t, s) = 2 * (blocks(0, t, XG) * x_g(0, s) - held_share * give(s) * radii(t) + blocks(1, t, XG) * x_g(1, s)) / 3 &
            - blocks(t, s, XM)
      end do
    end do
    opening(0) = free_share * lever(0)
    opening(1) = -free_share * lever(1)
    opening(2) = free_share * (give(0) + give(1))
  end subroutine

  ! The inverse of one block.
  pure subroutine invert_2x2(matrix, inverse)
    real(dp), intent(in) :: matrix(0:1, 0:1)
    real(dp), intent(out) :: inverse(0:1, 0:1)
    real(dp) :: scale
    scale = 1 / (matrix(0, 0) * matrix(1, 1) - matrix(1, 0) * matrix(0, 1))
    inverse(0, 0) = scale * matrix(1, 1)
    inverse(1, 0) = -scale * matrix(1, 0)
    inverse(0, 1) = -scale * matrix(0, 1)
    inverse(1, 1) = scale * matrix(0, 0)
  end subroutine

  ! The partial inverse of the resistance for a1 = viscosity = 1, and any xi >= 0.
  pure subroutine mobility_blocks(xi, lam, partial, opening)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: partial(0:1, 0:1, 0:10), opening(0:2)
    integer, parameter :: WHOLE = 0, XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: apart, first(0:21), strength, second(0:21), same_pole, blocks(0:1, 0:1, 0:10), radii(0:1), pi, x_a(0:1, 0:1), &
        x_g(0:1, 0:1), x_m(0:1, 0:1), x_c(0:1, 0:1), touching, y_a(0:1, 0:1), y_b(0:1, 0:1), y_c(0:1, 0:1), y_g(0:1, 0:1), &
        y_h(0:1, 0:1), y_m(0:1, 0:1), of_u(0:1, 0:1), of_w(0:1, 0:1), of_e(0:1, 0:1), on_u(0:1, 0:1), on_w(0:1, 0:1), &
        on_e(0:1, 0:1), compliance(0:1, 0:1), stiffness(0:1, 0:1), hold_u(0:1, 0:1), hold_w(0:1, 0:1), hold_e(0:1, 0:1)
    integer :: s, t
    apart = merge(xi, 1e-30_dp, xi > 0)
    call regular_values(WHOLE, apart, lam, first, strength)
    call regular_values(WHOLE, apart, 1 / lam, second, same_pole)
    call pair_blocks(first, second, 1.0_dp, lam, 1.0_dp, blocks)
    radii(0) = 1.0_dp
    radii(1) = lam
    pi = 3.141592653589793_dp
    call invert_axial(blocks, radii, 6 * pi * strength / (1 + xi), xi / (1 + xi), x_a, x_g, x_m, opening)
    call invert(blocks(:, :, XC), x_c)
    touching = 1 - merge(1.0_dp, 0.0_dp, xi > 0)
    call invert_transverse(blocks, y_a, y_b, y_c, y_g, y_h, y_m)

    ! Touching surfaces neither slip nor tilt. These give both, from u, w and e.
    of_u(0, 0) = 1.0_dp
    of_u(1, 0) = 0.0_dp
    of_u(0, 1) = -1.0_dp
    of_u(1, 1) = 0.0_dp
    of_w(0, 0) = radii(0)
    of_w(1, 0) = -1.0_dp
    of_w(0, 1) = radii(1)
    of_w(1, 1) = 1.0_dp
    of_e(0, 0) = radii(0)
    of_e(1, 0) = 1.0_dp
    of_e(0, 1) = radii(1)
    of_e(1, 1) = -1.0_dp

    ! The response to the two reactions that hold them, and their stiffness.
    do s = 0, 1
      do t = 0, 1
        on_u(t, s) = of_u(t, 0) * y_a(0, s) - (of_w(t, 0) * y_b(s, 0) + of_w(t, 1) * y_b(s, 1)) + of_u(t, 1) * y_a(1, s)
        on_w(t, s) = of_w(t, 0) * y_c(0, s) - (of_u(t, 0) * y_b(0, s) + of_u(t, 1) * y_b(1, s)) + of_w(t, 1) * y_c(1, s)
        on_e(t, s) = of_e(t, s) / 2 - (of_u(t, 0) * y_g(0, s) + of_u(t, 1) * y_g(1, s)) &
            - (of_w(t, 0) * y_h(0, s) + of_w(t, 1) * y_h(1, s))
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        compliance(t, s) = of_u(s, 0) * on_u(t, 0) + of_u(s, 1) * on_u(t, 1) + of_w(s, 0) * on_w(t, 0) + of_w(s, 1) * on_w(t, 1)
      end do
    end do
    call invert_2x2(compliance, stiffness)
    do s = 0, 1
      do t = 0, 1
        hold_u(t, s) = touching * (on_u(0, t) * stiffness(0, s) + on_u(1, t) * stiffness(1, s))
        hold_w(t, s) = touching * (on_w(0, t) * stiffness(0, s) + on_w(1, t) * stiffness(1, s))
        hold_e(t, s) = touching * (on_e(0, t) * stiffness(0, s) + on_e(1, t) * stiffness(1, s))
        partial(t, s, XA) = x_a(t, s)
        partial(t, s, XC) = x_c(t, s)
        partial(t, s, XG) = x_g(t, s)
        partial(t, s, XM) = x_m(t, s)
        partial(t, s, ZM) = -blocks(t, s, ZM)
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        partial(t, s, YA) = y_a(t, s) - (hold_u(t, 0) * on_u(0, s) + hold_u(t, 1) * on_u(1, s))
        partial(t, s, YB) = hold_u(t, 0) * on_w(0, s) + hold_u(t, 1) * on_w(1, s) + y_b(t, s)
        partial(t, s, YC) = y_c(t, s) - (hold_w(t, 0) * on_w(0, s) + hold_w(t, 1) * on_w(1, s))
        partial(t, s, YG) = hold_u(t, 0) * on_e(0, s) + hold_u(t, 1) * on_e(1, s) + y_g(t, s)
        partial(t, s, YH) = hold_w(t, 0) * on_e(0, s) + hold_w(t, 1) * on_e(1, s) + y_h(t, s)
        partial(t, s, YM) = y_m(t, s) - 2 * (hold_e(t, 0) * on_e(0, s) + hold_e(t, 1) * on_e(1, s))
      end do
    end do
  end subroutine

  ! The 22 mobility scalars.
  pure subroutine mobility_values(xi, lam, values)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: values(0:21)
    integer, parameter :: X11A = 0, X12A = 1, Y11A = 2, Y12A = 3, Y11B = 4, Y12B = 5, X11C = 6, X12C = 7, Y11C = 8, Y12C = 9, &
        X11G = 10, X12G = 11, Y11G = 12, Y12G = 13, Y11H = 14, Y12H = 15, X11M = 16, X12M = 17, Y11M = 18, Y12M = 19, Z11M = 20, &
        Z12M = 21, XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: partial(0:1, 0:1, 0:10), opening(0:2), unit(0:10)
    call mobility_blocks(xi, lam, partial, opening)
    call family_units(1.0_dp, 1.0_dp, 1.0_dp, unit)
    values(X11A) = partial(0, 0, XA) * unit(XA)
    values(X12A) = partial(1, 0, XA) * unit(XA)
    values(Y11A) = partial(0, 0, YA) * unit(YA)
    values(Y12A) = partial(1, 0, YA) * unit(YA)
    values(Y11B) = partial(0, 0, YB) * unit(YB)
    values(Y12B) = partial(1, 0, YB) * unit(YB)
    values(X11C) = partial(0, 0, XC) * unit(XC)
    values(X12C) = partial(1, 0, XC) * unit(XC)
    values(Y11C) = partial(0, 0, YC) * unit(YC)
    values(Y12C) = partial(1, 0, YC) * unit(YC)
    values(X11G) = partial(0, 0, XG) / 2
    values(X12G) = partial(1, 0, XG) / 2
    values(Y11G) = partial(0, 0, YG) / 2
    values(Y12G) = partial(1, 0, YG) / 2
    values(Y11H) = partial(0, 0, YH)
    values(Y12H) = partial(1, 0, YH)
    values(X11M) = -partial(0, 0, XM) / unit(XM)
    values(X12M) = -partial(1, 0, XM) / unit(XM)
    values(Y11M) = -partial(0, 0, YM) / unit(YM)
    values(Y12M) = -partial(1, 0, YM) / unit(YM)
    values(Z11M) = -partial(0, 0, ZM) / unit(ZM)
    values(Z12M) = -partial(1, 0, ZM) / unit(ZM)
  end subroutine

  !> The 22 mobility scalars x11a ... z12m, for xi >= 0.
  pure subroutine twosphere_resistance_mobility_scalars(xi, lambda, out, status)
    real(dp), intent(in) :: xi, lambda
    real(dp), intent(out) :: out(22)
    integer, intent(out) :: status
    attempt: block
      status = twosphere_resistance_bad_xi
      if (.not. is_not_negative(xi)) exit attempt
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(lambda, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call mobility_values(xi, lambda, out)
      if (are_finite(out, 22)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! x, y, G, H, 1 - A and B.
  pure subroutine relative_values(xi, lam, values)
    real(dp), intent(in) :: xi, lam
    real(dp), intent(out) :: values(0:5)
    integer, parameter :: REL_X = 0, REL_Y = 1, REL_G = 2, REL_H = 3, REL_ONE_MINUS_A = 4, REL_B = 5, YA = 1, YG = 6
    real(dp) :: partial(0:1, 0:1, 0:10), opening(0:2), sliding(0:1), pi, drag, reduced_drag, nearness, inverse_r
    call mobility_blocks(xi, lam, partial, opening)
    sliding(0) = partial(0, 0, YA) - partial(1, 0, YA)
    sliding(1) = partial(1, 1, YA) - partial(0, 1, YA)
    pi = 3.141592653589793_dp
    drag = 6 * pi
    reduced_drag = drag * lam / (1 + lam)
    nearness = 2 / (2 + xi)
    inverse_r = nearness / (1 + lam)
    values(REL_X) = drag * opening(0)
    values(REL_Y) = drag * sliding(0)
    values(REL_G) = reduced_drag * (opening(0) + opening(1))
    values(REL_H) = reduced_drag * (sliding(0) + sliding(1))
    values(REL_ONE_MINUS_A) = inverse_r * opening(2) + xi / (2 + xi)
    values(REL_B) = 2 * inverse_r * (partial(0, 0, YG) - partial(1, 0, YG) + partial(0, 1, YG) - partial(1, 1, YG))
  end subroutine

  !> x, y, G, H, 1 - A and B of the relative motion, for xi >= 0.
  pure subroutine twosphere_resistance_relative_mobility(xi, lambda, out, status)
    real(dp), intent(in) :: xi, lambda
    real(dp), intent(out) :: out(6)
    integer, intent(out) :: status
    attempt: block
      status = twosphere_resistance_bad_xi
      if (.not. is_not_negative(xi)) exit attempt
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(lambda, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call relative_values(xi, lambda, out)
      if (are_finite(out, 6)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! a2/a1.
  pure subroutine sphere_ratio(a1, a2, ratio)
    real(dp), intent(in) :: a1, a2
    real(dp), intent(out) :: ratio

    ! A huge a2 is out of range over any small a1, and must not overflow.
    ratio = a2 / merge(merge(1.0_dp, a1, a1 < 1), a1, a2 > 1e30_dp)
  end subroutine

  ! The symmetric matrix of the blocks: forces, then torques, then any stresslets.
  pure subroutine assemble(blocks, d, matrix)
    real(dp), intent(in) :: blocks(0:1, 0:1, 0:10), d(0:2)
    real(dp), intent(out) :: matrix(0:21, 0:21)
    integer, parameter :: XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: along(0:2, 0:2), across(0:2, 0:2), turn(0:2, 0:2), stretch(0:2, 0:4), e0(0:4), e1(0:2, 0:4), turned(0:2, 0:4), &
        order0(0:4, 0:4), order1(0:4, 0:4)
    integer :: i, j, p, q, s, t
    do i = 0, 2
      do j = 0, 2
        along(j, i) = d(i) * d(j)
        across(j, i) = merge(1.0_dp, 0.0_dp, i == j) - along(j, i)
      end do
    end do
    turn(0, 0) = 0.0_dp
    turn(1, 0) = d(2)
    turn(2, 0) = -d(1)
    turn(0, 1) = -d(2)
    turn(1, 1) = 0.0_dp
    turn(2, 1) = d(0)
    turn(0, 2) = d(1)
    turn(1, 2) = -d(0)
    turn(2, 2) = 0.0_dp

    ! Each tensor E of the basis gives E d, whose parts lie along and across d.
    stretch(0, 0) = 0.7071067811865476_dp * d(0)
    stretch(1, 0) = -0.7071067811865476_dp * d(1)
    stretch(2, 0) = 0.0_dp
    stretch(0, 1) = -0.408248290463863_dp * d(0)
    stretch(1, 1) = -0.408248290463863_dp * d(1)
    stretch(2, 1) = 0.816496580927726_dp * d(2)
    stretch(0, 2) = 0.7071067811865476_dp * d(1)
    stretch(1, 2) = 0.7071067811865476_dp * d(0)
    stretch(2, 2) = 0.0_dp
    stretch(0, 3) = 0.7071067811865476_dp * d(2)
    stretch(1, 3) = 0.0_dp
    stretch(2, 3) = 0.7071067811865476_dp * d(0)
    stretch(0, 4) = 0.0_dp
    stretch(1, 4) = 0.7071067811865476_dp * d(2)
    stretch(2, 4) = 0.7071067811865476_dp * d(1)
    do p = 0, 4
      e0(p) = d(0) * stretch(0, p) + d(1) * stretch(1, p) + d(2) * stretch(2, p)
    end do
    do p = 0, 4
      do i = 0, 2
        e1(i, p) = stretch(i, p) - d(i) * e0(p)
      end do
    end do
    do p = 0, 4
      turned(0, p) = d(1) * stretch(2, p) - d(2) * stretch(1, p)
      turned(1, p) = d(2) * stretch(0, p) - d(0) * stretch(2, p)
      turned(2, p) = d(0) * stretch(1, p) - d(1) * stretch(0, p)
    end do

    ! The projectors onto the azimuthal orders 0 and 1.
    do p = 0, 4
      do q = 0, 4
        order0(q, p) = 3 * e0(p) * e0(q) / 2
        order1(q, p) = 2 * (e1(0, p) * e1(0, q) + e1(1, p) * e1(1, q) + e1(2, p) * e1(2, q))
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        do i = 0, 2
          do j = 0, 2
            matrix(j + 3 * t, i + 3 * s) = across(j, i) * blocks(t, s, YA) + along(j, i) * blocks(t, s, XA)
            matrix(i + 3 * s, j + 3 * t) = matrix(j + 3 * t, i + 3 * s)
            matrix(j + 3 * t, 6 + i + 3 * s) = blocks(t, s, YB) * turn(j, i)
            matrix(6 + i + 3 * s, j + 3 * t) = matrix(j + 3 * t, 6 + i + 3 * s)
            matrix(6 + j + 3 * t, 6 + i + 3 * s) = across(j, i) * blocks(t, s, YC) + along(j, i) * blocks(t, s, XC)
            matrix(6 + i + 3 * s, 6 + j + 3 * t) = matrix(6 + j + 3 * t, 6 + i + 3 * s)
          end do
        end do
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        do p = 0, 4
          do i = 0, 2
            matrix(i + 3 * t, 12 + p + 5 * s) = blocks(t, s, XG) * d(i) * e0(p) + 2 * blocks(t, s, YG) * e1(i, p)
            matrix(12 + p + 5 * s, i + 3 * t) = matrix(i + 3 * t, 12 + p + 5 * s)
            matrix(6 + i + 3 * t, 12 + p + 5 * s) = 2 * blocks(t, s, YH) * turned(i, p)
            matrix(12 + p + 5 * s, 6 + i + 3 * t) = matrix(6 + i + 3 * t, 12 + p + 5 * s)
          end do
        end do
      end do
    end do
    do s = 0, 1
      do t = 0, 1
        do p = 0, 4
          do q = 0, 4
            matrix(12 + q + 5 * t, 12 + p + 5 * s) = (merge(1.0_dp, 0.0_dp, p == q) - order0(q, p) - order1(q, p)) &
                * blocks(t, s, ZM) + blocks(t, s, XM) * order0(q, p) + blocks(t, s, YM) * order1(q, p)
            matrix(12 + p + 5 * s, 12 + q + 5 * t) = matrix(12 + q + 5 * t, 12 + p + 5 * s)
          end do
        end do
      end do
    end do
  end subroutine

  ! The pair matrix.
  pure subroutine whole_matrix(r, distance, a1, a2, viscosity, matrix)
    real(dp), intent(in) :: r(0:2), distance, a1, a2, viscosity
    real(dp), intent(out) :: matrix(0:21, 0:21)
    real(dp) :: contact, gap, gap_ratio, xi, lam, d(0:2), first(0:21), second(0:21), blocks(0:1, 0:1, 0:10)
    integer :: i
    contact = a1 + a2
    gap = distance - contact
    gap_ratio = gap / contact
    xi = 2 * gap_ratio
    lam = a2 / a1
    do i = 0, 2
      d(i) = r(i) / distance
    end do
    call resistance_values(xi, lam, first)
    call resistance_values(xi, 1 / lam, second)
    call pair_blocks(first, second, a1, a2, viscosity, blocks)
    call assemble(blocks, d, matrix)
  end subroutine

  !> The dimensional 22 x 22 pair matrix, for r = x2 - x1.
  pure subroutine twosphere_resistance_matrix(r, a1, a2, viscosity, out, status)
    real(dp), intent(in) :: r(3), a1, a2, viscosity
    real(dp), intent(out) :: out(22, 22)
    integer, intent(out) :: status
    real(dp) :: distance, ratio
    attempt: block
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a1)) exit attempt
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a2)) exit attempt
      status = twosphere_resistance_bad_viscosity
      if (.not. is_positive(viscosity)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. are_finite(r, 3)) exit attempt
      call length(r, distance)
      status = twosphere_resistance_bad_distance
      if (.not. is_positive(distance)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. is_above(distance, a1 + a2, huge(1.0_dp))) exit attempt
      call sphere_ratio(a1, a2, ratio)
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(ratio, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call whole_matrix(r, distance, a1, a2, viscosity, out)
      if (are_finite(out, 484)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! The dimensional mobility of the pair, up to stresslets.
  pure subroutine far_matrix(r, distance, a1, a2, viscosity, matrix)
    real(dp), intent(in) :: r(0:2), distance, a1, a2, viscosity
    real(dp), intent(out) :: matrix(0:21, 0:21)
    integer, parameter :: XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: d(0:2), u, lam, v, unit1(0:10), unit2(0:10), pi, mobility(0:1, 0:1, 0:10), unit(0:10), blocks(0:1, 0:1, 0:10)
    integer :: i, n, s, t
    do i = 0, 2
      d(i) = r(i) / distance
    end do
    u = a1 / distance
    lam = a2 / a1
    v = lam * u
    call family_units(1.0_dp, 1.0_dp, 1.0_dp, unit1)
    call family_units(lam, 1.0_dp, -1.0_dp, unit2)
    pi = 3.141592653589793_dp
    mobility(0, 0, XA) = 1 / unit1(XA)
    mobility(1, 0, XA) = u * (0.25_dp - u * u / 12 - v * v / 12) / pi
    mobility(0, 1, XA) = u * (0.25_dp - u * u / 12 - v * v / 12) / pi
    mobility(1, 1, XA) = 1 / unit2(XA)
    mobility(0, 0, YA) = 1 / unit1(YA)
    mobility(1, 0, YA) = u * (0.125_dp + u * u / 24 + v * v / 24) / pi
    mobility(0, 1, YA) = u * (0.125_dp + u * u / 24 + v * v / 24) / pi
    mobility(1, 1, YA) = 1 / unit2(YA)
    mobility(0, 0, YB) = 0.0_dp
    mobility(1, 0, YB) = -u * u / (8 * pi)
    mobility(0, 1, YB) = u * u / (8 * pi)
    mobility(1, 1, YB) = 0.0_dp
    mobility(0, 0, XC) = 1 / unit1(XC)
    mobility(1, 0, XC) = u * u * u / (8 * pi)
    mobility(0, 1, XC) = u * u * u / (8 * pi)
    mobility(1, 1, XC) = 1 / unit2(XC)
    mobility(0, 0, YC) = 1 / unit1(YC)
    mobility(1, 0, YC) = -u * u * u / (16 * pi)
    mobility(0, 1, YC) = -u * u * u / (16 * pi)
    mobility(1, 1, YC) = 1 / unit2(YC)
    mobility(0, 0, XG) = 0.0_dp
    mobility(1, 0, XG) = u * u * (0.375_dp - 9 * u * u / 40 - 3 * v * v / 8) / pi
    mobility(0, 1, XG) = -u * u * (0.375_dp - 3 * u * u / 8 - 9 * v * v / 40) / pi
    mobility(1, 1, XG) = 0.0_dp
    mobility(0, 0, YG) = 0.0_dp
    mobility(1, 0, YG) = u * u * (3 * u * u / 40 + v * v / 8) / pi
    mobility(0, 1, YG) = -u * u * (u * u / 8 + 3 * v * v / 40) / pi
    mobility(1, 1, YG) = 0.0_dp
    mobility(0, 0, YH) = 0.0_dp
    mobility(1, 0, YH) = -3 * u * u * u / (16 * pi)
    mobility(0, 1, YH) = -3 * u * u * u / (16 * pi)
    mobility(1, 1, YH) = 0.0_dp
    mobility(0, 0, XM) = 1 / unit1(XM)
    mobility(1, 0, XM) = u * u * u * (9 * u * u / 10 - 0.75_dp + 9 * v * v / 10) / pi
    mobility(0, 1, XM) = u * u * u * (9 * u * u / 10 - 0.75_dp + 9 * v * v / 10) / pi
    mobility(1, 1, XM) = 1 / unit2(XM)
    mobility(0, 0, YM) = 1 / unit1(YM)
    mobility(1, 0, YM) = u * u * u * (0.375_dp - 3 * u * u / 5 - 3 * v * v / 5) / pi
    mobility(0, 1, YM) = u * u * u * (0.375_dp - 3 * u * u / 5 - 3 * v * v / 5) / pi
    mobility(1, 1, YM) = 1 / unit2(YM)
    mobility(0, 0, ZM) = 1 / unit1(ZM)
    mobility(1, 0, ZM) = u * u * u * (3 * u * u / 20 + 3 * v * v / 20) / pi
    mobility(0, 1, ZM) = u * u * u * (3 * u * u / 20 + 3 * v * v / 20) / pi
    mobility(1, 1, ZM) = 1 / unit2(ZM)
    unit(XA) = 1 / (a1 * viscosity)
    unit(YA) = 1 / (a1 * viscosity)
    unit(YB) = 1 / (a1 * a1 * viscosity)
    unit(XC) = 1 / (a1 * a1 * a1 * viscosity)
    unit(YC) = 1 / (a1 * a1 * a1 * viscosity)
    unit(XG) = 1 / (a1 * a1 * viscosity)
    unit(YG) = 1 / (a1 * a1 * viscosity)
    unit(YH) = 1 / (a1 * a1 * a1 * viscosity)
    unit(XM) = 1 / (a1 * a1 * a1 * viscosity)
    unit(YM) = 1 / (a1 * a1 * a1 * viscosity)
    unit(ZM) = 1 / (a1 * a1 * a1 * viscosity)
    do n = 0, 10
      do s = 0, 1
        do t = 0, 1
          blocks(t, s, n) = mobility(t, s, n) * unit(n)
        end do
      end do
    end do
    call assemble(blocks, d, matrix)
  end subroutine

  !> The 22 x 22 mobility up to stresslets, for r = x2 - x1.
  pure subroutine twosphere_resistance_far_field_matrix(r, a1, a2, viscosity, out, status)
    real(dp), intent(in) :: r(3), a1, a2, viscosity
    real(dp), intent(out) :: out(22, 22)
    integer, intent(out) :: status
    real(dp) :: distance, ratio
    attempt: block
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a1)) exit attempt
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a2)) exit attempt
      status = twosphere_resistance_bad_viscosity
      if (.not. is_positive(viscosity)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. are_finite(r, 3)) exit attempt
      call length(r, distance)
      status = twosphere_resistance_bad_distance
      if (.not. is_positive(distance)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. is_above(distance, a1 + a2, huge(1.0_dp))) exit attempt
      call sphere_ratio(a1, a2, ratio)
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(ratio, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call far_matrix(r, distance, a1, a2, viscosity, out)
      if (are_finite(out, 484)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! Their dimensional matrix.
  pure subroutine relative_excess(r, distance, a1, a2, viscosity, matrix)
    real(dp), intent(in) :: r(0:2), distance, a1, a2, viscosity
    real(dp), intent(out) :: matrix(0:21, 0:21)
    integer, parameter :: XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: contact, gap, gap_ratio, xi, lam, d(0:2), plain(0:1, 0:1, 0:10), unit(0:10), blocks(0:1, 0:1, 0:10)
    integer :: i, n, s, t
    contact = a1 + a2
    gap = distance - contact
    gap_ratio = gap / contact
    xi = 2 * gap_ratio
    lam = a2 / a1
    do i = 0, 2
      d(i) = r(i) / distance
    end do
    call relative_excess_blocks(xi, lam, plain)
    unit(XA) = a1 * viscosity
    unit(YA) = a1 * viscosity
    unit(YB) = a1 * a1 * viscosity
    unit(XC) = a1 * a1 * a1 * viscosity
    unit(YC) = a1 * a1 * a1 * viscosity
    unit(XG) = a1 * a1 * viscosity
    unit(YG) = a1 * a1 * viscosity
    unit(YH) = a1 * a1 * a1 * viscosity
    unit(XM) = a1 * a1 * a1 * viscosity
    unit(YM) = a1 * a1 * a1 * viscosity
    unit(ZM) = a1 * a1 * a1 * viscosity
    do n = 0, 10
      do s = 0, 1
        do t = 0, 1
          blocks(t, s, n) = plain(t, s, n) * unit(n)
        end do
      end do
    end do
    call assemble(blocks, d, matrix)
  end subroutine

  !> The 22 x 22 matrix of the relative excess, for r = x2 - x1.
  pure subroutine twosphere_resistance_relative_excess_matrix(r, a1, a2, viscosity, out, status)
    real(dp), intent(in) :: r(3), a1, a2, viscosity
    real(dp), intent(out) :: out(22, 22)
    integer, intent(out) :: status
    real(dp) :: distance, ratio
    attempt: block
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a1)) exit attempt
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a2)) exit attempt
      status = twosphere_resistance_bad_viscosity
      if (.not. is_positive(viscosity)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. are_finite(r, 3)) exit attempt
      call length(r, distance)
      status = twosphere_resistance_bad_distance
      if (.not. is_positive(distance)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. is_above(distance, a1 + a2, huge(1.0_dp))) exit attempt
      call sphere_ratio(a1, a2, ratio)
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(ratio, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call relative_excess(r, distance, a1, a2, viscosity, out)
      if (are_finite(out, 484)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! The matrix beyond stresslets.
  pure subroutine stresslet_excess(r, distance, a1, a2, viscosity, matrix)
    real(dp), intent(in) :: r(0:2), distance, a1, a2, viscosity
    real(dp), intent(out) :: matrix(0:21, 0:21)
    real(dp) :: contact, gap, gap_ratio, xi, lam, d(0:2), first(0:21), second(0:21), blocks(0:1, 0:1, 0:10)
    integer :: i
    contact = a1 + a2
    gap = distance - contact
    gap_ratio = gap / contact
    xi = 2 * gap_ratio
    lam = a2 / a1
    do i = 0, 2
      d(i) = r(i) / distance
    end do
    call excess_values(xi, lam, first)
    call excess_values(xi, 1 / lam, second)
    call pair_blocks(first, second, a1, a2, viscosity, blocks)
    call assemble(blocks, d, matrix)
  end subroutine

  !> The 22 x 22 matrix of the excess scalars, for r = x2 - x1.
  pure subroutine twosphere_resistance_excess_matrix(r, a1, a2, viscosity, out, status)
    real(dp), intent(in) :: r(3), a1, a2, viscosity
    real(dp), intent(out) :: out(22, 22)
    integer, intent(out) :: status
    real(dp) :: distance, ratio
    attempt: block
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a1)) exit attempt
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a2)) exit attempt
      status = twosphere_resistance_bad_viscosity
      if (.not. is_positive(viscosity)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. are_finite(r, 3)) exit attempt
      call length(r, distance)
      status = twosphere_resistance_bad_distance
      if (.not. is_positive(distance)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. is_above(distance, a1 + a2, huge(1.0_dp))) exit attempt
      call sphere_ratio(a1, a2, ratio)
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(ratio, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call stresslet_excess(r, distance, a1, a2, viscosity, out)
      if (are_finite(out, 484)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! blocks[family][s][t]: the load on sphere s from the motion of sphere t.
  !
  ! `first` holds the scalars at lambda, and `second` those at 1/lambda.
  pure subroutine rigid_blocks(first, second, a1, a2, viscosity, blocks)
    real(dp), intent(in) :: first(0:9), second(0:9), a1, a2, viscosity
    real(dp), intent(out) :: blocks(0:1, 0:1, 0:4)
    real(dp) :: unit1(0:10), unit2(0:10), on_1(0:4), on_2(0:4), share(0:4)
    integer :: p
    call family_units(a1, viscosity, 1.0_dp, unit1)
    call family_units(a2, viscosity, -1.0_dp, unit2)
    do p = 0, 4
      on_1(p) = first(1 + 2 * p) * unit1(p)
      on_2(p) = second(1 + 2 * p) * unit2(p)
    end do

    ! In A, C and M both spheres give the same entry, so take their mean.
    share(0) = 0.5_dp
    share(1) = 0.5_dp
    share(2) = 0.0_dp
    share(3) = 0.5_dp
    share(4) = 0.5_dp
    do p = 0, 4
      blocks(0, 0, p) = first(2 * p) * unit1(p)
      blocks(1, 0, p) = (1 - share(p)) * on_1(p) + on_2(p) * share(p)
      blocks(0, 1, p) = (1 - share(p)) * on_2(p) + on_1(p) * share(p)
      blocks(1, 1, p) = second(2 * p) * unit2(p)
    end do
  end subroutine

  ! The symmetric matrix of the blocks: forces, then torques, then any stresslets.
  pure subroutine assemble_rigid(blocks, d, matrix)
    real(dp), intent(in) :: blocks(0:1, 0:1, 0:4), d(0:2)
    real(dp), intent(out) :: matrix(0:11, 0:11)
    integer, parameter :: XA = 0, YA = 1, YB = 2, XC = 3, YC = 4
    real(dp) :: along(0:2, 0:2), across(0:2, 0:2), turn(0:2, 0:2)
    integer :: i, j, s, t
    do i = 0, 2
      do j = 0, 2
        along(j, i) = d(i) * d(j)
        across(j, i) = merge(1.0_dp, 0.0_dp, i == j) - along(j, i)
      end do
    end do
    turn(0, 0) = 0.0_dp
    turn(1, 0) = d(2)
    turn(2, 0) = -d(1)
    turn(0, 1) = -d(2)
    turn(1, 1) = 0.0_dp
    turn(2, 1) = d(0)
    turn(0, 2) = d(1)
    turn(1, 2) = -d(0)
    turn(2, 2) = 0.0_dp
    do s = 0, 1
      do t = 0, 1
        do i = 0, 2
          do j = 0, 2
            matrix(j + 3 * t, i + 3 * s) = across(j, i) * blocks(t, s, YA) + along(j, i) * blocks(t, s, XA)
            matrix(i + 3 * s, j + 3 * t) = matrix(j + 3 * t, i + 3 * s)
            matrix(j + 3 * t, 6 + i + 3 * s) = blocks(t, s, YB) * turn(j, i)
            matrix(6 + i + 3 * s, j + 3 * t) = matrix(j + 3 * t, 6 + i + 3 * s)
            matrix(6 + j + 3 * t, 6 + i + 3 * s) = across(j, i) * blocks(t, s, YC) + along(j, i) * blocks(t, s, XC)
            matrix(6 + i + 3 * s, 6 + j + 3 * t) = matrix(6 + j + 3 * t, 6 + i + 3 * s)
          end do
        end do
      end do
    end do
  end subroutine

  ! The matrix beyond Rotne-Prager.
  pure subroutine rpy_excess(r, distance, a1, a2, viscosity, matrix)
    real(dp), intent(in) :: r(0:2), distance, a1, a2, viscosity
    real(dp), intent(out) :: matrix(0:11, 0:11)
    real(dp) :: contact, gap, gap_ratio, xi, lam, d(0:2), first(0:9), second(0:9), blocks(0:1, 0:1, 0:4)
    integer :: i
    contact = a1 + a2
    gap = distance - contact
    gap_ratio = gap / contact
    xi = 2 * gap_ratio
    lam = a2 / a1
    do i = 0, 2
      d(i) = r(i) / distance
    end do
    call rpy_excess_values(xi, lam, first)
    call rpy_excess_values(xi, 1 / lam, second)
    call rigid_blocks(first, second, a1, a2, viscosity, blocks)
    call assemble_rigid(blocks, d, matrix)
  end subroutine

  !> The 12 x 12 matrix beyond Rotne and Prager, for r = x2 - x1.
  pure subroutine twosphere_resistance_rpy_excess_matrix(r, a1, a2, viscosity, out, status)
    real(dp), intent(in) :: r(3), a1, a2, viscosity
    real(dp), intent(out) :: out(12, 12)
    integer, intent(out) :: status
    real(dp) :: distance, ratio
    attempt: block
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a1)) exit attempt
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a2)) exit attempt
      status = twosphere_resistance_bad_viscosity
      if (.not. is_positive(viscosity)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. are_finite(r, 3)) exit attempt
      call length(r, distance)
      status = twosphere_resistance_bad_distance
      if (.not. is_positive(distance)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. is_above(distance, a1 + a2, huge(1.0_dp))) exit attempt
      call sphere_ratio(a1, a2, ratio)
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(ratio, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call rpy_excess(r, distance, a1, a2, viscosity, out)
      if (are_finite(out, 144)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  ! The largest magnitude of three.
  pure subroutine largest_of(v, largest)
    real(dp), intent(in) :: v(0:2)
    real(dp), intent(out) :: largest
    real(dp) :: sizes(0:2), of_two
    sizes(0) = abs(v(0))
    sizes(1) = abs(v(1))
    sizes(2) = abs(v(2))
    of_two = merge(sizes(1), sizes(0), sizes(0) < sizes(1))
    largest = merge(sizes(2), of_two, of_two < sizes(2))
  end subroutine

  ! The size of the trace, and what is allowed for it.
  pure subroutine swelling_of(flow_gradient, trace, allowed)
    real(dp), intent(in) :: flow_gradient(0:2, 0:2)
    real(dp), intent(out) :: trace, allowed
    real(dp) :: row0, row1, row2, rows(0:2), largest
    trace = abs(flow_gradient(0, 0) + flow_gradient(1, 1) + flow_gradient(2, 2))
    call largest_of(flow_gradient(:, 0), row0)
    call largest_of(flow_gradient(:, 1), row1)
    call largest_of(flow_gradient(:, 2), row2)
    rows(0) = row0
    rows(1) = row1
    rows(2) = row2
    call largest_of(rows, largest)
    allowed = 1e-6_dp * largest
  end subroutine

  ! The rate of rotation and the rate of strain of a linear flow.
  pure subroutine flow_parts(gradient, spin, strain)
    real(dp), intent(in) :: gradient(0:2, 0:2)
    real(dp), intent(out) :: spin(0:2), strain(0:2, 0:2)
    real(dp) :: swelling
    integer :: i, j
    spin(0) = (gradient(1, 2) - gradient(2, 1)) / 2
    spin(1) = (gradient(2, 0) - gradient(0, 2)) / 2
    spin(2) = (gradient(0, 1) - gradient(1, 0)) / 2
    swelling = (gradient(0, 0) + gradient(1, 1) + gradient(2, 2)) / 3
    do i = 0, 2
      do j = 0, 2
        strain(j, i) = (gradient(j, i) + gradient(i, j)) / 2 - swelling * merge(1.0_dp, 0.0_dp, i == j)
      end do
    end do
  end subroutine

  ! The blocks times the velocities u, the rotations w and the strain.
  !
  ! The digit in a name is the azimuthal order about d. The orders do not mix.
  pure subroutine apply_blocks(blocks, d, u, w, strain, force, torque, stresslet)
    real(dp), intent(in) :: blocks(0:1, 0:1, 0:10), d(0:2), u(0:2, 0:1), w(0:2, 0:1), strain(0:2, 0:2)
    real(dp), intent(out) :: force(0:2, 0:1), torque(0:2, 0:1), stresslet(0:2, 0:2, 0:1)
    integer, parameter :: XA = 0, YA = 1, YB = 2, XC = 3, YC = 4, XG = 5, YG = 6, YH = 7, XM = 8, YM = 9, ZM = 10
    real(dp) :: u0(0:1), w0(0:1), stretch(0:2), e0, u1(0:2, 0:1), w1(0:2, 0:1), e1(0:2), axial(0:2, 0:2), e2(0:2, 0:2), f0(0:1), &
        t0(0:1), s0(0:1), f1(0:2, 0:1), t1(0:2, 0:1), s1(0:2, 0:1)
    integer :: i, j, s
    do s = 0, 1
      u0(s) = d(0) * u(0, s) + d(1) * u(1, s) + d(2) * u(2, s)
      w0(s) = d(0) * w(0, s) + d(1) * w(1, s) + d(2) * w(2, s)
    end do
    do i = 0, 2
      stretch(i) = d(0) * strain(0, i) + d(1) * strain(1, i) + d(2) * strain(2, i)
    end do
    e0 = d(0) * stretch(0) + d(1) * stretch(1) + d(2) * stretch(2)
    do s = 0, 1
      do i = 0, 2
        u1(i, s) = u(i, s) - d(i) * u0(s)
      end do
    end do
    do s = 0, 1
      w1(0, s) = d(2) * w(1, s) - d(1) * w(2, s)
      w1(1, s) = d(0) * w(2, s) - d(2) * w(0, s)
      w1(2, s) = d(1) * w(0, s) - d(0) * w(1, s)
    end do
    do i = 0, 2
      e1(i) = stretch(i) - e0 * d(i)
    end do
    do i = 0, 2
      do j = 0, 2
        axial(j, i) = d(i) * d(j) - merge(1.0_dp, 0.0_dp, i == j) / 3
        e2(j, i) = strain(j, i) - 3 * e0 * axial(j, i) / 2 - d(i) * e1(j) - d(j) * e1(i)
      end do
    end do

    ! The loads of each order. The strain is the same at every sphere.
    do s = 0, 1
      f0(s) = e0 * (blocks(s, 0, XG) + blocks(s, 1, XG)) + blocks(0, s, XA) * u0(0) + blocks(1, s, XA) * u0(1)
      t0(s) = blocks(0, s, XC) * w0(0) + blocks(1, s, XC) * w0(1)
      s0(s) = 3 * e0 * (blocks(0, s, XM) + blocks(1, s, XM)) / 2 + blocks(0, s, XG) * u0(0) + blocks(1, s, XG) * u0(1)
    end do
    do s = 0, 1
      do i = 0, 2
        f1(i, s) = 2 * (blocks(s, 0, YG) + blocks(s, 1, YG)) * e1(i) &
            - (blocks(s, 0, YB) * w1(i, 0) + blocks(s, 1, YB) * w1(i, 1)) + blocks(0, s, YA) * u1(i, 0) &
            + blocks(1, s, YA) * u1(i, 1)
        t1(i, s) = 2 * (blocks(s, 0, YH) + blocks(s, 1, YH)) * e1(i) &
            - (blocks(0, s, YB) * u1(i, 0) + blocks(1, s, YB) * u1(i, 1)) + blocks(0, s, YC) * w1(i, 0) &
            + blocks(1, s, YC) * w1(i, 1)
        s1(i, s) = (blocks(0, s, YM) + blocks(1, s, YM)) * e1(i) + blocks(0, s, YG) * u1(i, 0) + blocks(1, s, YG) * u1(i, 1) &
            + blocks(0, s, YH) * w1(i, 0) + blocks(1, s, YH) * w1(i, 1)
      end do
    end do

    ! Back to vectors and tensors.
    do s = 0, 1
      do i = 0, 2
        force(i, s) = d(i) * f0(s) + f1(i, s)
      end do
    end do
    do s = 0, 1
      torque(0, s) = d(0) * t0(s) + d(1) * t1(2, s) - d(2) * t1(1, s)
      torque(1, s) = d(1) * t0(s) - d(0) * t1(2, s) + d(2) * t1(0, s)
      torque(2, s) = d(0) * t1(1, s) - d(1) * t1(0, s) + d(2) * t0(s)
    end do
    do s = 0, 1
      do i = 0, 2
        do j = 0, 2
          stresslet(j, i, s) = (blocks(0, s, ZM) + blocks(1, s, ZM)) * e2(j, i) + axial(j, i) * s0(s) + d(i) * s1(j, s) &
              + d(j) * s1(i, s)
        end do
      end do
    end do
  end subroutine

  ! The loads on both spheres, without cancellation at any gap.
  pure subroutine pair_loads(r, distance, a1, a2, viscosity, velocity, angular_velocity, flow_velocity, flow_gradient, force, &
      torque, stresslet)
    real(dp), intent(in) :: r(0:2), distance, a1, a2, viscosity, velocity(0:2, 0:1), angular_velocity(0:2, 0:1), &
        flow_velocity(0:2), flow_gradient(0:2, 0:2)
    real(dp), intent(out) :: force(0:2, 0:1), torque(0:2, 0:1), stresslet(0:2, 0:2, 0:1)
    integer, parameter :: WHOLE = 0
    real(dp) :: contact, gap, gap_ratio, xi, lam, d(0:2), first(0:21), strength, second(0:21), same_pole, blocks(0:1, 0:1, 0:10), &
        spin(0:2), strain(0:2, 0:2), carried(0:2, 0:1), u(0:2, 0:1), w(0:2, 0:1), parting(0:2), stretch(0:2), opening, pi, &
        squeeze, regular_force(0:2, 0:1), regular_stresslet(0:2, 0:2, 0:1)
    integer :: i, j, s
    contact = a1 + a2
    gap = distance - contact
    gap_ratio = gap / contact
    xi = 2 * gap_ratio
    lam = a2 / a1
    do i = 0, 2
      d(i) = r(i) / distance
    end do
    call regular_values(WHOLE, xi, lam, first, strength)
    call regular_values(WHOLE, xi, 1 / lam, second, same_pole)
    call pair_blocks(first, second, a1, a2, viscosity, blocks)
    call flow_parts(flow_gradient, spin, strain)
    do i = 0, 2
      carried(i, 0) = flow_velocity(i)
      carried(i, 1) = flow_gradient(0, i) * r(0) + flow_gradient(1, i) * r(1) + flow_gradient(2, i) * r(2) + flow_velocity(i)
    end do
    do s = 0, 1
      do i = 0, 2
        u(i, s) = carried(i, s) - velocity(i, s)
        w(i, s) = spin(i) - angular_velocity(i, s)
      end do
    end do

    ! The pole acts only on the speed at which the gap opens, less the flow's.
    do i = 0, 2
      parting(i) = velocity(i, 1) - velocity(i, 0)
      stretch(i) = d(0) * strain(0, i) + d(1) * strain(1, i) + d(2) * strain(2, i)
    end do
    opening = d(0) * parting(0) - gap * (d(0) * stretch(0) + d(1) * stretch(1) + d(2) * stretch(2)) + d(1) * parting(1) &
        + d(2) * parting(2)
    pi = 3.141592653589793_dp
    squeeze = 6 * a1 * opening * pi * strength * viscosity / xi
    call apply_blocks(blocks, d, u, w, strain, regular_force, torque, regular_stresslet)
    do i = 0, 2
      force(i, 0) = squeeze * d(i) + regular_force(i, 0)
      force(i, 1) = regular_force(i, 1) - squeeze * d(i)
    end do
    do i = 0, 2
      do j = 0, 2
        stresslet(j, i, 0) = a1 * squeeze * (d(i) * d(j) - merge(1.0_dp, 0.0_dp, i == j) / 3) + regular_stresslet(j, i, 0)
        stresslet(j, i, 1) = a2 * squeeze * (d(i) * d(j) - merge(1.0_dp, 0.0_dp, i == j) / 3) + regular_stresslet(j, i, 1)
      end do
    end do
  end subroutine

  !> The forces, torques and 3 x 3 stresslets that the fluid exerts on two spheres.
  !>
  !> r = x2 - x1. velocity and angular_velocity hold one vector for each sphere. The
  !> undisturbed flow is u(x) = flow_velocity + flow_gradient (x - x1). A huge second
  !> sphere is no wall: a force far below the others is then lost in their error.
  pure subroutine twosphere_resistance_loads(r, a1, a2, viscosity, motion, out, status)
    real(dp), intent(in) :: r(3), a1, a2, viscosity
    type(twosphere_resistance_motion), intent(in) :: motion
    type(twosphere_resistance_load), intent(out) :: out(2)
    integer, intent(out) :: status
    real(dp) :: flow_gradient(3, 3), distance, ratio, trace, allowed, force(3, 2), torque(3, 2), stresslet(3, 3, 2)
    attempt: block
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a1)) exit attempt
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a2)) exit attempt
      status = twosphere_resistance_bad_viscosity
      if (.not. is_positive(viscosity)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. are_finite(r, 3)) exit attempt
      status = twosphere_resistance_bad_motion
      if (.not. (are_finite(motion%velocity, 6) .and. are_finite(motion%angular_velocity, 6) &
          .and. are_finite(motion%flow_velocity, 3) .and. are_finite(motion%flow_gradient, 9))) exit attempt
      flow_gradient = transpose(motion%flow_gradient)
      call length(r, distance)
      status = twosphere_resistance_bad_distance
      if (.not. is_positive(distance)) exit attempt
      status = twosphere_resistance_bad_distance
      if (.not. is_above(distance, a1 + a2, huge(1.0_dp))) exit attempt
      call sphere_ratio(a1, a2, ratio)
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(ratio, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt
      call swelling_of(flow_gradient, trace, allowed)
      status = twosphere_resistance_bad_gradient
      if (.not. is_within(trace, 0.0_dp, allowed)) exit attempt

      status = 0
      call pair_loads(r, distance, a1, a2, viscosity, motion%velocity, motion%angular_velocity, motion%flow_velocity, &
          flow_gradient, force, torque, stresslet)
      out(1) = twosphere_resistance_load(force(:, 1), torque(:, 1), stresslet(:, :, 1))
      out(2) = twosphere_resistance_load(force(:, 2), torque(:, 2), stresslet(:, :, 2))
      if (are_finite(force, 6) .and. are_finite(torque, 6) .and. are_finite(stresslet, 18)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = twosphere_resistance_load(not_a_number(), not_a_number(), not_a_number())
  end subroutine

  ! The least distance that is still contact.
  pure subroutine pair_touches(a1, a2, nearest)
    real(dp), intent(in) :: a1, a2
    real(dp), intent(out) :: nearest
    real(dp) :: contact
    contact = a1 + a2
    nearest = contact - 4 * contact * epsilon(1.0_dp)
  end subroutine

  ! The motion under applied loads. A gap below min_gap is taken as min_gap.
  pure subroutine pair_motion(r, distance, a1, a2, viscosity, min_gap_or_0, force, torque, flow_velocity, flow_gradient, &
      velocity, angular_velocity, stresslet)
    real(dp), intent(in) :: r(0:2), distance, a1, a2, viscosity, min_gap_or_0, force(0:2, 0:1), torque(0:2, 0:1), &
        flow_velocity(0:2), flow_gradient(0:2, 0:2)
    real(dp), intent(out) :: velocity(0:2, 0:1), angular_velocity(0:2, 0:1), stresslet(0:2, 0:2, 0:1)
    real(dp) :: contact, actual, clear, gap, d(0:2), gap_ratio, partial(0:1, 0:1, 0:10), opening(0:2), offset(0:2), &
        carried(0:2, 0:1), spin(0:2), strain(0:2, 0:2), drag, push(0:2, 0:1), twist(0:2, 0:1), straining(0:2, 0:2), &
        drift(0:2, 0:1), turning(0:2, 0:1), stress(0:2, 0:2, 0:1)
    integer :: i, j, s
    contact = a1 + a2

    ! Within a few roundings of contact, the surfaces touch.
    actual = distance - contact
    clear = merge(actual, 0.0_dp, actual > 4 * contact * epsilon(1.0_dp))
    gap = merge(min_gap_or_0, clear, clear < min_gap_or_0)
    do i = 0, 2
      d(i) = r(i) / distance
    end do
    gap_ratio = gap / contact
    call mobility_blocks(2 * gap_ratio, a2 / a1, partial, opening)
    do i = 0, 2
      offset(i) = (contact + gap) * d(i)
      carried(i, 0) = flow_velocity(i)
    end do
    do i = 0, 2
      carried(i, 1) = flow_gradient(0, i) * offset(0) + flow_gradient(1, i) * offset(1) + flow_gradient(2, i) * offset(2) &
          + flow_velocity(i)
    end do
    call flow_parts(flow_gradient, spin, strain)

    ! Scaled to speeds, which keeps powers of the radius out of the algebra.
    drag = a1 * viscosity
    do s = 0, 1
      do i = 0, 2
        push(i, s) = force(i, s) / drag
        twist(i, s) = torque(i, s) / (a1 * drag)
      end do
    end do
    do i = 0, 2
      do j = 0, 2
        straining(j, i) = a1 * strain(j, i)
      end do
    end do
    call apply_blocks(partial, d, push, twist, straining, drift, turning, stress)
    do s = 0, 1
      do i = 0, 2
        velocity(i, s) = carried(i, s) + drift(i, s)
        angular_velocity(i, s) = spin(i) + turning(i, s) / a1
      end do
    end do
    do s = 0, 1
      do i = 0, 2
        do j = 0, 2
          stresslet(j, i, s) = -a1 * drag * stress(j, i, s)
        end do
      end do
    end do
  end subroutine

  !> The velocities and 3 x 3 stresslets of two spheres, down to contact.
  !>
  !> force and torque hold one vector for each sphere, and are applied from outside,
  !> like weight. The flow is given as for loads, and the velocities are in its frame.
  !> With min_gap, a smaller gap or an overlap counts as that gap.
  pure subroutine twosphere_resistance_solve_motion(r, a1, a2, viscosity, forcing, out, status, min_gap)
    real(dp), intent(in) :: r(3), a1, a2, viscosity
    real(dp), intent(in), optional :: min_gap
    type(twosphere_resistance_forcing), intent(in) :: forcing
    type(twosphere_resistance_response), intent(out) :: out(2)
    integer, intent(out) :: status
    real(dp) :: min_gap_or_0, flow_gradient(3, 3), distance, nearest, ratio, trace, allowed, velocity(3, 2), &
        angular_velocity(3, 2), stresslet(3, 3, 2)
    attempt: block
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a1)) exit attempt
      status = twosphere_resistance_bad_radius
      if (.not. is_positive(a2)) exit attempt
      status = twosphere_resistance_bad_viscosity
      if (.not. is_positive(viscosity)) exit attempt
      min_gap_or_0 = 0
      if (present(min_gap)) then
        status = twosphere_resistance_bad_min_gap
        if (.not. is_not_negative(min_gap)) exit attempt
        min_gap_or_0 = min_gap
      end if
      status = twosphere_resistance_bad_distance
      if (.not. are_finite(r, 3)) exit attempt
      status = twosphere_resistance_bad_motion
      if (.not. (are_finite(forcing%force, 6) .and. are_finite(forcing%torque, 6) &
          .and. are_finite(forcing%flow_velocity, 3) .and. are_finite(forcing%flow_gradient, 9))) exit attempt
      flow_gradient = transpose(forcing%flow_gradient)
      call length(r, distance)
      status = twosphere_resistance_bad_distance
      if (.not. is_positive(distance)) exit attempt
      call pair_touches(a1, a2, nearest)
      status = twosphere_resistance_bad_distance
      if (.not. present(min_gap) .and. .not. is_within(distance, nearest, huge(1.0_dp))) exit attempt
      call sphere_ratio(a1, a2, ratio)
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(ratio, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt
      call swelling_of(flow_gradient, trace, allowed)
      status = twosphere_resistance_bad_gradient
      if (.not. is_within(trace, 0.0_dp, allowed)) exit attempt

      status = 0
      call pair_motion(r, distance, a1, a2, viscosity, min_gap_or_0, forcing%force, forcing%torque, forcing%flow_velocity, &
          flow_gradient, velocity, angular_velocity, stresslet)
      out(1) = twosphere_resistance_response(velocity(:, 1), angular_velocity(:, 1), stresslet(:, :, 1))
      out(2) = twosphere_resistance_response(velocity(:, 2), angular_velocity(:, 2), stresslet(:, :, 2))
      if (are_finite(velocity, 6) .and. are_finite(angular_velocity, 6) .and. are_finite(stresslet, 18)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = twosphere_resistance_response(not_a_number(), not_a_number(), not_a_number())
  end subroutine

  !> Do the work that depends on lambda.
  pure subroutine twosphere_resistance_pair_init(pair, lambda, status)
    real(dp), intent(in) :: lambda
    type(twosphere_resistance_pair), intent(out) :: pair
    integer, intent(out) :: status
    attempt: block
      status = twosphere_resistance_bad_lambda
      if (.not. is_within(lambda, 9.999999999999991e-7_dp, 1000000.0000000009_dp)) exit attempt

      status = 0
      call prepare_pair(lambda, pair)
      pair%ready = .true.
    end block attempt
  end subroutine

  !> The "11" and "12" scalars of a prepared pair, scaled by a1.
  pure subroutine twosphere_resistance_pair_scalars(pair, xi, out, status)
    type(twosphere_resistance_pair), intent(in) :: pair
    real(dp), intent(in) :: xi
    real(dp), intent(out) :: out(22)
    integer, intent(out) :: status
    attempt: block
      status = twosphere_resistance_bad_xi
      if (.not. is_positive(xi)) exit attempt
      status = twosphere_resistance_bad_lambda
      if (.not. pair%ready) exit attempt

      status = 0
      call prepared_values(pair, xi, out)
      if (xi >= 1e-200_dp) return
      if (are_finite(out, 22)) return
      status = twosphere_resistance_overflow
    end block attempt
    out = not_a_number()
  end subroutine

  !> What a status means, with the valid range.
  pure function twosphere_resistance_message(status) result(message)
    integer, intent(in) :: status
    character(:), allocatable :: message
    select case (status)
    case (twosphere_resistance_ok)
      message = "no error"
    case (twosphere_resistance_bad_xi)
      message = "xi is outside the function's range" // &
        ": 0 < xi < infinity" // &
        "; 0 <= xi < infinity"
    case (twosphere_resistance_bad_lambda)
      message = "a pair failed to initialise, or lambda is outside its range" // &
        ": 1e-6 <= lambda <= 1e6"
    case (twosphere_resistance_overflow)
      message = "a result does not fit a double"
    case (twosphere_resistance_bad_index)
      message = "the index names no scalar or family"
    case (twosphere_resistance_bad_radius)
      message = "a radius is outside its range" // &
        ": 0 < a1 < infinity" // &
        "; 0 < a2 < infinity"
    case (twosphere_resistance_bad_viscosity)
      message = "the viscosity is outside its range" // &
        ": 0 < viscosity < infinity"
    case (twosphere_resistance_bad_distance)
      message = "|r| is outside the function's range" // &
        ": 0 < |r| < infinity" // &
        "; a1 + a2 < |r| < infinity" // &
        "; a1 + a2 - rounding <= |r| < infinity"
    case (twosphere_resistance_bad_motion)
      message = "a velocity, a load or the flow is not finite"
    case (twosphere_resistance_bad_gradient)
      message = "the flow's gradient is not traceless" // &
        ": |trace| <= 1e-6 times the largest entry"
    case (twosphere_resistance_bad_min_gap)
      message = "min_gap is outside the function's range" // &
        ": 0 <= min_gap < infinity"
    case default
      message = "unknown status"
    end select
  end function

  ! Guards read a number's bits, in which positive doubles keep their order. Comparing a NaN
  ! would trap where traps are on, and -ffast-math would drop the test.
  elemental integer(int64) function bits(value)
    real(dp), intent(in) :: value
    bits = transfer(value, bits)
  end function

  elemental logical function is_finite(value)
    real(dp), intent(in) :: value
    is_finite = ibclr(bits(value), 63) <= bits(huge(value))
  end function

  pure logical function is_above(value, low, high)
    real(dp), intent(in) :: value, low, high
    is_above = bits(value) > bits(low) .and. bits(value) <= bits(high)
  end function

  pure logical function is_within(value, low, high)
    real(dp), intent(in) :: value, low, high
    is_within = bits(value) >= bits(low) .and. bits(value) <= bits(high)
  end function

  pure logical function is_positive(value)
    real(dp), intent(in) :: value
    is_positive = is_above(value, 0.0_dp, huge(value))
  end function

  pure logical function is_not_negative(value)
    real(dp), intent(in) :: value
    is_not_negative = ibclr(bits(value), 63) == 0 .or. is_positive(value)
  end function

  pure logical function are_finite(values, n)
    integer, value :: n
    real(dp), intent(in) :: values(n)
    are_finite = count(is_finite(values)) == n
  end function

  pure real(dp) function not_a_number()
    not_a_number = transfer(huge(1_int64), not_a_number)
  end function

  ! hypot is slow, and needed only at the extremes.
  pure subroutine length(r, distance)
    real(dp), intent(in) :: r(3)
    real(dp), intent(out) :: distance
    distance = r(1) * r(1) + r(2) * r(2) + r(3) * r(3)
    if (is_above(distance, 1e-290_dp, huge(r))) then
      distance = sqrt(distance)
    else
      distance = hypot(hypot(r(1), r(2)), r(3))
    end if
  end subroutine

  ! The polynomials in t whose ascending coefficients are the columns.
  pure subroutine horner(n, columns, t, values)
    integer, value :: n
    real(dp), intent(in) :: columns(lanes, n), t
    real(dp), intent(out) :: values(lanes)
    real(dp) :: total(lanes)
    integer :: k, i
    !GCC$ unroll 24
    do i = 1, lanes
      total(i) = columns(i, n)
    end do
    do k = n - 1, 1, -1
      !GCC$ unroll 24
      do i = 1, lanes
        total(i) = total(i) * t + columns(i, k)
      end do
    end do
    !GCC$ unroll 24
    do i = 1, lanes
      values(i) = total(i)
    end do
  end subroutine

  ! Which of n unit intervals holds the position, from 0, and where in it, from -1 to 1.
  pure subroutine find_piece(position, n, piece, t)
    real(dp), intent(in) :: position
    integer, intent(in) :: n
    integer, intent(out) :: piece
    real(dp), intent(out) :: t
    piece = min(int(position), n - 1)
    t = 2 * (position - piece) - 1
  end subroutine

end module
